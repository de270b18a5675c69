import { auditMessages } from '../../../shared/messages/audit.ts';
import type { Finding } from '../../../shared/messages/finding.ts';
import { Problem } from '../../../shared/messages/problem.ts';
import { parsed, type Store } from '../../store/store.ts';
import { outcomeOf, type Workspace } from '../workspace.ts';
import { hashOf, lastEntry, selectEntries, type StoredEntry } from './chain.ts';

type Fault = Finding & { entry: number };

const entriesAtOnce = 5000;
const mostFaults = 100;

function* everyEntry(workspace: Workspace): Generator<StoredEntry> {
  for (let after: number | undefined = -Infinity; after !== undefined;) {
    workspace.progress(`Checking the audit log from entry ${Math.max(after, 0) + 1}`);
    const page: StoredEntry[] = workspace.store.all(
      `${selectEntries} WHERE id > ? ORDER BY id LIMIT ?`,
      after,
      entriesAtOnce,
    );
    yield* page;
    after = page.at(-1)?.id;
  }
}

const removed = (first: number, last: number): Fault => ({
  ...auditMessages.removed({ entries: first === last ? `entry ${first}` : `entries ${first} to ${last}` }),
  entry: first,
});

function brokenLink(store: Store, { id: entry, previous }: StoredEntry): Fault {
  const before = store.number('SELECT id FROM audit_entries WHERE hash = ?', previous);
  if (previous && !before) return { ...auditMessages.unlinked({ entry }), entry };
  return { ...auditMessages.misplaced({ entry, place: before ? `after entry ${before}` : 'first' }), entry };
}

function* faultsIn(workspace: Workspace): Generator<Fault> {
  const { store } = workspace;
  let before = { id: 0, hash: '', isAltered: false };
  for (const stored of everyEntry(workspace)) {
    const { id: entry, hash, previous } = stored;
    const isAltered = hashOf(stored, parsed(stored.spans)) !== hash;
    if (entry > before.id + 1) yield removed(before.id + 1, entry - 1);
    else if (previous !== before.hash && !isAltered && !before.isAltered) yield brokenLink(store, stored);
    if (isAltered) yield { ...auditMessages.altered({ entry }), entry };
    before = { id: entry, hash, isAltered };
  }
  const numbered = store.number(`SELECT seq FROM sqlite_sequence WHERE name = 'audit_entries'`);
  if (numbered > before.id) yield removed(before.id + 1, numbered);
}

function headFaults(store: Store, head: string): Fault[] {
  const [, number, hash] = /^(\d{1,15}):([\da-f]{16,64})$/.exec(head.toLowerCase()) ?? [];
  if (!hash) throw new Problem({ ...auditMessages.badHead(), field: 'head' });
  const entry = Number(number);
  const stored = store.get<{ hash: string }>('SELECT hash FROM audit_entries WHERE id = ?', entry);
  return stored?.hash.startsWith(hash) ? [] : [{ ...auditMessages.headGone({ entry }), entry }];
}

/** `head` is one that an earlier check gave. Whoever can write the database can forge a chain, but not one through that. */
export const verifyAudit = (workspace: Workspace, { head: noted = '' }: { head?: string }) =>
  workspace.store.snapshot(() => {
    const { store } = workspace;
    const faults = [...(noted.trim() ? headFaults(store, noted.trim()) : []), ...faultsIn(workspace).take(mostFaults)];
    const last = lastEntry(store);
    const head = last ? `${last.id}:${last.hash}` : null;
    const entries = store.number('SELECT count(*) FROM audit_entries');
    const notice = faults[0] ?? (head ? auditMessages.intact({ entries, head }) : auditMessages.empty());
    return { intact: faults.length === 0, entries, head, ...outcomeOf(notice, faults) };
  });
