import type { Binding, BoundField } from './bound-field.ts';
import { parsePath, type Path } from './path.ts';
import { readerOf } from './shapes.ts';

/** The fields of one segment. Fields come in many shapes, which V8 is slow to read; a reading has one. */
interface SegmentFields {
  path: Path;
  readings: { field: BoundField; element: number; read: ReturnType<typeof readerOf> }[];
}

function segmentFieldsOf(fields: BoundField[]): SegmentFields[] {
  const readings = fields.map((field) => ({ field, element: field.path.element, read: readerOf(field) }));
  return fields.slice(0, 1).map(({ path }) => ({ path, readings }));
}

/** A binding's fields, sorted once so that work on a tree is in proportion to what the tree holds. */
export interface Plan {
  loops: Binding['loops'];
  /** By loop id, then segment id: the fields of each segment that can be there. */
  segments: Map<string, Map<string, SegmentFields[]>>;
  /** By `segmentKey`. */
  neighbours: Map<string, BoundField[]>;
  /** The fields that may be required, one list for each loop. */
  needs: BoundField[][];
  /** The fields that another value calls for, one list for each segment that may hold such a value. */
  calledFor: { field: BoundField; by: Path }[][];
  /** The ids of the loops that fields tell apart by number. */
  repeats: Set<string>;
}

function makePlan({ loops, fields }: Binding): Plan {
  const neighbours = Map.groupBy(fields, ({ path }) => path.segmentKey);
  const byLoop = Map.groupBy([...neighbours.values()].flatMap(segmentFieldsOf), ({ path }) => path.loop);
  const needed = fields.filter((field) => field.required === true || field.requiredInLoop);
  const calledFor = fields.flatMap((field) => (field.requiredBy ? { field, by: parsePath(field.requiredBy) } : []));
  return {
    loops,
    segments: new Map([...byLoop].map(([id, groups]) => [id, Map.groupBy(groups, ({ path }) => path.segmentId)])),
    neighbours,
    needs: [...Map.groupBy(needed, ({ path }) => `${path.loop} ${path.repeat?.number ?? ''}`).values()],
    calledFor: [...Map.groupBy(calledFor, ({ by }) => by.segmentKey).values()],
    repeats: new Set(fields.flatMap(({ path }) => path.repeat?.loop ?? [])),
  };
}

const plans = new WeakMap<Binding, Plan>();

export function planOf(binding: Binding): Plan {
  let plan = plans.get(binding);
  if (!plan) plans.set(binding, (plan = makePlan(binding)));
  return plan;
}
