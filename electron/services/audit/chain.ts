import { type AuditAction, type Span, spansOf, type Thing } from '../../../shared/audit/entry.ts';
import type { Finding } from '../../../shared/messages/finding.ts';
import { generalMessages } from '../../../shared/messages/general.ts';
import { type Json, parsed, type Store } from '../../store/store.ts';
import { digestOf } from '../digest.ts';

/** Nothing in it may come from a user's text or a file. */
export interface Deed {
  at: string;
  actor: string;
  action: AuditAction;
  operation: string;
  outcome?: string;
  things?: Thing[];
}

export interface StoredEntry extends Required<Omit<Deed, 'things'>> {
  id: number;
  spans: Json<Span[]>;
  previous: string;
  hash: string;
}

export const spansSql = `(SELECT json_group_array(json_array(kind, first, last) ORDER BY place)
  FROM audit_spans WHERE entry = e.id)`;

export const selectEntries = `SELECT *, ${spansSql} AS spans FROM audit_entries e`;

/** Stored logs are checked with this, so it never changes. */
export const hashOf = (entry: Omit<StoredEntry, 'id' | 'spans' | 'hash'>, spans: Span[]): string =>
  digestOf(
    JSON.stringify([entry.previous, entry.at, entry.actor, entry.action, entry.operation, entry.outcome, spans]),
  );

/** A message's text may name a patient, so only its id is kept. That of a defect is just a place in the source. */
export const faultOf = ({ id, short }: Finding): string =>
  id === generalMessages.defect.definition.id ? `${id} ${/\((.*)\)/.exec(short)?.[1] ?? ''}` : id;

const foldedMinutes = 15;

export const isFoldable = ({ action }: Deed): boolean => action === 'viewed' || action === 'refused';

/** Writing nothing for a repeat is also what keeps two processes from refreshing each other's windows for ever. */
function isRepeat(store: Store, deed: Deed, spans: Span[]): boolean {
  const { at, actor, action, operation, outcome = '' } = deed;
  const since = new Date(Date.parse(at) - foldedMinutes * 60_000).toISOString();
  const sql = `${selectEntries} INDEXED BY audit_entries_by_time
    WHERE at > ? AND at <= ? AND actor = ? AND action = ? AND operation = ? AND outcome = ?`;
  return store
    .all<StoredEntry>(sql, since, at, actor, action, operation, outcome)
    .some((entry) => JSON.stringify(parsed(entry.spans)) === JSON.stringify(spans));
}

export const lastEntry = (store: Store) =>
  store.get<Pick<StoredEntry, 'id' | 'hash'>>('SELECT id, hash FROM audit_entries ORDER BY id DESC LIMIT 1');

export const append = (store: Store, { things = [], ...deed }: Deed): void => appendSpans(store, deed, spansOf(things));

export function appendSpans(store: Store, deed: Omit<Deed, 'things'>, spans: Span[]): void {
  const { outcome = '', ...facts } = deed;
  if (isFoldable(deed) && isRepeat(store, deed, spans)) return;
  store.transaction(() => {
    const row = { ...facts, outcome, previous: lastEntry(store)?.hash ?? '' };
    const entry = store.insert('audit_entries', { ...row, hash: hashOf(row, spans) });
    spans.forEach(([kind, first, last], place) => store.insert('audit_spans', { entry, place, kind, first, last }));
  });
}
