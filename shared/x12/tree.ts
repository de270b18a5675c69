import { remembered } from '../values/remembered.ts';

/**
 * A segment is its id followed by its elements, so `segment[9]` of an NM1 is NM109. Whatever delimiters a file used,
 * components and repeats are joined here by two control characters that no element's text may hold.
 */
export type Segment = string[] & {
  /** The ordinal in the file it was read from; the ISA is 1. JSON leaves it out. */
  position?: number;
};

export const COMPONENT = '\x1f';
export const REPEAT = '\x1e';

/** The first segment opens the loop. The writer puts the others, and the child loops, in the guide's order. */
export interface Loop {
  id: string;
  segments: Segment[];
  loops: Loop[];
}

/**
 * An empty array that is already one of objects. A bare `[]` starts as one of integers, and when each new set brings
 * such an array, V8 throws away its compiled code and calls the slow `push` from then on.
 */
export const objectList = <Item extends object>(): Item[] => [{} as Item].slice(1);

export const loopOf = (id: string, segments: Segment[], loops: Loop[] = []): Loop => ({ id, segments, loops });

export const composite = (...components: string[]): string => components.join(COMPONENT);

function componentOf(text: string, component: number): string {
  let start = 0;
  for (let passed = 1; passed < component; passed++) {
    start = text.indexOf(COMPONENT, start) + 1;
    if (start === 0) return '';
  }
  const end = text.indexOf(COMPONENT, start);
  return text.slice(start, end < 0 ? text.length : end);
}

/** The trimmed text of an element, or of one of its components (from 1); empty when anything is absent. */
export function valueOf(segment: Segment | undefined, element: number, component?: number): string {
  if (!segment || element >= segment.length) return '';
  const text = segment[element] ?? '';
  return (component === undefined ? text : componentOf(text, component)).trim();
}

const trimmedComponents = remembered((text): readonly string[] =>
  Array.from(text.split(COMPONENT), (part) => part.trim()),
);

/** Every component of an element, as `valueOf` gives each. */
export const componentsIn = (segment: Segment | undefined, element: number): readonly string[] =>
  trimmedComponents(valueOf(segment, element));

export const repeatsOf = (segment: Segment | undefined, element: number): string[] =>
  valueOf(segment, element).split(REPEAT).filter(Boolean);

const isSegment = (segment: Segment, id: string, qualifier?: string) =>
  segment[0] === id && (qualifier === undefined || segment[1] === qualifier || valueOf(segment, 1) === qualifier);

/** The loop's own first segment with this id and, if given, this code in its first element. */
export function segmentIn(loop: Loop | undefined, id: string, qualifier?: string): Segment | undefined {
  if (loop) for (const segment of loop.segments) if (isSegment(segment, id, qualifier)) return segment;
  return undefined;
}

export const segmentsIn = (loop: Loop | undefined, id: string, qualifier?: string): Segment[] =>
  loop?.segments.filter((segment) => isSegment(segment, id, qualifier)) ?? [];

/** The first loop with this id at or below `loop`. */
export function findLoop(loop: Loop | undefined, id: string): Loop | undefined {
  if (!loop || loop.id === id) return loop;
  for (const child of loop.loops) {
    const found = findLoop(child, id);
    if (found) return found;
  }
  return undefined;
}

function collectLoops(loop: Loop, id: string, found: Loop[]): void {
  if (loop.id === id) found.push(loop);
  else for (const child of loop.loops) collectLoops(child, id, found);
}

/** Every loop with this id at or below `loop`, in order. */
export function findLoops(loop: Loop | undefined, id: string): Loop[] {
  const found: Loop[] = [];
  if (loop) collectLoops(loop, id, found);
  return found;
}
