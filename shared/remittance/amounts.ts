import { type Cents, centsOf } from '../values/money.ts';
import { type Loop, type Segment, segmentsIn, valueOf } from '../x12/tree.ts';

/** Where each of a CAS's six reasons stands; its amount follows. */
const reasonElements = [2, 5, 8, 11, 14, 17];

interface AdjustmentEntry {
  group: string;
  reason: string;
  /** Undefined when it is missing or no number. */
  amount: Cents | undefined;
}

/** A trillion dollars: past it, sums would lose cents or overflow the database's integers. */
const TOO_MANY_CENTS = 1e14;

export function amountIn(segment: Segment | undefined, element: number): Cents | undefined {
  const cents = centsOf(valueOf(segment, element));
  return Math.abs(cents ?? 0) < TOO_MANY_CENTS ? cents : undefined;
}

/** The loop's own adjustments, not those of the loops inside it. */
export function adjustmentEntries(loop: Loop): AdjustmentEntry[] {
  const entries = [];
  for (const cas of segmentsIn(loop, 'CAS')) {
    for (const element of reasonElements) {
      const reason = valueOf(cas, element);
      if (reason || valueOf(cas, element + 1))
        entries.push({ group: valueOf(cas, 1), reason, amount: amountIn(cas, element + 1) });
    }
  }
  return entries;
}

export const remittedLinesOf = (claim: Loop): Loop[] => claim.loops.filter(({ id }) => id === '2110');
