import type { Day } from '../../../shared/values/dates.ts';
import type { ListQuery } from '../../../shared/values/list.ts';
import type { Cents } from '../../../shared/values/money.ts';
import {
  isLike,
  likeText,
  type Listing,
  mapPage,
  pageOf,
  rowOf,
  type Searched,
  searchedDay,
  shownAmount,
} from '../../store/listing.ts';
import { found, type Workspace } from '../workspace.ts';

interface Row {
  id: number;
  trace: string;
  payer: string;
  payee: string;
  method: string;
  date: Day | null;
  amount: Cents;
  claimCount: number;
  claimsPaid: Cents;
  /** Signed as in the file: the amount is `claimsPaid` less this. */
  providerAdjustments: Cents;
  gap: Cents;
  balanced: number;
  isKeyed: number;
  deposit: number | null;
  depositedOn: Day | null;
  partner: string;
  file: number;
  fileName: string;
}

/** A join would be made for every payment, also while counting and sorting. */
const ofFile = (column: string) => `(SELECT ${column} FROM files WHERE id = p.file)`;

const partner = ofFile('partner_id');

const searchedPartner: Searched = {
  text: partner,
  holding: (word) => [
    `EXISTS (SELECT 1 FROM partners WHERE ${isLike('id')}) AND ${isLike(partner)}`,
    likeText(word),
    likeText(word),
  ],
};

const payments: Listing<Row> = {
  from: 'payments p',
  columns: {
    id: 'p.id',
    trace: 'p.trace',
    payer: 'p.payer',
    payee: 'p.payee',
    method: 'p.method',
    date: 'p.date',
    amount: 'p.amount',
    claimCount: 'p.claim_count',
    claimsPaid: 'p.claims_paid',
    providerAdjustments: 'p.provider_adjustment_total',
    gap: 'p.gap',
    balanced: 'p.balanced',
    isKeyed: 'p.is_keyed',
    deposit: 'p.deposit',
    depositedOn: '(SELECT date FROM deposits WHERE id = p.deposit)',
    partner,
    file: 'p.file',
    fileName: ofFile('name'),
  },
  searched: ['p.trace, p.payer, p.payee, p.method', searchedPartner, searchedDay('p.date'), shownAmount('p.amount')],
  order: 'p.date DESC, p.trace DESC, p.id DESC',
  key: 'p.id',
};

const shown = (row: Row) => ({ ...row, balanced: row.balanced === 1, isKeyed: row.isKeyed === 1 });

export type PaymentRow = ReturnType<typeof shown>;

export const paymentViews = ['all', 'unticked', 'unbalanced', 'keyed'] as const;

export type PaymentView = (typeof paymentViews)[number];

const viewConditions: Record<PaymentView, string> = {
  all: 'true',
  unticked: 'p.deposit IS NULL AND p.amount <> 0',
  unbalanced: 'NOT p.balanced',
  keyed: 'p.is_keyed',
};

/** Takes an amount and a trace number. Paper and files differ in leading zeros; notices of no payment share numbers. */
export const isSameCheck = `amount = ? AND amount <> 0 AND ltrim(upper(trace), '0') = ltrim(upper(?), '0')`;

export const listPayments = ({ store }: Workspace, query: ListQuery & { view?: PaymentView; deposit?: number }) =>
  mapPage(
    pageOf(store, payments, query, [viewConditions[query.view ?? 'all']], ['p.deposit = ?', query.deposit]),
    shown,
  );

export function paymentTally({ store }: Workspace, view: PaymentView) {
  const sql = `SELECT count(*) AS count, ifnull(sum(amount), 0) AS amount FROM payments p WHERE ${viewConditions[view]}`;
  return store.get<{ count: number; amount: Cents }>(sql) ?? { count: 0, amount: 0 };
}

export const paymentsWithTrace = ({ store }: Workspace, trace: string): PaymentRow[] =>
  pageOf(store, payments, {}, ['p.trace = ? COLLATE NOCASE', trace]).rows.map(shown);

export const paymentRow = ({ store }: Workspace, id: number): PaymentRow =>
  shown(found(rowOf(store, payments, ['p.id = ?', id]), 'payment'));
