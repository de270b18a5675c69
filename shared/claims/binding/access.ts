import { findLoop, findLoops, type Loop, loopOf, type Segment } from '../../x12/tree.ts';
import type { FieldValues } from '../claim.ts';
import type { Binding, BoundField } from './bound-field.ts';
import { shownValue, valuesOf } from './codecs.ts';
import { isSegmentOf, readSlot, type Path } from './path.ts';
import { type Plan, planOf } from './plan.ts';
import { readerOf } from './shapes.ts';

const copyWithin = ({ id, segments, loops }: Loop, copy: (segment: Segment) => Segment): Loop =>
  loopOf(
    id,
    segments.map(copy),
    loops.map((child) => copyWithin(child, copy)),
  );

const plainCopy = (segment: Segment) => segment.slice();

/** A copy that shares nothing with the original, and has no positions in any file. A claim keeps its type. */
export const copyOfLoop = <Tree extends Loop>(loop: Tree, copy: (segment: Segment) => Segment = plainCopy): Tree =>
  Object.assign({ ...loop }, copyWithin(loop, copy));

export const loopAt = (root: Loop, { loop, repeat }: Path): Loop | undefined =>
  findLoop(repeat ? findLoops(root, repeat.loop)[repeat.number - 1] : root, loop);

export function segmentWithin(loop: Loop | undefined, path: Path): Segment | undefined {
  let count = 0;
  if (loop)
    for (const segment of loop.segments) if (isSegmentOf(path, segment) && ++count === path.number) return segment;
  return undefined;
}

export const readPath = (root: Loop, path: Path): string => readSlot(segmentWithin(loopAt(root, path), path), path);

/** The field's value as the tree holds it. */
export function readField(root: Loop, field: BoundField): string {
  const loop = loopAt(root, field.path);
  const segment = segmentWithin(loop, field.path);
  return loop && segment ? readerOf(field)(loop, segment) : '';
}

/** Each field's value as the tree holds it, in the order of the binding's fields. */
export type HeldValues = readonly string[];

const none: readonly never[] = [];

function addHeld(held: string[], plan: Plan, loop: Loop, number: number | undefined): void {
  const groupsById = plan.segments.get(loop.id);
  for (const segment of groupsById ? loop.segments : none) {
    for (const { path, readings } of groupsById?.get(segment[0] ?? '') ?? none) {
      if (path.repeat?.number !== number || !isSegmentOf(path, segment)) continue;
      if (segmentWithin(loop, path) !== segment) continue;
      for (const reading of readings) {
        if (reading.path.element < segment.length)
          held[reading.place] = reading.read(loop, segment) || (held[reading.place] ?? '');
      }
    }
  }
  loop.loops.forEach((child, index) => {
    if (!plan.loops.has(child.id)) return;
    let own = 1;
    for (let earlier = 0; earlier < index; earlier++) if (loop.loops[earlier]?.id === child.id) own++;
    if (plan.repeats.has(child.id)) addHeld(held, plan, child, own);
    else if (own === 1) addHeld(held, plan, child, number);
  });
}

export function heldValues(binding: Binding, root: Loop): HeldValues {
  const plan = planOf(binding);
  const held = plan.blanks.slice();
  addHeld(held, plan, root, undefined);
  return held;
}

/** Every field's value as the form shows it. */
export function readFields(binding: Binding, root: Loop): FieldValues {
  const held = heldValues(binding, root);
  return valuesOf(binding.fields, (field, place) => shownValue(field, held[place] ?? ''));
}
