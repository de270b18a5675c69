import type { Guide } from '../guides/guide.ts';
import { TextBuffer } from '../values/text-buffer.ts';
import type { Envelope } from './envelope.ts';
import { childSlot, isLevel, layoutOf, ownSlot, type LoopLayout, type Slot } from './layout.ts';
import { segmentWriter } from './segment-text.ts';
import { valueOf, type Loop, type Segment } from './tree.ts';

/** A loop's first and last ordinal in its set, children included; the ST is 1. */
export interface Span {
  first: number;
  last: number;
}

type Part = { order: number; segment: Segment } | { order: number; loop: Loop; layout: LoopLayout };

/** A segment that the guide has no place for stays behind the one before it, so that nothing is dropped. */
export function partsInOrder(loop: Loop, layout: LoopLayout): Part[] {
  let order = layout.opener?.index ?? 0;
  const parts: Part[] = loop.segments.map((segment) => {
    const slot: Slot | undefined = ownSlot(layout, segment) ?? layout.slotsById.get(segment[0] ?? '')?.[0];
    order = slot?.index ?? order;
    return { order, segment };
  });
  for (const child of loop.loops) {
    const slot = childSlot(layout, child.id);
    if (!slot?.child) throw new Error(`The guide has no loop ${child.id} inside ${loop.id}.`);
    parts.push({ order: slot.index, loop: child, layout: slot.child });
  }
  const isInOrder = parts.every(({ order }, index) => index === 0 || order >= (parts[index - 1]?.order ?? 0));
  return isInOrder ? parts : parts.sort((a, b) => a.order - b.order);
}

function levelSegment(hl: Segment, layout: LoopLayout, number: number, parent: number, parts: Part[]): Segment {
  const hasChildren = parts.some((part) => 'loop' in part && isLevel(part.layout));
  const tellsOfChildren = (layout.opener?.segment.elements[3]?.usage ?? 'N') !== 'N';
  const childCode = hasChildren ? '1' : '0';
  return ['HL', String(number), parent ? String(parent) : '', valueOf(hl, 3), tellsOfChildren ? childCode : ''];
}

export const endingOf = ({ lineBreaks, delimiters: { segment } }: Envelope): string =>
  lineBreaks && segment !== '\n' ? `${segment}\n` : segment;

/** Writes sets a loop at a time, keeping only their text. Order, numbers and counts come from the guide. */
export class SetWriter {
  /** Of the sets that have ended. */
  readonly texts: string[] = [];
  readonly #guide: Guide;
  readonly #ending: string;
  readonly #buffer = new TextBuffer();
  readonly #putSegment: (segment: Segment) => void;
  #segmentCount = 0;
  #levelCount = 0;

  constructor(guide: Guide, envelope: Envelope) {
    this.#guide = guide;
    this.#ending = endingOf(envelope);
    this.#putSegment = segmentWriter(this.#buffer, envelope.delimiters);
  }

  get #control(): string {
    return String(this.texts.length + 1).padStart(4, '0');
  }

  /** Returns the set's control number. */
  begin(): string {
    const { type, versionInHeader, versions } = this.#guide;
    [this.#segmentCount, this.#levelCount] = [0, 0];
    this.#put(['ST', type, this.#control, versionInHeader ? versions[0] : '']);
    return this.#control;
  }

  /** Adds a loop after all that is written, under the level with this number. `level` is the loop's own. */
  add(loop: Loop, parentLevel = 0, spans?: Map<Loop, Span>): Span & { level: number } {
    const { body, loops } = layoutOf(this.#guide);
    const layout = loops.find(({ definition }) => definition.id === loop.id) ?? body;
    const [first, level] = [this.#segmentCount + 1, this.#levelCount + 1];
    this.#putLoop(loop, layout, parentLevel, 1, spans);
    return { first, last: this.#segmentCount, level };
  }

  end(): void {
    this.#put(['SE', String(this.#segmentCount + 1), this.#control]);
    this.texts.push(this.#buffer.take());
  }

  #put(segment: Segment): void {
    if (this.#segmentCount++ > 0) this.#buffer.put(this.#ending);
    this.#putSegment(segment);
  }

  #putLoop(loop: Loop, layout: LoopLayout, parentLevel: number, ordinal: number, spans?: Map<Loop, Span>): void {
    const first = this.#segmentCount + 1;
    const level = isLevel(layout) ? ++this.#levelCount : parentLevel;
    const parts = partsInOrder(loop, layout);
    let previousId = '';
    let siblings = 0;
    for (const part of parts) {
      if ('loop' in part) {
        siblings = part.loop.id === previousId ? siblings + 1 : 1;
        previousId = part.loop.id;
        this.#putLoop(part.loop, part.layout, level, siblings, spans);
      } else if (part.segment[0] === 'HL') this.#put(levelSegment(part.segment, layout, level, parentLevel, parts));
      else if (part.segment[0] === 'LX' && this.#guide.type === '837') this.#put(['LX', String(ordinal)]);
      else this.#put(part.segment);
    }
    spans?.set(loop, { first, last: this.#segmentCount });
  }
}
