import { type Guide, type GuideLoop, type GuideSegment, isComposite, isGuideLoop } from '../guides/guide.ts';
import type { FaultPlace } from './acknowledgment.ts';

interface Use {
  loop: GuideLoop;
  segment: GuideSegment;
}

const usesIn = (loop: GuideLoop, segmentId: string): Use[] =>
  loop.children.flatMap((child) => {
    if (isGuideLoop(child)) return usesIn(child, segmentId);
    return child.id === segmentId ? [{ loop, segment: child }] : [];
  });

/** A label is safe to show only when every use that the place could mean has it. */
const agreed = (labels: (string | undefined)[]) => (new Set(labels).size === 1 ? labels[0] : undefined);

const firstWord = (label: string | undefined) => label?.split(' ')[0];

function elementLabel({ elements }: GuideSegment, element: number, component: number | undefined) {
  const declared = elements[element - 1];
  return declared && isComposite(declared) && component ? declared.components[component - 1]?.label : declared?.label;
}

/** "Claim, Total charge (CLM02 in loop 2300)", or as much of that as the place allows. */
function describePlace(guide: Guide | undefined, { segmentId, loopId, element, component }: FaultPlace): string {
  const uses = guide ? usesIn(guide.body, segmentId).filter(({ loop }) => loop.id.startsWith(loopId)) : [];
  const segmentLabel =
    agreed(uses.map(({ segment }) => segment.label)) ??
    agreed(uses.map(({ loop }) => (loop === guide?.body ? undefined : loop.label)));
  const valueLabel = element ? agreed(uses.map(({ segment }) => elementLabel(segment, element, component))) : undefined;
  // "Subscriber's member id" already says whose it is; "Amount" does not.
  const repeats = firstWord(segmentLabel) === firstWord(valueLabel);
  const labels = [repeats ? undefined : segmentLabel, valueLabel].filter(Boolean);

  const number = element ? String(element).padStart(2, '0') + (component ? `-${component}` : '') : '';
  const reference = segmentId + number + (loopId && ` in loop ${loopId}`);
  if (labels.length > 0) return `${labels.join(', ')} (${reference})`;
  return `${element ? 'Element' : 'Segment'} ${reference}`;
}

export const describeFault = (guide: Guide | undefined, place: FaultPlace, words: string): string =>
  place.segmentId ? `${describePlace(guide, place)}: ${words}` : words;
