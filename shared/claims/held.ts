import { findLoops, type Loop } from '../x12/tree.ts';
import { heldValues, type HeldValues } from './binding/access.ts';
import type { ClaimTree } from './claim.ts';
import { kindOfClaim } from './kinds.ts';

/** The values of a claim's fields and of each line's, read once for all who need them. */
export interface HeldClaim {
  values: HeldValues;
  lines: { loop: Loop; values: HeldValues }[];
}

export function heldIn(claim: ClaimTree): HeldClaim {
  const { binding, lineBinding } = kindOfClaim(claim);
  const lines = findLoops(claim, '2400').map((loop) => ({ loop, values: heldValues(lineBinding, loop) }));
  return { values: heldValues(binding, claim), lines };
}
