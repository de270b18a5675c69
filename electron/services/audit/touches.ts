import { randomBytes } from 'node:crypto';
import { joinedSpans, type Span, type ThingId, type ThingKind } from '../../../shared/audit/entry.ts';
import { dayMilliseconds } from '../../../shared/values/dates.ts';
import type { Store } from '../../store/store.ts';
import { now, type Workspace } from '../workspace.ts';
import { appendSpans, type Deed } from './chain.ts';

/** `sent` is a batch that was put on the wire. */
type Touch = ThingKind | 'sent';

/** Which change to which table touches what. Every change to a claim adds an event, so its own row needs no watch. */
const watches: [change: string, touch: Touch, id: string, when?: string][] = [
  ['INSERT ON events', 'claim', 'new.claim'],
  ['DELETE ON events', 'claim', 'old.claim'],
  ['INSERT ON status_inquiries', 'claim', 'new.claim'],
  ['DELETE ON status_inquiries', 'claim', 'old.claim'],
  ['INSERT ON batches', 'batch', 'new.id'],
  ['DELETE ON batches', 'batch', 'old.id'],
  ['UPDATE OF state, priority, start_at ON transfers', 'batch', 'new.batch'],
  ['INSERT ON attempts', 'sent', 'new.batch', 'new.batch IS NOT NULL'],
  ['INSERT ON files', 'file', 'new.id'],
  ['UPDATE ON files', 'file', 'new.id'],
  ['DELETE ON files', 'file', 'old.id'],
  ['INSERT ON payments', 'payment', 'new.id'],
  ['UPDATE ON payments', 'payment', 'new.id'],
  ['DELETE ON payments', 'payment', 'old.id'],
  ['UPDATE ON unmatched', 'file', 'new.file'],
  ['INSERT ON inquiries', 'inquiry', 'new.id'],
  ['UPDATE ON inquiries', 'inquiry', 'new.id'],
  ['DELETE ON inquiries', 'inquiry', 'old.id'],
  ['INSERT ON attachments', 'attachment', 'new.id'],
  ['DELETE ON attachments', 'attachment', 'old.id'],
  ['INSERT ON reference_entries', 'reference', 'new.id', 'new.edited'],
  ['UPDATE OF edited ON reference_entries', 'reference', 'new.id', 'new.edited'],
  ['DELETE ON reference_entries', 'reference', 'old.id'],
  ['INSERT ON automations', 'automation', 'new.id'],
  ['UPDATE OF settings, is_held ON automations', 'automation', 'new.id'],
  ['DELETE ON automations', 'automation', 'old.id'],
  ['INSERT ON partners', 'partner', 'new.id'],
  ['INSERT ON profile_changes', 'partner', 'new.partner_id'],
  ['UPDATE OF profile ON partners', 'partner', 'new.id'],
  ['DELETE ON partners', 'partner', 'old.id'],
  ['INSERT ON users', 'user', 'new.name'],
  ['UPDATE OF role, production, password_hash ON users', 'user', 'new.name'],
  ['DELETE ON users', 'user', 'old.name'],
  ['INSERT ON keys', 'key', 'new.name'],
  ['DELETE ON keys', 'key', 'old.name'],
];

export interface Run extends Pick<Deed, 'at' | 'actor' | 'operation'> {
  run: string;
  pid: number;
}

/**
 * From here on, whatever this connection changes is noted in the same transaction: a preview's notes are rolled back
 * with it, and those of work that is killed are still there afterwards.
 */
export function watchChanges({ store, actor }: Workspace, operation: string): Run {
  const run = { run: randomBytes(6).toString('hex'), pid: process.pid, at: now(), actor, operation };
  store.run('CREATE TEMP TABLE IF NOT EXISTS audit_present (run, pid, at, actor, operation)');
  store.run('DELETE FROM audit_present');
  store.insert('audit_present', run);
  watches.forEach(([change, touch, id, when = 'true'], index) =>
    store.run(`CREATE TEMP TRIGGER IF NOT EXISTS audit_watch_${index} AFTER ${change} WHEN ${when} BEGIN
      INSERT INTO audit_runs SELECT * FROM audit_present WHERE true ON CONFLICT DO NOTHING;
      INSERT INTO audit_touches SELECT run, '${touch}', ${id} FROM audit_present WHERE true ON CONFLICT DO NOTHING;
    END`),
  );
  return run;
}

export const stopWatching = (store: Store): void => void store.run('DELETE FROM audit_present');

export const hasTouched = (store: Store, { run }: Run): boolean =>
  store.number('SELECT count(*) FROM audit_runs WHERE run = ?', run) > 0;

const lacks = (id: string) =>
  `NOT EXISTS (SELECT 1 FROM audit_touches WHERE run = head.run AND kind = head.kind AND id = ${id})`;

/** A span runs from an id that has none before it to the next that has none after it. A name has neither. */
const touchedSpans = `SELECT kind, id AS first,
    (SELECT id FROM audit_touches tail WHERE run = head.run AND kind = head.kind AND id >= head.id
       AND ${lacks('tail.id + 1')} ORDER BY id LIMIT 1) AS last
  FROM audit_touches head WHERE run = ? AND ${lacks('head.id - 1')}`;

/** Turns a run's notes into its entry, unless another process has just done so. */
export function enter(store: Store, { run, at, actor, operation }: Run, facts: Partial<Deed>): void {
  store.transaction(() => {
    if (store.run('DELETE FROM audit_runs WHERE run = ?', run) === 0) return;
    const touched = store.all<{ kind: Touch; first: ThingId; last: ThingId }>(touchedSpans, run);
    store.run('DELETE FROM audit_touches WHERE run = ?', run);
    const spans = touched.map(({ kind, first, last }): Span => [kind === 'sent' ? 'batch' : kind, first, last]);
    const action = touched.some(({ kind }) => kind === 'sent') ? 'sent' : (facts.action ?? 'changed');
    appendSpans(store, { at, actor, operation, action, outcome: facts.outcome }, joinedSpans(spans));
  });
}

function isAlive(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

/** The system gives a process's number to another in time, so a run that is this old has ended in any case. */
const longestRunMilliseconds = dayMilliseconds;

export function enterInterrupted(store: Store): void {
  for (const run of store.all<Run>('SELECT * FROM audit_runs')) {
    const isOver = !isAlive(run.pid) || Date.now() - Date.parse(run.at) > longestRunMilliseconds;
    if (isOver) enter(store, run, { outcome: 'interrupted' });
  }
}
