import { type Entry, keyOf, shownOf, wordsOf } from '../../../shared/references/entry.ts';
import { referenceKinds, type ReferenceName } from '../../../shared/references/kinds.ts';
import type { ListQuery } from '../../../shared/values/list.ts';
import { ascending, isAmong } from '../../store/listing.ts';
import { type Cell, type Json, parsed } from '../../store/store.ts';
import type { Workspace } from '../workspace.ts';

const mostSuggestions = 50;

/** Each typed word begins a word of the term, in order. The first narrows the search to one range of the index. */
function termsLike(kind: ReferenceName, typed: string): [sql: string, ...values: Cell[]] {
  const words = wordsOf(typed).split(' ');
  const first = words[0] ?? '';
  const [sql, ...range] = ['t.kind = ? AND t.term >= ? AND t.term < ?', kind, first, `${first}\u{10ffff}`] as const;
  return words.length === 1 ? [sql, ...range] : [`${sql} AND t.term GLOB ?`, ...range, `${words.join('* ')}*`];
}

function matching({ store }: Workspace, kind: ReferenceName, typed: string) {
  const [where, ...values] = termsLike(kind, typed);
  const rows = store.all<{ id: number; content: Json<Entry> }>(
    wordsOf(typed)
      ? `SELECT id, content FROM reference_terms t CROSS JOIN reference_entries ON id = entry WHERE ${where} ORDER BY term LIMIT ?`
      : 'SELECT id, content FROM reference_entries WHERE kind = ? ORDER BY key LIMIT ?',
    ...(wordsOf(typed) ? values : [kind]),
    mostSuggestions,
  );
  return [...new Map(rows.map(({ id, content }) => [id, content]))].map(([id, json]) => ({ id, ...parsed(json) }));
}

/** What type-ahead offers. A patient is offered once for each coverage: the one typed first, then the one last billed. */
export function suggestReferences(workspace: Workspace, { kind, text }: { kind: ReferenceName; text: string }) {
  const { columns, rows: part } = referenceKinds[kind];
  const named = columns.filter((id, index) => index === 0 || id.endsWith('_first_name'));
  const others = columns.filter((id) => !named.includes(id));
  const isTyped = (row: Entry['fields']) => Number(wordsOf(row.member_id ?? '').startsWith(wordsOf(text)));
  const rows = matching(workspace, kind, text).flatMap(({ id, fields, rows: own }) => {
    const offered =
      part && !part.follows && own.length > 0 ? own.toSorted((a, b) => isTyped(b) - isTyped(a)) : [undefined];
    return offered.map((row) => ({
      id,
      row: part && row && keyOf(part, row),
      name: shownOf(named, fields),
      text: [shownOf(others, fields), part && row && shownOf(part.summary, row)].filter(Boolean).join(' · '),
    }));
  });
  return { total: rows.length, rows };
}

/** The ids of the entries that have a term like this, in order. */
function entriesLike({ store }: Workspace, kind: ReferenceName, typed: string): Uint32Array {
  const [where, ...values] = termsLike(kind, typed);
  const sql = `SELECT json_group_array(entry) AS ids FROM reference_terms t WHERE ${where}`;
  return ascending(parsed(store.get<{ ids: Json<number[]> }>(sql, ...values)?.ids ?? '[]'));
}

/** In the order of their keys, the only one that is indexed. A filter works as type-ahead does. */
export function listReferences(workspace: Workspace, kind: ReferenceName, query: ListQuery) {
  const { store } = workspace;
  const found = query.filter ? entriesLike(workspace, kind, query.filter) : undefined;
  const [isFound, ...values] = found ? isAmong('id', found) : ['true'];
  const order = query.descending ? 'key DESC' : 'key';
  const rows = store.all<{ id: number; seen: string; content: Json<Entry> }>(
    `SELECT id, seen, content FROM reference_entries JOIN (
       SELECT id FROM reference_entries WHERE kind = ? AND ${isFound} ORDER BY ${order} LIMIT ? OFFSET ?
     ) USING (id) ORDER BY ${order}`,
    kind,
    ...values,
    query.limit ?? -1,
    query.offset ?? 0,
  );
  return {
    total: found?.length ?? store.number('SELECT count(*) FROM reference_entries WHERE kind = ?', kind),
    rows: rows.map(({ content, ...row }) => {
      const { fields, rows: own } = parsed(content);
      return { ...row, fields, rows: own };
    }),
  };
}
