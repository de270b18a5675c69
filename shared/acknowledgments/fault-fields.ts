import { fieldsToMend } from '../claims/binding/locate.ts';
import type { ClaimTree } from '../claims/claim.ts';
import { kindOfClaim } from '../claims/kinds.ts';
import type { Reason } from '../codes/reason.ts';
import { elementName } from '../x12/findings.ts';
import { childSlot, layoutOf, type LoopLayout } from '../x12/layout.ts';
import { findLoops, type Loop, type Segment, valueOf } from '../x12/tree.ts';
import { partsInOrder } from '../x12/write-set.ts';
import type { FaultPlace, SegmentFault } from './acknowledgment.ts';
import { describeFault } from './labels.ts';

interface Written {
  segment: Segment;
  loop: Loop;
  /** The service line that it is part of. */
  line: Loop | undefined;
}

const writtenIn = (loop: Loop, layout: LoopLayout, line?: Loop): Written[] =>
  partsInOrder(loop, layout).flatMap((part) =>
    'loop' in part
      ? writtenIn(part.loop, part.layout, part.loop.id === '2400' ? part.loop : line)
      : { segment: part.segment, loop, line },
  );

/** A claim as it went out, with its segments in the order of the file. */
export interface SentClaim {
  tree: ClaimTree;
  written: Written[];
}

/**
 * Gives each segment its position in the set. They are counted back from the claim's last, because a claim that shares
 * its billing provider with the one before does not repeat that level.
 */
export function sentClaimOf(tree: ClaimTree, last: number): SentClaim {
  const layout = childSlot(layoutOf(kindOfClaim(tree).guide).body, tree.id)?.child;
  if (!layout) throw new Error(`A claim cannot begin with loop ${tree.id}.`);
  const written = writtenIn(tree, layout);
  written.forEach(({ segment }, index) => (segment.position = last - written.length + 1 + index));
  return { tree, written };
}

const fits = ({ segment, loop }: Written, { segmentId, loopId }: FaultPlace) =>
  segment[0] === segmentId && loop.id.startsWith(loopId);

/** The segment at the position, or, from a receiver that counts otherwise, the only one that the fault could mean. */
function faultySegment({ written }: SentClaim, { position, place, isMissing }: SegmentFault): Written | undefined {
  if (isMissing) return undefined;
  const there = written.find(({ segment }) => segment.position === position && segment[0] === place.segmentId);
  const alike = written.filter((each) => fits(each, place));
  return alike.length === 1 ? alike[0] : there;
}

/** Whether the fault is in the billing provider's level, which the claims that follow may share. */
export const isProviderFault = (claim: SentClaim, fault: SegmentFault): boolean =>
  /^(2000A|2010A)/.test(faultySegment(claim, fault)?.loop.id ?? fault.place.loopId);

/** Without a segment to go by: the field that its id, its loop and the element leave no doubt about. */
function fieldByName({ tree, written }: SentClaim, { position = 0, place, isMissing }: SegmentFault) {
  const { fields, lineFields } = kindOfClaim(tree);
  const before = written.find(({ segment }) => segment.position === position - 1);
  const named = [...fields, ...lineFields].filter(
    ({ path }) =>
      path.segmentId === place.segmentId &&
      path.loop.startsWith(place.loopId) &&
      (place.element === undefined || path.element === place.element),
  );
  const nearby = isMissing ? named.filter(({ path }) => path.loop === before?.loop.id) : [];
  const likely = nearby.length > 0 ? nearby : named;
  const [field] = new Set(likely.map(({ path }) => path.segmentKey)).size === 1 ? likely : [];
  return { field, line: isMissing && field && lineFields.includes(field) ? before?.line : undefined };
}

function fieldOfSegment({ tree }: SentClaim, { segment, loop, line }: Written, place: FaultPlace) {
  const { binding, lineBinding } = kindOfClaim(tree);
  const { segmentId, element, component } = place;
  const at = {
    segment: segment.position,
    loop: loop.id,
    segmentId,
    qualifier: valueOf(segment, 1, 1),
    element: element ? elementName(segmentId, element) : undefined,
    component,
  };
  const mending = (finding: typeof at) => fieldsToMend(line ? lineBinding : binding, line ?? tree, finding, false);
  // A fault in the code before a value, such as the format of a date, is mended at the value.
  const following = () => (element ? mending({ ...at, element: elementName(segmentId, element + 1) })[0] : undefined);
  return { field: mending(at)[0] ?? following(), line };
}

/** The fault's reason, with the field and the line that mend it where there are such. */
export function reasonWithField(claim: SentClaim, fault: SegmentFault): Reason {
  const segment = faultySegment(claim, fault);
  const { field, line } = segment ? fieldOfSegment(claim, segment, fault.place) : fieldByName(claim, fault);
  const place = { ...fault.place, loopId: segment?.loop.id ?? fault.place.loopId };
  return {
    code: fault.reason.code,
    text: describeFault(kindOfClaim(claim.tree).guide, place, fault.words),
    ...(field && { field: field.id }),
    ...(line && { line: findLoops(claim.tree, '2400').indexOf(line) + 1 }),
  };
}
