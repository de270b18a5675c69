import { z } from 'zod';
import { generalMessages } from '../../../shared/messages/general.ts';
import { checkedInput } from '../../../shared/messages/input.ts';
import { Problem } from '../../../shared/messages/problem.ts';
import { reconcilingMessages } from '../../../shared/messages/reconciling.ts';
import { type ForwardBalance, totalOutstanding } from '../../../shared/remittance/forward-balances.ts';
import { particularText } from '../../../shared/remittance/particulars.ts';
import { decodeSheet } from '../../../shared/sheets/decode.ts';
import { displayDay } from '../../../shared/values/dates.ts';
import { displayAmount, sumOf } from '../../../shared/values/money.ts';
import { listForwardBalances } from '../../services/payments/balances.ts';
import { listRemittedClaims, paymentDetail } from '../../services/payments/detail.ts';
import { listPayments, type PaymentRow, paymentRow, paymentsWithTrace } from '../../services/payments/list.ts';
import { keyRemittance, takeBackPayment } from '../../services/reconciling/paper.ts';
import type { Workspace } from '../../services/workspace.ts';
import { onData } from '../data.ts';
import { wholeFile } from '../files.ts';
import type { PartnerOption } from '../invocation.ts';
import { outcomeReport } from '../report.ts';
import { amountColumn, column, table } from '../table.ts';
import { claimLines } from './file-claims.ts';

export const paymentJson = ({ id, file, deposit, ...fields }: PaymentRow) => ({ ...fields, number: id });

export const paymentTable = (rows: PaymentRow[], whenEmpty = 'No payments. Collect them with "claimdesk receive".') =>
  table<PaymentRow>(rows, whenEmpty, [
    column('Trace', ({ trace }) => trace),
    column('Payer', ({ payer }) => payer),
    column('Date', ({ date }) => date && displayDay(date)),
    { ...column('Claims', ({ claimCount }) => claimCount), isNumber: true },
    amountColumn('Amount', ({ amount }) => amount),
    amountColumn('Withheld', ({ providerAdjustments }) => providerAdjustments),
    column('Balanced', ({ balanced }) => (balanced ? 'yes' : 'NO')),
    column('Deposited', ({ depositedOn }) => depositedOn && displayDay(depositedOn)),
  ]);

/** The payments with this trace number or, for `#12`, the one with that number here. */
function paymentsNamed(workspace: Workspace, name: string): [PaymentRow, ...PaymentRow[]] {
  const [first, ...others] = paymentsWithTrace(workspace, name);
  if (first) return [first, ...others];
  if (/^#\d{1,15}$/.test(name)) return [paymentRow(workspace, Number(name.slice(1)))];
  throw new Problem(generalMessages.notFound({ thing: 'payment' }));
}

export function paymentMeant(workspace: Workspace, trace: string): PaymentRow {
  const named = paymentsNamed(workspace, trace);
  if (named.length === 1) return named[0];
  const payments = named.map(({ id, payer, amount }) => `#${id}, ${displayAmount(amount)} from ${payer}`).join('; ');
  throw new Problem(reconcilingMessages.severalPayments({ trace, payments, example: named[0].id }));
}

export const list = onData<{ unticked?: boolean }>((workspace, _, { unticked }) => {
  const rows = listPayments(workspace, { view: unticked ? 'unticked' : 'all' }).rows.reverse();
  const total = `Not ticked off: ${displayAmount(sumOf(rows, ({ amount }) => amount))}`;
  const lines = unticked ? [...paymentTable(rows, 'Every payment is ticked off.'), total] : paymentTable(rows);
  return { json: rows.map(paymentJson), lines };
});

const balanceJson = ({ id, movements, ...balance }: ForwardBalance & { id: number }) => ({
  ...balance,
  movements: movements.map(({ payment, ...movement }) => movement),
});

const balanceLines = ({ payer, text, reference, outstanding, movements }: ForwardBalance) => [
  `${payer}: ${text}, ${reference}: ${displayAmount(outstanding)} outstanding`,
  ...movements.map(
    ({ trace, date, amount }) =>
      `  ${displayDay(date ?? '')}  ${trace}  ${amount < 0 ? 'left for later' : 'recovered'} ${displayAmount(Math.abs(amount))}`,
  ),
];

export const forwardBalances = onData((workspace) => {
  const balances = listForwardBalances(workspace);
  const total = `Outstanding in all: ${displayAmount(totalOutstanding(balances))}`;
  return { json: balances.map(balanceJson), lines: [...balances.flatMap(balanceLines), total] };
});

export const show = onData((workspace, [trace]) => {
  const payments = paymentsNamed(workspace, trace).map((row) => {
    const { adjustments, particulars, forwardBalances: balances } = paymentDetail(workspace, row.id);
    const claims = listRemittedClaims(workspace, row.id, {}).rows.map(({ id, payment, claim, ...fields }) => fields);
    const lines = [
      ...paymentTable([row]),
      ...(row.gap === 0 ? [] : [`  Gap: ${displayAmount(row.gap)}`]),
      ...Object.entries(particulars).flatMap(([of, all]) =>
        all.map((each) => `  ${each.label} (${of}): ${particularText(each)}`),
      ),
      ...adjustments.map(
        ({ text, reference, amount }) =>
          `  ${amount < 0 ? 'Added' : 'Withheld'} ${displayAmount(Math.abs(amount))}: ${text} ${reference}`,
      ),
      ...balances.flatMap(balanceLines),
      ...claims.flatMap(claimLines),
    ];
    const detail = { adjustments, particulars, forwardBalances: balances.map(balanceJson), claims };
    return { json: { ...paymentJson(row), ...detail }, lines };
  });
  return { json: payments.map(({ json }) => json), lines: payments.flatMap(({ lines }) => lines) };
});

const value = z.union([z.string(), z.number().transform(String)], 'must be text or a number');
const paperFile = z.object({ rows: z.array(z.record(z.string(), value)).default([]) }).catchall(value);

function jsonIn(name: string): unknown {
  const text = decodeSheet(wholeFile(name));
  try {
    return JSON.parse(text);
  } catch (cause) {
    throw new Problem(reconcilingMessages.notAPaper({ name }), { cause });
  }
}

export const key = onData<PartnerOption & { replaces?: string }>((workspace, [file], options) => {
  const { rows, ...payment } = checkedInput(paperFile, jsonIn(file));
  const replaces = options.replaces === undefined ? undefined : paymentMeant(workspace, options.replaces).id;
  return outcomeReport(keyRemittance(workspace, { partnerId: options.partner, replaces, payment, rows }));
});

export const takeBack = onData((workspace, [trace]) =>
  outcomeReport(takeBackPayment(workspace, paymentMeant(workspace, trace))),
);
