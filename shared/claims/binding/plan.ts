import type { Binding, BoundField } from './bound-field.ts';
import { type Decoder, decoderOf } from './codecs.ts';
import { parsePath, type Path } from './path.ts';
import { readerOf } from './shapes.ts';

/** Fields come in many shapes, which V8 is slow to read. A reading has one. */
export interface Reading extends Decoder {
  field: BoundField;
  /** Among the binding's fields. */
  place: number;
  path: Path;
  required: boolean;
  read: ReturnType<typeof readerOf>;
}

function readingOf(field: BoundField, place: number): Reading {
  const { show, isReadable } = decoderOf(field);
  return { field, place, path: field.path, required: field.required === true, read: readerOf(field), show, isReadable };
}

interface SegmentReadings {
  path: Path;
  readings: Reading[];
}

/** A binding's fields, sorted once so that work on a tree is in proportion to what the tree holds. */
export interface Plan {
  loops: Binding['loops'];
  /** An empty text for each field. */
  blanks: readonly string[];
  byId: Map<string, Reading>;
  /** By loop id, then segment id: the fields of each segment that can be there. */
  segments: Map<string, Map<string, SegmentReadings[]>>;
  /** By `segmentKey`. */
  neighbours: Map<string, BoundField[]>;
  /** The fields that may be required, one list for each loop. */
  needs: Reading[][];
  /** The fields that another value calls for, one list for each segment that may hold such a value. */
  calledFor: { reading: Reading; by: Path }[][];
  /** The ids of the loops that fields tell apart by number. */
  repeats: Set<string>;
  /** In the order of the fields. */
  readings: Reading[];
}

function makePlan({ loops, fields }: Binding): Plan {
  const readings = fields.map(readingOf);
  const bySegment = [...Map.groupBy(readings, ({ path }) => path.segmentKey).values()].flatMap((own) =>
    own.slice(0, 1).map(({ path }) => ({ path, readings: own })),
  );
  const byLoop = Map.groupBy(bySegment, ({ path }) => path.loop);
  const needed = readings.filter(({ required, field }) => required || field.requiredInLoop);
  const calledFor = readings.flatMap((reading) => {
    const { requiredBy } = reading.field;
    return requiredBy ? { reading, by: parsePath(requiredBy) } : [];
  });
  return {
    loops,
    blanks: fields.map(() => ''),
    byId: new Map(readings.map((reading) => [reading.field.id, reading])),
    segments: new Map([...byLoop].map(([id, groups]) => [id, Map.groupBy(groups, ({ path }) => path.segmentId)])),
    neighbours: Map.groupBy(fields, ({ path }) => path.segmentKey),
    needs: [...Map.groupBy(needed, ({ path }) => `${path.loop} ${path.repeat?.number ?? ''}`).values()],
    calledFor: [...Map.groupBy(calledFor, ({ by }) => by.segmentKey).values()],
    repeats: new Set(fields.flatMap(({ path }) => path.repeat?.loop ?? [])),
    readings,
  };
}

const plans = new WeakMap<Binding, Plan>();

export function planOf(binding: Binding): Plan {
  let plan = plans.get(binding);
  if (!plan) plans.set(binding, (plan = makePlan(binding)));
  return plan;
}
