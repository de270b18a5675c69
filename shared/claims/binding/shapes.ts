import { COMPONENT, composite, REPEAT, valueOf, type Loop, type Segment } from '../../x12/tree.ts';
import type { BoundField } from './bound-field.ts';
import { isSegmentOf, readSlot, writeSlot, type Slot } from './path.ts';
import { readPeriod, writePeriod } from './period.ts';

/** How a field's value lies in one segment. */
interface Shape {
  read(segment: Segment, field: BoundField): string;
  write(segment: Segment, field: BoundField, value: string): void;
}

const plain: Shape = {
  read: (segment, { path }) => readSlot(segment, path),
  write: (segment, { path }, value) => writeSlot(segment, path, value),
};

const periodEnd = (end: 'from' | 'to'): Shape => ({
  read: (segment, { path }) => readPeriod(segment, path)[end],
  write: (segment, { path, alwaysRange }, value) =>
    writePeriod(segment, path, { ...readPeriod(segment, path), [end]: value }, alwaysRange),
});
const periodEnds = { from: periodEnd('from'), to: periodEnd('to') };

/** The element before a date names its format, and the one before a count names its unit. */
const before = (slot: Slot): Slot => ({ ...slot, element: slot.element - 1 });

/** A day (D8), or a day with its hour and minute (DT). */
function momentPart(part: 0 | 1): Shape {
  const partsOf = (segment: Segment, slot: Slot) => {
    const text = readSlot(segment, slot);
    const isJoined = readSlot(segment, before(slot)) === 'DT' && /^\d{12}$/.test(text);
    return isJoined ? [text.slice(0, 8), text.slice(8)] : text.split(REPEAT);
  };
  return {
    read: (segment, { path }) => partsOf(segment, path)[part] ?? '',
    write(segment, { path }, value) {
      const [day = '', hour = ''] = Object.assign(partsOf(segment, path), { [part]: value });
      const fits = !hour || (/^\d{8}$/.test(day) && /^\d{4}$/.test(hour));
      writeSlot(segment, before(path), hour ? 'DT' : 'D8');
      writeSlot(segment, path, [day, hour].join(fits ? '' : REPEAT));
    },
  };
}

const MINUTES = 'MJ';
const countsMinutes = (segment: Segment, { path }: BoundField) => readSlot(segment, before(path)) === MINUTES;

const shapes = {
  'day-of-moment': momentPart(0),
  'hour-of-moment': momentPart(1),
  /** Units and minutes share an element, and minutes win. */
  units: {
    read: (segment, field) => (countsMinutes(segment, field) ? '' : plain.read(segment, field)),
    write(segment, field, value) {
      if (!countsMinutes(segment, field)) plain.write(segment, field, value);
    },
  },
  minutes: {
    read: (segment, field) => (countsMinutes(segment, field) ? plain.read(segment, field) : ''),
    write(segment, field, value) {
      writeSlot(segment, before(field.path), value ? MINUTES : 'UN');
      plain.write(segment, field, value);
    },
  },
  /** The kind of facility is the first component, and the frequency the third. */
  'bill-type': {
    read(segment, { path }) {
      const facility = valueOf(segment, path.element, 1);
      return /^\d\d$/.test(facility) ? facility + valueOf(segment, path.element, 3) : facility;
    },
    write(segment, { path }, value) {
      const [, facility = value, frequency] = /^(\d\d)(\w)$/.exec(value) ?? [];
      writeSlot(segment, { ...path, component: 1 }, facility);
      if (frequency) writeSlot(segment, { ...path, component: 3 }, frequency);
    },
  },
} satisfies Record<string, Shape>;

/** How a field's value lies across all the segments of its path. Entries are joined as repeats. */
interface Spread {
  read(segments: Segment[], field: BoundField): string;
  /** Gives the segments that take the place of these. */
  write(segments: Segment[], field: BoundField, value: string, fresh: () => Segment): Segment[];
}

const entriesOf = (value: string) => value.split(REPEAT).filter(Boolean);
const ADJUSTMENTS_IN_SEGMENT = 6;

const spreads = {
  /** One entry in each segment. */
  list: {
    read: (segments, { path }) =>
      segments
        .map((segment) => readSlot(segment, path))
        .filter(Boolean)
        .join(REPEAT),
    write: (segments, { path }, value, fresh) =>
      entriesOf(value).map((entry, index) => {
        const segment = segments[index] ?? fresh();
        writeSlot(segment, path, entry);
        return segment;
      }),
  },
  /** Each entry is a group, a reason, an amount and a count. A CAS holds those of one group. */
  adjustments: {
    read: (segments) =>
      segments
        .flatMap((segment) =>
          Array.from({ length: ADJUSTMENTS_IN_SEGMENT }, (_, index) =>
            [2, 3, 4].map((element) => valueOf(segment, element + 3 * index)),
          )
            .filter((parts) => parts.some(Boolean))
            .map((parts) => (valueOf(segment, 1) ? composite(valueOf(segment, 1), ...parts) : parts.join(' ').trim())),
        )
        .join(REPEAT),
    write(_, { path }, value) {
      if (!value.includes(COMPONENT)) return value ? [[path.segmentId, '', value]] : [];
      const segments: Segment[] = [];
      for (const [group = '', ...parts] of entriesOf(value).map((entry) => entry.split(COMPONENT))) {
        const open = segments.find((segment) => segment[1] === group && segment.length < 3 * ADJUSTMENTS_IN_SEGMENT);
        if (open) open.push(...parts);
        else segments.push([path.segmentId, group, ...parts]);
      }
      return segments.map((segment) => segment.slice(0, segment.findLastIndex(Boolean) + 1));
    },
  },
} satisfies Record<string, Spread>;

export type ShapeName = keyof typeof shapes | keyof typeof spreads;

const shapesByName: Partial<Record<ShapeName, Shape>> = shapes;
const spreadsByName: Partial<Record<ShapeName, Spread>> = spreads;

export const shapeOf = ({ shape, end }: BoundField): Shape =>
  end ? periodEnds[end] : ((shape && shapesByName[shape]) ?? plain);
export const spreadOf = ({ shape }: BoundField): Spread | undefined => shape && spreadsByName[shape];

/** Makes a function that gives the field's value, from the first of its segments in a loop. */
export function readerOf(field: BoundField): (loop: Loop, segment: Segment) => string {
  const [spread, shape, { path }] = [spreadOf(field), shapeOf(field), field];
  if (spread)
    return (loop) =>
      spread.read(
        loop.segments.filter((each) => isSegmentOf(path, each)),
        field,
      );
  return shape === plain ? (_, segment) => readSlot(segment, path) : (_, segment) => shape.read(segment, field);
}
