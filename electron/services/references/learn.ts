import { isDeepStrictEqual } from 'node:util';
import type { ClaimTree } from '../../../shared/claims/claim.ts';
import { summarizeClaim } from '../../../shared/claims/summary.ts';
import type { Finding } from '../../../shared/messages/finding.ts';
import { type Entry, keyOf } from '../../../shared/references/entry.ts';
import { referenceKinds, type ReferenceName } from '../../../shared/references/kinds.ts';
import { entryIn, type Lesson, taught } from '../../../shared/references/lessons.ts';
import { type Teaching, teachingOf } from '../../../shared/references/teaching.ts';
import { parsed } from '../../store/store.ts';
import { today, type Workspace } from '../workspace.ts';
import { addEntries, entriesKeyed, putEntry, type StoredEntry } from './entries.ts';

/** What one claim says of an entry. */
interface Saying {
  entry: Entry;
  day: string;
  mayLead: boolean;
}

/** By kind and key, in the order of the claims. Claims say the same over and over, so each lesson is read once. */
function sayingsIn(teachings: readonly Teaching[]): Map<ReferenceName, Map<string, Saying[]>> {
  const byKind = new Map<ReferenceName, Map<string, Saying[]>>();
  const known = new Map<Lesson, ReturnType<typeof read>>();

  function read(lesson: Lesson) {
    const { name, entry } = entryIn(lesson) ?? {};
    if (!name || !entry) return undefined;
    const key = keyOf(referenceKinds[name], entry.fields);
    const byKey = byKind.get(name) ?? new Map<string, Saying[]>();
    const sayings = byKey.get(key) ?? [];
    byKind.set(name, byKey.set(key, sayings));
    return { name, entry, sayings };
  }

  const latestDay = today();
  for (const { serviceDate, billsFirstPayer, lessons } of teachings) {
    // A mistyped year must not outrank every later claim.
    const day = serviceDate > latestDay ? '' : serviceDate;
    for (const lesson of lessons) {
      let said = known.get(lesson);
      if (!said) known.set(lesson, (said = read(lesson)));
      // A secondary coverage must not become the one that the patient's next claim starts with.
      said?.sayings.push({ entry: said.entry, day, mayLead: said.name !== 'patient' || billsFirstPayer });
    }
  }
  return byKind;
}

/** An entry after all that was said of it, and the latest date of service that it was learned from. */
function learned(name: ReferenceName, sayings: Saying[], stored: StoredEntry | undefined) {
  let [entry, seen] = [stored && parsed(stored.content), stored?.seen ?? ''];
  let last: { entry: Entry; newer: boolean } | undefined;
  for (const { entry: given, day, mayLead } of sayings) {
    const newer = !entry || (mayLead && day >= seen);
    if (newer) seen = day;
    if (given === last?.entry && (last.newer || !newer)) continue;
    entry = entry ? taught(name, entry, given, { edited: stored?.edited === 1, newer }) : given;
    last = { entry: given, newer };
  }
  return entry && { entry, seen };
}

/** Adds claims' people, places, payers and fees to the reference files. Meant for up to `rowsAtOnce` at a time. */
export function learnFrom({ store }: Workspace, teachings: readonly Teaching[]): void {
  for (const [name, byKey] of sayingsIn(teachings)) {
    const storedByKey = entriesKeyed(store, name, [...byKey.keys()]);
    const added = [];
    for (const [key, sayings] of byKey) {
      const stored = storedByKey.get(key);
      const { entry, seen = '' } = learned(name, sayings, stored) ?? {};
      if (!entry) continue;
      if (!stored) added.push({ key, entry, seen });
      else if (!isDeepStrictEqual(entry, parsed(stored.content))) putEntry(store, name, entry, { seen }, stored);
      else if (seen !== stored.seen) store.update('reference_entries', stored.id, { seen });
    }
    addEntries(store, name, added);
  }
}

export const learnFromClaim = (
  workspace: Workspace,
  tree: ClaimTree,
  findings: readonly Finding[],
  partnerId: string,
): void => learnFrom(workspace, [teachingOf(tree, findings, partnerId, summarizeClaim(tree).serviceDate)]);
