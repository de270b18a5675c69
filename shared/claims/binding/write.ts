import type { Day } from '../../values/dates.ts';
import { COMPONENT, findLoop, findLoops, loopOf, type Loop, type Segment } from '../../x12/tree.ts';
import type { FieldValues } from '../claim.ts';
import { heldValues, loopAt, readField } from './access.ts';
import type { Binding, BoundField } from './bound-field.ts';
import { shownValue, storedValue } from './codecs.ts';
import { isKeyOf, isSameSlot, isSegmentOf, readSlot, writeSlot, type Path } from './path.ts';
import { planOf } from './plan.ts';
import { shapeOf, spreadOf } from './shapes.ts';

export function removeLoops(root: Loop, isUnwanted: (loop: Loop) => boolean): void {
  root.loops = root.loops.filter((child) => !isUnwanted(child));
  for (const child of root.loops) removeLoops(child, isUnwanted);
}

const segmentOf = (outline: string): Segment => outline.replaceAll(':', COMPONENT).split('*');

/** A loop with its fixed codes and the loops that it always has. */
export function newLoop(binding: Binding, id: string): Loop {
  const children = [...binding.loops].filter(([, outline]) => outline.parent === id && !outline.optional);
  return loopOf(
    id,
    binding.loops.get(id)?.segments.map(segmentOf) ?? [],
    children.map(([childId]) => newLoop(binding, childId)),
  );
}

const ensureParent = (binding: Binding, root: Loop, id: string): Loop =>
  ensureLoop(binding, root, binding.loops.get(id)?.parent ?? root.id);

function addLoop(binding: Binding, parent: Loop, id: string): Loop {
  const loop = newLoop(binding, id);
  parent.loops.push(loop);
  return loop;
}

/** The loop with this id, which is added, with any missing loops above it, if it is not there. */
export function ensureLoop(binding: Binding, root: Loop, id: string): Loop {
  const parent = findLoop(root, id) ? root : ensureParent(binding, root, id);
  return findLoop(parent, id) ?? addLoop(binding, parent, id);
}

function ensureLoopAt(binding: Binding, root: Loop, { loop, repeat }: Path): Loop {
  if (!repeat) return ensureLoop(binding, root, loop);
  const parent = ensureParent(binding, root, repeat.loop);
  while (findLoops(root, repeat.loop).length < repeat.number) addLoop(binding, parent, repeat.loop);
  return ensureLoop(binding, findLoops(root, repeat.loop)[repeat.number - 1] ?? root, loop);
}

function newSegment(path: Path): Segment {
  const segment = [path.segmentId];
  if (path.qualifier !== undefined)
    writeSlot(segment, { segmentId: path.segmentId, element: path.keyElement }, path.qualifier);
  return segment;
}

/** The fixed codes that the path's segment always has, if its loop always has that segment. */
export function outlineAt(binding: Binding, path: Path): Segment | undefined {
  const outlined = binding.loops.get(path.loop)?.segments.find((text) => text.startsWith(path.segmentId));
  return outlined === undefined ? undefined : segmentOf(outlined);
}

function addCompanions(segment: Segment, { companions }: BoundField, outline?: Segment): void {
  // A code that came with an imported claim is not ours to replace.
  for (const { slot, code } of companions)
    if (readSlot(segment, slot) === readSlot(outline, slot)) writeSlot(segment, slot, code);
}

interface Change {
  field: BoundField;
  value: string;
}

/** Writes the changes to one segment, and says whether it is still wanted. */
function writeSegment(binding: Binding, segment: Segment, path: Path, changes: Change[]): boolean {
  const outline = outlineAt(binding, path);
  const neighbours = planOf(binding).neighbours.get(path.segmentKey) ?? [];
  // Clearing comes first, because two fields may share an element. A range's end comes last: a blank one follows the start.
  const turnOf = ({ field, value }: Change) => (field.end === 'to' ? 2 : value ? 1 : 0);
  for (const { field, value } of changes.toSorted((one, other) => turnOf(one) - turnOf(other))) {
    shapeOf(field).write(segment, field, value || (field.shape ? '' : readSlot(outline, field.path)));
    for (const { slot, code } of value ? [] : field.companions) {
      const wasChosen = readSlot(segment, slot) !== code && neighbours.some((other) => isSameSlot(other.path, slot));
      if (!wasChosen && !isKeyOf(path, slot)) writeSlot(segment, slot, readSlot(outline, slot));
    }
  }
  const filled = neighbours.filter((field) => shapeOf(field).read(segment, field));
  for (const field of filled) addCompanions(segment, field, outline);
  return outline !== undefined || filled.length > 0 || holdsFurtherCodes(segment, neighbours);
}

/** An imported HI may list more codes than the form has boxes for. */
const holdsFurtherCodes = (segment: Segment, shown: readonly BoundField[]) =>
  segment[0] === 'HI' && segment.slice(Math.max(...shown.map(({ path }) => path.element)) + 1).some(Boolean);

function writeChanges(binding: Binding, root: Loop, changes: Change[]): void {
  const unwanted = new Map<Segment, Loop>();
  const single: Change[] = [];
  for (const { field, value } of changes) {
    const spread = spreadOf(field);
    if (!spread) {
      single.push({ field, value });
      continue;
    }
    const loop = ensureLoopAt(binding, root, field.path);
    const old = loop.segments.filter((segment) => isSegmentOf(field.path, segment));
    const written = spread.write(old, field, value, () => newSegment(field.path));
    for (const segment of written) addCompanions(segment, field);
    loop.segments = [...loop.segments.filter((segment) => !old.includes(segment)), ...written];
  }
  for (const together of Map.groupBy(single, ({ field }) => field.path.segmentKey).values()) {
    const path = together[0]?.field.path;
    if (!path) continue;
    const loop = ensureLoopAt(binding, root, path);
    const segments = loop.segments.filter((segment) => isSegmentOf(path, segment));
    // Nothing is removed until the end, so that the second of a kind stays the second.
    while (segments.length < path.number) {
      const added = newSegment(path);
      segments.push(added);
      loop.segments.push(added);
      unwanted.set(added, loop);
    }
    const segment = segments[path.number - 1] ?? [];
    if (writeSegment(binding, segment, path, together)) unwanted.delete(segment);
    else unwanted.set(segment, loop);
  }
  for (const [segment, loop] of unwanted) loop.segments = loop.segments.filter((other) => other !== segment);
}

/** The optional loops in which the changes, or a gap before them, leave no field filled. */
function emptiedLoops(binding: Binding, root: Loop, changes: Change[]): Set<Loop> {
  const emptied = new Set<Loop>();
  for (const {
    field: { path },
    value,
  } of changes) {
    const { repeat } = path;
    if (repeat) {
      findLoops(root, repeat.loop)
        .slice(0, repeat.number)
        .forEach((loop, index) => {
          const isOwn = (field: BoundField) =>
            field.path.repeat?.loop === repeat.loop && field.path.repeat.number === index + 1;
          if (!binding.fields.some((field) => isOwn(field) && readField(root, field))) emptied.add(loop);
        });
    } else if (!value && binding.loops.get(path.loop)?.optional) {
      const loop = loopAt(root, path);
      if (loop && !heldValues(binding, loop).some(Boolean)) emptied.add(loop);
    }
  }
  return emptied;
}

/**
 * Writes the typed values that differ from what the tree shows, and touches nothing else. `complete` sees the tree
 * while each repeated loop still has the number that the form gave it.
 */
export function writeFields(
  binding: Binding,
  root: Loop,
  typed: FieldValues,
  today: Day,
  complete?: (emptied: ReadonlySet<Loop>) => void,
): void {
  const held = heldValues(binding, root);
  const changes: Change[] = [];
  for (const [place, field] of binding.fields.entries()) {
    const [text, stored] = [typed[field.id], held[place] ?? ''];
    if (text === undefined || text === shownValue(field, stored)) continue;
    const value = storedValue(field, text, today);
    if (value !== stored) changes.push({ field, value });
  }
  writeChanges(binding, root, changes);
  const emptied = emptiedLoops(binding, root, changes);
  complete?.(emptied);
  if (emptied.size > 0) removeLoops(root, (loop) => emptied.has(loop));
}
