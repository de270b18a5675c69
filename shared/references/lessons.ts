import type { FieldValues } from '../claims/claim.ts';
import { type Entry, filledOf, keyOf } from './entry.ts';
import { addressEndings, type Part, referenceKinds, type ReferenceName } from './kinds.ts';
import { type Pairs, type Role, roles } from './roles.ts';

/** A claim's fields or a line's, and those of them that have an error. */
export interface Source {
  values: FieldValues;
  faulty: readonly (string | undefined)[];
}

const addressEnding = new RegExp(`_(${addressEndings.join('|')})$`);

/** An address is learned whole or not at all: a new street must not keep the old ZIP code. */
const groupOf = (id: string) => id.replace(addressEnding, '_address');

function soundValues(part: Part, pairs: Pairs, { values, faulty }: Source): FieldValues | undefined {
  const spoiled = pairs.filter(([, claimId]) => faulty.includes(claimId)).map(([id]) => groupOf(id));
  if (spoiled.length > 0 && part.key.some((id) => spoiled.includes(groupOf(id)))) return undefined;
  const sound: FieldValues = {};
  for (const [id, claimId] of pairs) {
    const value = values[claimId];
    if (value && (spoiled.length === 0 || !spoiled.includes(groupOf(id)))) sound[id] = value;
  }
  return part.required.every((id) => sound[id]) ? sound : undefined;
}

/** Every claim field that something is learned from. */
export const learnedFields = new Set([
  ...roles.flatMap(({ own, ofRow, habits }) => [...[...own, ...ofRow].map(([, claimId]) => claimId), ...habits]),
  'units',
  'anesthesia_minutes',
]);

function habitsOf({ habits }: Role, type: string, { values, faulty }: Source): Entry['habits'] {
  const sound = habits.filter((id) => !faulty.includes(id));
  return habits.length > 0 ? { [type]: filledOf(sound, values) } : {};
}

/** What a claim, or one of its lines, says about each kind of reference. */
export function lessonsOf(type: string, source: Source): { name: ReferenceName; entry: Entry }[] {
  const { values } = source;
  const lessons = [];
  for (const role of roles) {
    const first = role.own[0];
    if (!first || !values[first[1]]) continue;
    const kind = referenceKinds[role.kind];
    const applies = (kind.roleIn?.(values) ?? role.name) === role.name && kind.isTypical?.(values) !== false;
    const fields = applies && soundValues(kind, role.own, source);
    if (!fields) continue;
    const row = kind.rows && soundValues(kind.rows, role.ofRow, source);
    lessons.push({ name: role.kind, entry: { fields, rows: row ? [row] : [], habits: habitsOf(role, type, source) } });
  }
  return lessons;
}

/** The second values over the first. */
function overlaid(under: FieldValues, over: FieldValues): FieldValues {
  if (Object.keys(under).every((id) => id in over)) return over;
  const groups = new Set(Object.keys(over).map(groupOf));
  const values = { ...under, ...over };
  return Object.fromEntries(Object.entries(values).filter(([id]) => id in over || !groups.has(groupOf(id))));
}

/** An entry after a lesson. Only a newer claim changes values, and none changes those that a clerk has saved. */
export function taught(name: ReferenceName, known: Entry, lesson: Entry, how: { edited: boolean; newer: boolean }) {
  const merged = (old: FieldValues, given: FieldValues) =>
    how.edited ? old : how.newer ? overlaid(old, given) : overlaid(given, old);
  const part = referenceKinds[name].rows;
  let { rows } = known;
  for (const given of lesson.rows) {
    if (!part) break;
    const key = keyOf(part, given);
    const old = rows.find((row) => keyOf(part, row) === key);
    if (!old && rows.length >= part.mostLearned) continue;
    const row = old ? merged(old, given) : given;
    if (how.newer) rows = [row, ...rows.filter((other) => other !== old)];
    else if (!old) rows = [...rows, row];
  }
  const habits = how.newer ? { ...known.habits, ...lesson.habits } : { ...lesson.habits, ...known.habits };
  return { fields: merged(known.fields, lesson.fields), rows, habits };
}
