import { type Entry, keyOf, termsOf } from '../../../shared/references/entry.ts';
import { referenceKinds, type ReferenceName } from '../../../shared/references/kinds.ts';
import { type Json, listed, parsed, type Store } from '../../store/store.ts';

export interface StoredEntry {
  id: number;
  kind: ReferenceName;
  key: string;
  revision: number;
  edited: number;
  seen: string;
  content: Json<Entry>;
}

const select = 'SELECT id, kind, key, revision, edited, seen, content FROM reference_entries';

export const entryWithId = (store: Store, id: number) => store.get<StoredEntry>(`${select} WHERE id = ?`, id);

export const entryWithKey = (store: Store, kind: ReferenceName, fields: Entry['fields']) =>
  store.get<StoredEntry>(`${select} WHERE kind = ? AND key = ?`, kind, keyOf(referenceKinds[kind], fields));

export function entriesKeyed(store: Store, kind: ReferenceName, keys: string[]): Map<string, StoredEntry> {
  const rows = store.all<StoredEntry>(`${select} WHERE kind = ? AND key IN ${listed}`, kind, JSON.stringify(keys));
  return new Map(rows.map((row) => [row.key, row]));
}

function changeTerms(store: Store, kind: ReferenceName, id: number, before?: Entry, after?: Entry): void {
  const [old = [], terms = []] = [before, after].map((entry) => entry && termsOf(referenceKinds[kind], entry));
  for (const term of old.filter((each) => !terms.includes(each))) {
    store.run('DELETE FROM reference_terms WHERE kind = ? AND term = ? AND entry = ?', kind, term, id);
  }
  for (const term of terms.filter((each) => !old.includes(each))) {
    store.run('INSERT INTO reference_terms VALUES (?, ?, ?)', kind, term, id);
  }
}

/** Adds the entry, or puts it in the place of a stored one. */
export function putEntry(
  store: Store,
  kind: ReferenceName,
  entry: Entry,
  marks: Partial<Pick<StoredEntry, 'edited' | 'seen'>>,
  stored?: StoredEntry,
): number {
  const row = { kind, key: keyOf(referenceKinds[kind], entry.fields), content: JSON.stringify(entry), ...marks };
  const id = stored?.id ?? store.insert('reference_entries', row);
  if (stored) store.update('reference_entries', id, { ...row, revision: stored.revision + 1 });
  changeTerms(store, kind, id, stored && parsed(stored.content), entry);
  return id;
}

/** Adds entries that were learned from claims. */
export function addEntries(
  store: Store,
  kind: ReferenceName,
  entries: { key: string; entry: Entry; seen: string }[],
): void {
  const rows = entries.map(({ key, entry, seen }) => ({ kind, key, content: JSON.stringify(entry), seen }));
  let id = store.insertAll('reference_entries', rows);
  const terms = [];
  for (const { entry } of entries) {
    for (const term of termsOf(referenceKinds[kind], entry)) terms.push({ kind, term, entry: id });
    id++;
  }
  // None can be there yet, but SQLite keeps no journal for a statement that cannot fail.
  store.insertAll('reference_terms', terms, 'OR IGNORE');
}

export function removeEntry(store: Store, { id, kind, content }: StoredEntry): void {
  changeTerms(store, kind, id, parsed(content));
  store.run('DELETE FROM reference_entries WHERE id = ?', id);
}
