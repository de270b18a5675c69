import { checkedInput } from '../../../shared/messages/input.ts';
import { Problem } from '../../../shared/messages/problem.ts';
import { reconcilingMessages } from '../../../shared/messages/reconciling.ts';
import { typedDeposit } from '../../../shared/remittance/deposit.ts';
import { type Day, displayDay } from '../../../shared/values/dates.ts';
import type { ListQuery } from '../../../shared/values/list.ts';
import { type Cents, displayAmount } from '../../../shared/values/money.ts';
import { counted } from '../../../shared/values/words.ts';
import { type Listing, pageOf, rowOf, shownAmount, searchedDay } from '../../store/listing.ts';
import { type PaymentRow, paymentRow } from '../payments/list.ts';
import { found, outcomeOf, type Workspace } from '../workspace.ts';

export interface DepositRow {
  id: number;
  date: Day;
  amount: Cents;
  note: string;
  paymentCount: number;
  traces: string;
  /** What its payments add up to. */
  remitted: Cents;
  /** The bank's amount less that. */
  difference: Cents;
}

const ofPayments = (sql: string) => `(SELECT ${sql} FROM payments WHERE deposit = d.id)`;
const traces = ofPayments(`group_concat(trace, ', ' ORDER BY id)`);

const deposits: Listing<DepositRow> = {
  from: 'deposits d',
  columns: {
    id: 'd.id',
    date: 'd.date',
    amount: 'd.amount',
    note: 'd.note',
    paymentCount: ofPayments('count(*)'),
    traces,
    remitted: ofPayments('sum(amount)'),
    difference: `d.amount - ${ofPayments('sum(amount)')}`,
  },
  searched: ['d.note', traces, searchedDay('d.date'), shownAmount('d.amount')],
  order: 'd.date DESC, d.id DESC',
};

export const listDeposits = ({ store }: Workspace, query: ListQuery) => pageOf(store, deposits, query);

const depositRow = ({ store }: Workspace, id: number) => found(rowOf(store, deposits, ['d.id = ?', id]), 'deposit');

export function refuseIfTicked({ trace, depositedOn }: PaymentRow): void {
  if (depositedOn) throw new Problem(reconcilingMessages.alreadyTicked({ trace, date: displayDay(depositedOn) }));
}

function noticeOf({ date: day, amount, difference, paymentCount }: DepositRow) {
  const [date, payments] = [displayDay(day), counted(paymentCount, 'payment')];
  if (difference === 0) return reconcilingMessages.ticked({ date, payments, amount: displayAmount(amount) });
  const gap = { difference: displayAmount(Math.abs(difference)), side: difference > 0 ? 'more' : 'less' };
  return reconcilingMessages.tickedWithDifference({ date, payments, ...gap });
}

/** Payments, and either a deposit that is already here or what was typed of a new one. */
export interface Tick {
  ids: number[];
  deposit?: number;
  date?: string;
  amount?: string;
  note?: string;
}

export function tickOff(workspace: Workspace, { ids, deposit: known, ...typed }: Tick) {
  const { store } = workspace;
  return store.transaction(() => {
    const id =
      known === undefined
        ? store.insert('deposits', checkedInput(typedDeposit, typed))
        : depositRow(workspace, known).id;
    for (const payment of new Set(ids)) {
      const row = paymentRow(workspace, payment);
      refuseIfTicked(row);
      if (row.amount === 0) throw new Problem(reconcilingMessages.nothingToDeposit({ trace: row.trace }));
      store.update('payments', payment, { deposit: id });
    }
    const deposit = depositRow(workspace, id);
    return { ...outcomeOf(noticeOf(deposit)), deposit };
  });
}

export function untick(workspace: Workspace, { ids }: { ids: number[] }) {
  const { store } = workspace;
  const payments = new Set(ids);
  return store.transaction(() => {
    for (const id of payments) {
      const { trace, deposit } = paymentRow(workspace, id);
      if (deposit === null) throw new Problem(reconcilingMessages.notTicked({ trace }));
      store.update('payments', id, { deposit: null });
      store.run(`DELETE FROM deposits AS d WHERE id = ? AND ${ofPayments('count(*)')} = 0`, deposit);
    }
    return outcomeOf(reconcilingMessages.unticked({ payments: counted(payments.size, 'payment') }));
  });
}

export function undoDeposit(workspace: Workspace, { id }: { id: number }) {
  const { store } = workspace;
  return store.transaction(() => {
    const ids = store.numbers('SELECT id FROM payments WHERE deposit = ?', depositRow(workspace, id).id);
    return untick(workspace, { ids });
  });
}
