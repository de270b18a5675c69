import { type AuditAction, spansText } from '../../../shared/audit/entry.ts';
import { type AuditFilters, readAuditFilters } from '../../../shared/audit/filters.ts';
import { plainWords } from '../../../shared/audit/operations.ts';
import { explainMessage } from '../../../shared/messages/index.ts';
import { type Column, type Document, lazily } from '../../../shared/reports/document.ts';
import { type Day, daysAfter } from '../../../shared/values/dates.ts';
import type { ListQuery } from '../../../shared/values/list.ts';
import { type Condition, isLike, likeText, type Listing, mapPage, pageOf, type Searched } from '../../store/listing.ts';
import { parsed } from '../../store/store.ts';
import { withClaimId } from '../claims/search.ts';
import { today, type Workspace } from '../workspace.ts';
import { spansSql, type StoredEntry } from './chain.ts';

export interface AuditQuery extends AuditFilters, ListQuery {
  /** The office's id for a claim. */
  claim?: string;
}

type Row = Omit<StoredEntry, 'actor'> & { user: string; action: AuditAction };

/** So that a filter finds what the panel shows. */
const shownWords: Searched = {
  text: `CASE operation ${Object.entries(plainWords)
    .map(([name, words]) => `WHEN '${name}' THEN '${words.replaceAll("'", "''")}'`)
    .join(' ')} END`,
  holding: (word) => [
    `operation IN (SELECT key FROM json_each(?) WHERE ${isLike('value')})`,
    JSON.stringify(plainWords),
    likeText(word),
  ],
};

const entries: Listing<Row> = {
  from: 'audit_entries e',
  columns: {
    id: 'id',
    at: 'at',
    user: 'actor',
    action: 'action',
    operation: 'operation',
    outcome: 'outcome',
    spans: spansSql,
    previous: 'previous',
    hash: 'hash',
  },
  searched: ['actor, action, operation, outcome', shownWords],
  order: 'id DESC',
  key: 'e.id',
};

/** Days are the office's, and entries are in UTC. */
const startOf = (day: Day) => new Date(`${day}T00:00:00`).toISOString();

/**
 * A claim is also seen in the payer's decision on it and in its attachments. `claims` is SQL for a list of ids.
 * The plus sign drops the number's type, which would keep the index from bounding the range.
 */
const aboutClaims = (claims: string) => `id IN (
  WITH wanted (claim) AS (${claims}), things (thing, number) AS (
    SELECT 'claim', claim FROM wanted
    UNION ALL SELECT 'remitted-claim', id FROM remitted_claims WHERE claim IN wanted
    UNION ALL SELECT 'attachment', id FROM attachments WHERE claim IN wanted)
  SELECT entry FROM things CROSS JOIN audit_spans
    ON kind = thing AND first BETWEEN number - 1000 AND +number AND last >= number
  UNION ALL SELECT entry FROM things CROSS JOIN audit_spans INDEXED BY audit_spans_long
    ON kind = thing AND last - first > 1000 AND first <= number AND last >= number)`;

function conditionsOf({ claim, ...typed }: AuditQuery): Condition[] {
  const { user, action, from, to, thing } = readAuditFilters(typed);
  const claimId = claim?.trim() || undefined;
  const spans = 'SELECT entry FROM audit_spans WHERE kind = ?';
  return [
    ['actor = ? COLLATE NOCASE', user],
    ['action = ?', action],
    ['at >= ?', from && startOf(from)],
    ['at < ?', to && startOf(daysAfter(to, 1))],
    [aboutClaims(withClaimId), claimId, claimId],
    thing?.id === undefined
      ? [`id IN (${spans})`, thing?.kind]
      : thing.kind === 'claim'
        ? [aboutClaims('SELECT ?'), thing.id]
        : [`id IN (${spans} AND first <= ? AND last >= ?)`, thing.kind, thing.id, thing.id],
  ];
}

const shown = ({ spans, ...row }: Row) => ({
  ...row,
  things: spansText(parsed(spans)),
  cause: explainMessage(row.outcome.slice(0, 8))?.cause ?? '',
});

export type AuditEntry = ReturnType<typeof shown>;

/** Newest first. */
export const listAudit = ({ store }: Workspace, query: AuditQuery) =>
  mapPage(pageOf(store, entries, query, ...conditionsOf(query)), shown);

const headings = {
  id: 'Entry',
  at: 'Time (UTC)',
  user: 'User',
  action: 'Action',
  operation: 'Operation',
  things: 'Things',
  outcome: 'Outcome',
  previous: 'Previous hash',
  hash: 'Hash',
} satisfies Partial<Record<keyof AuditEntry, string>>;

const rowsAtOnce = 50_000;

/** Oldest first, as CSV. */
export async function exportAudit(workspace: Workspace, query: Omit<AuditQuery, 'offset' | 'limit'>) {
  const { csvOf } = await import('../reports/formats/csv.ts');
  const fields = Object.keys(headings) as (keyof typeof headings)[];
  const columns = fields.map((field): Column => ({ heading: headings[field], kind: 'text' }));
  const oldestFirst = { ...entries, order: 'id' };
  const page = { filter: query.filter, limit: rowsAtOnce };
  function* rows() {
    for (let after: number | undefined = 0; after !== undefined;) {
      const found: Row[] = pageOf(workspace.store, oldestFirst, page, ['id > ?', after], ...conditionsOf(query)).rows;
      yield* found.map(shown).map((entry) => fields.map((field) => entry[field]));
      after = found[rowsAtOnce - 1]?.id;
    }
  }
  const title = 'Audit log';
  const blocks = [{ type: 'table', title, columns, rows: lazily(rows) } as const];
  const document: Document = { title, letterhead: [], scope: '', cautions: [], layout: 'landscape', blocks };
  return { fileName: `audit-${today()}.csv`, bytes: workspace.store.snapshot(() => csvOf(document)) };
}
