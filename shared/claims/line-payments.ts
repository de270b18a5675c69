import { findLoop, findLoops, segmentIn, valueOf, type Loop } from '../x12/tree.ts';
import { parseSlot, writeSlot } from './binding/path.ts';
import type { ClaimTree } from './claim.ts';

const payerIdSlot = parseSlot('SVD01');
const paidDateOf = (loop: Loop | undefined) => segmentIn(loop, 'DTP', '573');
const idOf = (payer: Loop | undefined) => valueOf(segmentIn(payer, 'NM1'), 9);
const payersOf = (claim: ClaimTree | undefined) =>
  findLoops(claim, '2320').map((coverage) => findLoop(coverage, '2330B'));

/** Spares the clerk typing, on every line that another payer paid, who that was and when. */
export class LinePayments {
  readonly #payers: (Loop | undefined)[];
  readonly #idsBefore: string[];
  readonly #datedByLines = new Set<Loop>();

  constructor(claim: ClaimTree, before: ClaimTree | undefined) {
    this.#payers = payersOf(claim);
    this.#idsBefore = payersOf(before).map(idOf);
  }

  /** `emptied` are the payments that only hold the place of a later one. */
  complete(line: Loop, stored: Loop | undefined, emptied: ReadonlySet<Loop>): void {
    const known = findLoops(stored, '2430');
    findLoops(line, '2430').forEach((payment, index) => {
      const segment = segmentIn(payment, 'SVD');
      if (!segment || emptied.has(payment)) return;
      // One that was stored without an id, although this payer had one, may be a later payer's that moved up.
      const mayBeAnothers = known[index] && !valueOf(segmentIn(known[index], 'SVD'), 1) && this.#idsBefore[index];
      if (!valueOf(segment, 1) && !mayBeAnothers) writeSlot(segment, payerIdSlot, idOf(this.#payers[index]));
      const payer = this.#payers.find((each) => idOf(each) === valueOf(segment, 1));
      const date = paidDateOf(payer);
      if (!payer || !date || (known[index] && paidDateOf(payment))) return;
      if (!paidDateOf(payment)) payment.segments.push([...date]);
      this.#datedByLines.add(payer);
    });
  }

  /** The guides want the date on the lines or on the claim, never on both. */
  dropMovedDates(): void {
    for (const payer of this.#datedByLines)
      payer.segments = payer.segments.filter((segment) => segment !== paidDateOf(payer));
  }
}
