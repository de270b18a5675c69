import type { Reason } from '../codes/reason.ts';
import type { DecidedClaim, Remittance } from '../remittance/remittance.ts';
import { gathered } from '../values/gathered.ts';
import type { Cents } from '../values/money.ts';
import { narrowed } from '../values/narrowed.ts';
import { denialOf, isCostShare, notThePatients, totalOf } from './denial.ts';
import { type Adjudication, isDenial, isReversal } from './history.ts';

export function distinctReasons(reasons: readonly Reason[]): Reason[] {
  const distinct: Reason[] = [];
  for (const { code, text, field, line } of reasons) {
    const isKnown = distinct.some(
      (each) => each.code === code && each.text === text && each.field === field && each.line === line,
    );
    if (!isKnown) distinct.push({ code, text, field, line });
  }
  return distinct;
}

export function adjudicationOf(
  payment: Pick<Remittance, 'trace' | 'date'>,
  claim: DecidedClaim,
  ordinal: number,
): Adjudication {
  const parts = [claim, ...claim.lines];
  const adjustments = gathered(parts, (part) => part.adjustments);
  return {
    kind: 'adjudicated',
    outcome: claim.outcome.code,
    trace: payment.trace,
    date: payment.date,
    ordinal,
    payerClaimId: claim.payerClaimId,
    charged: claim.charged,
    paid: claim.paid,
    patientResponsibility: claim.patientResponsibility,
    costShare: totalOf(adjustments, isCostShare),
    adjusted: totalOf(adjustments, notThePatients),
    denial: denialOf(claim, adjustments),
    forwardedTo: claim.forwardedTo,
    reasons: distinctReasons([...adjustments, ...gathered(parts, (part) => part.remarks)]),
  };
}

/** The payer's order, whatever order the files came in. */
export const inPayerOrder = (adjudications: readonly Adjudication[]): Adjudication[] =>
  adjudications.length < 2
    ? [...adjudications]
    : adjudications.toSorted(
        (a, b) =>
          (a.date ?? '').localeCompare(b.date ?? '') ||
          a.trace.localeCompare(b.trace, 'en', { numeric: true }) ||
          a.ordinal - b.ordinal ||
          a.paid - b.paid,
      );

/** Payers renumber a reversal, and not all negate its charge, so what it takes back is the decision most like it. */
function reversedBy(reversal: Adjudication, standing: readonly Adjudication[]): Adjudication | undefined {
  const mirrors = (figure: 'paid' | 'charged' | 'costShare') => (other: Adjudication) =>
    Math.abs(other[figure]) === Math.abs(reversal[figure]);
  const sameNumber = (other: Adjudication) => other.payerClaimId === reversal.payerClaimId;
  const isEarlier = (other: Adjudication) =>
    other.trace !== reversal.trace && (other.date ?? '') < (reversal.date ?? '');
  const isMirror = (other: Adjudication) =>
    other.paid === -reversal.paid && (other.paid !== 0 || mirrors('charged')(other));
  const couldRepay = (other: Adjudication) => reversal.paid < 0 && other.paid > -reversal.paid;

  const possible = standing
    // What follows a reversal in its own payment is its correction.
    .filter(({ trace, ordinal }) => trace !== reversal.trace || ordinal < reversal.ordinal)
    .filter((other) => isMirror(other) || (isEarlier(other) && (sameNumber(other) || couldRepay(other))));
  return narrowed(possible, [isMirror, mirrors('charged'), couldRepay, sameNumber, mirrors('costShare')])[0];
}

/**
 * Cancels each reversal against the decision that it takes back, whichever is dated first. `remainder` is money that a
 * reversal left behind by taking back another amount than was paid. One whose payment was never posted cancels nothing.
 */
export function standingAdjudications(ordered: readonly Adjudication[]) {
  let standing = ordered.filter((adjudication) => !isReversal(adjudication));
  let remainder = 0;
  for (const reversal of ordered.filter(isReversal)) {
    const original = reversedBy(reversal, standing);
    standing = standing.filter((other) => other !== original);
    if (original) remainder += original.paid + reversal.paid;
  }
  return { standing, remainder };
}

/** By CLP02: a second or third payer speaks after the first. */
const payerRanks: Record<string, number> = { '2': 1, '20': 1, '3': 2, '21': 2 };

export const payerRank = ({ outcome }: Pick<Adjudication, 'outcome'>): number => payerRanks[outcome] ?? 0;

/**
 * The decisions that say what is still owed, and why: the last word on each part of the charge. A payment outweighs a
 * denial, and a later payer an earlier one. The parts of a split claim all count.
 */
export function lastWords(standing: readonly Adjudication[], charged: Cents): Adjudication[] {
  if (standing.length < 2) return [...standing];
  const weight = (each: Adjudication) => (isDenial(each) ? 0 : 3) + payerRank(each);
  const counted = new Set<Adjudication>();
  let left = charged;
  for (const each of standing.toSorted((a, b) => weight(a) - weight(b)).reverse()) {
    if (counted.size > 0 && each.charged > left) continue;
    counted.add(each);
    left -= each.charged;
  }
  return standing.filter((each) => counted.has(each));
}
