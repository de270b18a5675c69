import type { Day } from '../../../shared/values/dates.ts';
import type { ListQuery } from '../../../shared/values/list.ts';
import type { Cents } from '../../../shared/values/money.ts';
import { type Listing, mapPage, pageOf, rowOf, shownAmount, shownDay } from '../../store/listing.ts';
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

const payments: Listing<Row> = {
  from: 'payments p JOIN files f ON f.id = p.file LEFT JOIN deposits d ON d.id = p.deposit',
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
    depositedOn: 'd.date',
    partner: 'f.partner_id',
    file: 'p.file',
    fileName: 'f.name',
  },
  searched: ['p.trace, p.payer, p.payee, p.method, f.partner_id', shownDay('p.date'), shownAmount('p.amount')],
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

export const paymentTally = ({ store }: Workspace, view: PaymentView) => ({
  count: store.number(`SELECT count(*) FROM payments p WHERE ${viewConditions[view]}`),
  amount: store.number(`SELECT sum(amount) FROM payments p WHERE ${viewConditions[view]}`),
});

export const paymentsWithTrace = ({ store }: Workspace, trace: string): PaymentRow[] =>
  pageOf(store, payments, {}, ['p.trace = ? COLLATE NOCASE', trace]).rows.map(shown);

export const paymentRow = ({ store }: Workspace, id: number): PaymentRow =>
  shown(found(rowOf(store, payments, ['p.id = ?', id]), 'payment'));
