import { optionalWordingOf, wordingOf } from '../codes/wording.ts';
import { paymentMethods, providerAdjustmentReasons } from '../guides/codes/index.ts';
import { dayOfX12 } from '../values/dates.ts';
import { type Cents, sumOf } from '../values/money.ts';
import { findLoop, findLoops, type Loop, segmentIn, segmentsIn, valueOf } from '../x12/tree.ts';
import { elementName } from '../x12/findings.ts';
import { amountIn } from './amounts.ts';
import { readRemittedClaim } from './claim.ts';
import { particularsOf } from './particulars.ts';
import type { DecidedClaim, ProviderAdjustment, Remittance } from './remittance.ts';

export { readRemittedClaim };

/** Stands in REF*F2, the version of the payer's system, in an 835 that was keyed here. */
export const keyedMark = 'KEYED IN CLAIMDESK';

/** Where each of a PLB's six reasons stands; its amount follows. */
const providerReasonElements = [3, 5, 7, 9, 11, 13];

const providerAdjustmentsIn = (body: Loop): ProviderAdjustment[] =>
  segmentsIn(body, 'PLB').flatMap((plb) =>
    providerReasonElements
      .filter((element) => valueOf(plb, element) || valueOf(plb, element + 1))
      .map((element) => ({
        code: valueOf(plb, element, 1),
        text: wordingOf(providerAdjustmentReasons, valueOf(plb, element, 1)),
        reference: valueOf(plb, element, 2),
        amount: amountIn(plb, element + 1) ?? 0,
      })),
  );

const amountElements = new Map([
  ['BPR', [2]],
  ['CLP', [3, 4]],
  ['SVC', [2, 3]],
  ['CAS', [3, 6, 9, 12, 15, 18]],
  ['PLB', providerReasonElements.map((element) => element + 1)],
]);

interface UnreadableAmount {
  value: string;
  segment?: number;
  element: string;
}

/** An amount that is left out is zero; one that is no number leaves the balance unknown. */
export function unreadableAmounts(loop: Loop, found: UnreadableAmount[] = []): UnreadableAmount[] {
  for (const segment of loop.segments) {
    const id = segment[0] ?? '';
    for (const element of amountElements.get(id) ?? []) {
      const value = valueOf(segment, element);
      if (value === '' || amountIn(segment, element) !== undefined) continue;
      found.push({ value, segment: segment.position, element: elementName(id, element) });
    }
  }
  for (const child of loop.loops) unreadableAmounts(child, found);
  return found;
}

export const balances = ({ gap, lines }: DecidedClaim): boolean => gap === 0 && lines.every((line) => line.gap === 0);

/** A payment apart from its claims, which need not be in `body` any longer. */
export function readPayment(body: Loop, claims: { paid: Cents; balanced: boolean }): Omit<Remittance, 'claims'> {
  const bpr = segmentIn(body, 'BPR');
  const trn = segmentIn(body, 'TRN');
  const payer = findLoop(body, '1000A');
  const providerAdjustments = providerAdjustmentsIn(body);
  const amount = amountIn(bpr, 2) ?? 0;
  const gap = claims.paid - sumOf(providerAdjustments, (entry) => entry.amount) - amount;
  return {
    trace: valueOf(trn, 2),
    payer: valueOf(segmentIn(payer, 'N1'), 2),
    payerId: valueOf(segmentIn(payer, 'REF', '2U'), 2) || valueOf(segmentIn(payer, 'N1'), 4) || valueOf(trn, 3),
    payee: valueOf(segmentIn(findLoop(body, '1000B'), 'N1'), 2),
    date: dayOfX12(valueOf(bpr, 16)) ?? dayOfX12(valueOf(segmentIn(body, 'DTM', '405'), 2)),
    method: optionalWordingOf(paymentMethods, valueOf(bpr, 4)),
    isKeyed: valueOf(segmentIn(body, 'REF', 'F2'), 2) === keyedMark,
    particulars: {
      payment: [body, ...findLoops(body, '2000')].flatMap(particularsOf).filter(({ text }) => text !== keyedMark),
      payer: particularsOf(payer),
      payee: particularsOf(findLoop(body, '1000B')),
    },
    amount,
    providerAdjustments,
    gap,
    balanced: gap === 0 && claims.balanced && unreadableAmounts(body).length === 0,
  };
}
