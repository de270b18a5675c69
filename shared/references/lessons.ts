import type { FieldValues } from '../claims/claim.ts';
import { type Entry, keyOf } from './entry.ts';
import { addressEndings, type Part, referenceKinds, type ReferenceName } from './kinds.ts';
import { type Pairs, type Role, roles } from './roles.ts';

/** A claim's fields or a line's, and those of them that have an error. */
export interface Source {
  /** Those that it has fields for. */
  roles: readonly Role[];
  valueOf: (id: string) => string;
  faulty: readonly (string | undefined)[];
}

/**
 * What a claim says of one entry, as JSON of `Said`. Text crosses threads quickly, and shows at a glance that another
 * claim said the same.
 */
export type Lesson = string;

/** The role's place among the roles, and its values in the role's order. What is not to be learned is blank. */
type Said = [role: number, claimType: string, own: string[], ofRow: string[], habits: string[]];

const addressEnding = new RegExp(`_(${addressEndings.join('|')})$`);

/** An address is learned whole or not at all: a new street must not keep the old ZIP code. */
const groupOf = (id: string) => id.replace(addressEnding, '_address');

function soundValues(part: Part, pairs: Pairs, { valueOf, faulty }: Source): string[] {
  if (faulty.length === 0) return pairs.map(([, claimId]) => valueOf(claimId));
  const spoiled = pairs.filter(([, claimId]) => faulty.includes(claimId)).map(([id]) => groupOf(id));
  if (part.key.some((id) => spoiled.includes(groupOf(id)))) return [];
  return pairs.map(([id, claimId]) => (spoiled.includes(groupOf(id)) ? '' : valueOf(claimId)));
}

/** What a claim, or one of its lines, says about each kind of reference. */
export function lessonsOf(claimType: string, source: Source): Lesson[] {
  const { valueOf, faulty } = source;
  const lessons: Lesson[] = [];
  for (const role of source.roles) {
    const { own, ofRow, habits } = role;
    if (!valueOf(own[0]?.[1] ?? '')) continue;
    const kind = referenceKinds[role.kind];
    if (kind.roleIn && kind.roleIn({ relationship: valueOf('relationship') }) !== role.name) continue;
    if (kind.isTypical?.(valueOf) === false) continue;
    const row = kind.rows ? soundValues(kind.rows, ofRow, source) : [];
    const kept = habits.map((id) => (faulty.includes(id) ? '' : valueOf(id)));
    const said: Said = [roles.indexOf(role), claimType, soundValues(kind, own, source), row, kept];
    lessons.push(JSON.stringify(said));
  }
  return lessons;
}

/** Nothing, if a value that the part requires is blank. */
function filled({ required }: Part, pairs: Pairs, values: string[]): FieldValues | undefined {
  const fields: FieldValues = {};
  pairs.forEach(([id], place) => {
    if (values[place]) fields[id] = values[place];
  });
  return required.every((id) => fields[id]) ? fields : undefined;
}

/** The entry that a lesson alone would make, if it says enough for one. */
export function entryIn(lesson: Lesson): { name: ReferenceName; entry: Entry } | undefined {
  const [place, claimType, own, ofRow, kept] = JSON.parse(lesson) as Said;
  const role = roles[place];
  const kind = role && referenceKinds[role.kind];
  const fields = kind && filled(kind, role.own, own);
  if (!fields) return undefined;
  const row = kind.rows && filled(kind.rows, role.ofRow, ofRow);
  const habits: Entry['habits'] = {};
  role.habits.forEach((id, index) => {
    const ofType = (habits[claimType] ??= {});
    if (kept[index]) ofType[id] = kept[index];
  });
  return { name: role.kind, entry: { fields, rows: row ? [row] : [], habits } };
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
