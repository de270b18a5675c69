import type { Adjustment, DecidedClaim, DecidedLine } from '../remittance/remittance.ts';
import { gathered } from '../values/gathered.ts';
import { type Cents, sumOf } from '../values/money.ts';
import { type Denial, isDenial } from './history.ts';

type Test = (adjustment: Adjustment) => boolean;

export const isCostShare: Test = ({ code }) => ['PR-1', 'PR-2', 'PR-3'].includes(code);
export const notThePatients: Test = ({ group }) => group !== 'PR';
const isPriorPayers: Test = ({ group, reason }) => reason === '23' && group !== 'PR';

export const totalOf = (adjustments: readonly Adjustment[], counts: Test): Cents =>
  sumOf(adjustments, (adjustment) => (counts(adjustment) ? adjustment.amount : 0));

/** These price a service and do not refuse it: an earlier payer, capitation, the fee schedule, bundling, sequestration. */
const pricingReasons = ['23', '24', '42', '45', '94', '253'];

const isUnpaid = ({ paid, charged, adjustments }: DecidedLine) =>
  paid === 0 && charged > 0 && totalOf(adjustments, isCostShare) === 0;

function leadingCode(refusals: readonly Adjustment[]): string {
  const isPricing = ({ reason }: Adjustment) => Number(pricingReasons.includes(reason));
  const weighed = refusals.map((each) => ({ ...each, amount: totalOf(refusals, ({ code }) => code === each.code) }));
  weighed.sort((a, b) => isPricing(a) - isPricing(b) || b.amount - a.amount || a.code.localeCompare(b.code));
  return weighed[0]?.code ?? '';
}

function denied(amount: Cents, refusals: readonly Adjustment[]): Denial | undefined {
  if (amount <= 0) return undefined;
  const adjusted = totalOf(refusals, notThePatients);
  return { amount, adjusted, patientShare: totalOf(refusals, () => true) - adjusted, code: leadingCode(refusals) };
}

/** `adjustments` are those of the claim and its lines. */
export function denialOf(claim: DecidedClaim, adjustments: readonly Adjustment[]): Denial | undefined {
  if (isDenial({ outcome: claim.outcome.code, paid: claim.paid, costShare: totalOf(adjustments, isCostShare) })) {
    const refusals = adjustments.filter((each) => !isPriorPayers(each));
    return denied(claim.charged - claim.paid - totalOf(adjustments, isPriorPayers), refusals);
  }
  // With a 94, the lines marked 97 were bundled into another line and paid there.
  const pricing = adjustments.some(({ reason }) => reason === '94') ? [...pricingReasons, '97'] : pricingReasons;
  const refusals = gathered(claim.lines.filter(isUnpaid), (line) =>
    line.adjustments.filter(({ reason }) => !pricing.includes(reason)),
  );
  return denied(
    totalOf(refusals, () => true),
    refusals,
  );
}
