import { looseKey } from '../values/typed-text.ts';
import { isPlainSegment, isPlainValue, x12Text } from '../x12/text.ts';
import { COMPONENT, findLoop, REPEAT, segmentIn, valueOf, type Loop, type Segment } from '../x12/tree.ts';
import { copyOfLoop } from './binding/access.ts';
import type { ClaimTree } from './claim.ts';

/** Matches each text in an element, between its components and repeats. */
export const TEXTS = new RegExp(`[^${COMPONENT}${REPEAT}]+`, 'g');

const sendableValue = (value: string) => (isPlainValue(value) ? value : value.replace(TEXTS, (text) => x12Text(text)));

const sendableSegment = (segment: Segment) => (isPlainSegment(segment) ? segment.slice() : segment.map(sendableValue));

/** A copy with every text as a file in the usual delimiters would carry it. */
export const sendableCopy = <Tree extends Loop>(loop: Tree): Tree => copyOfLoop(loop, sendableSegment);

const addressOf = (loop: Loop | undefined) => loop?.segments.filter(([id]) => id === 'N3' || id === 'N4') ?? [];
const npiOf = (loop: Loop | undefined) => valueOf(segmentIn(loop, 'NM1'), 9);

export const livesWithSubscriber = (claim: ClaimTree): boolean => addressOf(findLoop(claim, '2010CA')).length === 0;

/** The street, city, state and five-digit ZIP code, or undefined where there is no address. */
function placeOf(loop: Loop | undefined): string | undefined {
  const [street, town] = [segmentIn(loop, 'N3'), segmentIn(loop, 'N4')];
  const parts = [valueOf(street, 1), valueOf(street, 2), valueOf(town, 1), valueOf(town, 2)];
  return (street ?? town) && looseKey([...parts, valueOf(town, 3).slice(0, 5)].join(''));
}

const RENDERING = '82';
const SERVICE_LOCATION = '77';

function repeatsBillingProvider(loop: Loop, billing: Loop | undefined): boolean {
  const hasSameNpi = npiOf(loop) !== '' && npiOf(loop) === npiOf(billing);
  const role = valueOf(segmentIn(loop, 'NM1'), 1);
  // An institutional claim's rendering provider, 2310D, stands against the attending one, not the biller.
  if (role === RENDERING) return loop.id === '2310B' && hasSameNpi;
  if (role !== SERVICE_LOCATION) return false;
  const place = placeOf(loop);
  return place === undefined ? hasSameNpi : place === placeOf(billing) && (hasSameNpi || npiOf(loop) === '');
}

function leaveOutRepeatedProviders(claim: ClaimTree): void {
  const claimLoop = findLoop(claim, '2300');
  if (!claimLoop) return;
  const repeated = claimLoop.loops.filter((loop) => repeatsBillingProvider(loop, findLoop(claim, '2010AA')));
  claimLoop.loops = claimLoop.loops.filter((loop) => !repeated.includes(loop));
  // The one provider's specialty still goes out, as the billing provider's.
  const specialty = repeated.map((loop) => segmentIn(loop, 'PRV')).find(Boolean);
  if (specialty && !segmentIn(claim, 'PRV')) claim.segments.push(['PRV', 'BI', ...specialty.slice(2)]);
}

/** For a claim whose texts are plain: whether `outgoingClaim` would only copy it. */
export const goesAsStored = (claim: ClaimTree): boolean =>
  claim.isImported === true && !(findLoop(claim, '2010CA') && livesWithSubscriber(claim));

/** A copy of the claim as it would be sent, but for what a batch numbers. */
export function outgoingClaim(stored: ClaimTree): ClaimTree {
  const claim = sendableCopy(stored);
  const dependent = findLoop(claim, '2010CA');
  if (dependent && livesWithSubscriber(claim)) {
    const home = addressOf(findLoop(claim, '2010BA'));
    dependent.segments.push(...home.map((segment) => [...segment]));
  }
  // What came in an 837 goes out as it came.
  if (!stored.isImported) leaveOutRepeatedProviders(claim);
  return claim;
}
