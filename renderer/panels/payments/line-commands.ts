import { required, setting } from '../../../shared/partners/channels/kind.ts';
import { typedDeposit } from '../../../shared/remittance/deposit.ts';
import { displayDay } from '../../../shared/values/dates.ts';
import { displayAmount, sumOf } from '../../../shared/values/money.ts';
import { counted } from '../../../shared/values/words.ts';
import type { LineCommand } from '../../frame/list/line-commands.ts';
import { api, byId, change, type RowOf } from '../../state/api.ts';
import { idOf } from '../common/columns.ts';
import { paymentReportCommands } from '../reports/commands.ts';
import { ask } from '../worklists/short-form.tsx';
import { correctPaper } from './paper-form.tsx';

export type Payment = RowOf<typeof api.payments.$get>;

const route = api.reconciling;

const namedPayments = ([first, ...others]: Payment[]) =>
  first && others.length === 0 ? `payment ${first.trace}` : counted(others.length + 1, 'payment');

const isUnticked = ({ deposit, amount }: Payment) => deposit === null && amount !== 0;

/** The amount starts empty: copied from the payments, it would match whatever the bank says. */
function tickOff(chosen: Payment[]) {
  const payments = chosen.some(isUnticked) ? chosen.filter(isUnticked) : chosen;
  const total = displayAmount(sumOf(payments, ({ amount }) => amount));
  const latest = payments.flatMap(({ date }) => date ?? []).sort();
  ask({
    name: 'DEPOSIT',
    title: `Tick off ${namedPayments(payments)}`,
    note: `Reported by the payer: ${total}. Type the deposit as the bank has it. A difference is kept and shown, and a tick can be undone.`,
    fields: [
      setting('amount', 'Amount', 14, 'The whole deposit, from the bank statement.', { type: 'amount', ...required }),
      setting('date', 'Date', 10, 'The day that the bank credited it.', { type: 'date', ...required }),
      setting('note', 'Note', 50, 'Such as the deposit slip’s number, or the reason for a difference.'),
    ],
    initial: { date: displayDay(latest.at(-1) ?? '') },
    schema: typedDeposit,
    saveLabel: 'Tick off',
    send: (typed) => change(route.tick.$post({ json: { ids: payments.map(idOf), ...typed } })),
  });
}

const untick = async (payments: Payment[]) =>
  (await change(route.untick.$post({ json: { ids: payments.map(idOf) } }))).notice;

export const paymentCommands: LineCommand<Payment>[] = [
  {
    letter: 'T',
    name: 'TICK',
    label: 'Tick off',
    needs: 'work',
    applies: isUnticked,
    run: (row) => tickOff([row]),
    runAll: tickOff,
  },
  {
    letter: 'U',
    name: 'UNTICK',
    label: 'Undo the tick',
    needs: 'work',
    applies: ({ deposit }) => deposit !== null,
    run: (row) => untick([row]),
  },
  ...paymentReportCommands,
  {
    letter: 'C',
    name: 'CORRECT',
    label: 'Correct what was keyed',
    needs: 'work',
    rare: true,
    applies: ({ isKeyed }) => isKeyed,
    run: ({ id }) => correctPaper(id),
  },
  {
    letter: 'D',
    name: 'TAKEBACK',
    label: 'Take back what was keyed',
    needs: 'work',
    rare: true,
    removes: true,
    applies: ({ isKeyed }) => isKeyed,
    confirm: (payments) => ({
      title: `Take back ${namedPayments(payments)}?`,
      body: 'Its money comes off its claims, which then stand as they did without it.',
      action: 'Take it back',
      grave: true,
    }),
    run: async ({ id }) => (await change(route.paper[':id'].$delete(byId(id)))).notice,
  },
];
