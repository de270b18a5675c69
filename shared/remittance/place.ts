import { meaningIn } from '../codes/wording.ts';
import { facilityTypes } from '../guides/codes/institutional.ts';
import { placesOfService } from '../guides/codes/places.ts';
import { type Loop, segmentIn, valueOf } from '../x12/tree.ts';
import { remittedLinesOf } from './amounts.ts';

const hasRevenueCode = ({ segments: [svc] }: Loop) => valueOf(svc, 1, 1) === 'NU' || valueOf(svc, 4) !== '';

/**
 * CLP08 repeats a professional claim's place of service, or the start of a hospital's type of bill. The two lists share
 * codes, and an 835 does not say which kind of claim it pays, so the rest of the claim must.
 */
export function placeMeaning(code: string, claim: Loop): string | undefined {
  const [place, facility] = [meaningIn(placesOfService, code), meaningIn(facilityTypes, code)];
  if (!place || !facility) return place ?? facility;
  const lines = remittedLinesOf(claim);
  if (segmentIn(claim, 'MIA') || valueOf(segmentIn(claim, 'CLP'), 11) || lines.some(hasRevenueCode)) return facility;
  return lines.length > 0 ? place : `${place}; on a UB-04, ${facility}`;
}
