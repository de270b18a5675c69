import type { ListQuery, Page } from '../../shared/values/list.ts';
import { type Cell, type Json, listed, parsed, type Store } from './store.ts';

export interface Listing<Row> {
  from: string;
  /** The SQL behind each field of a row. Any of them can be sorted on. */
  columns: Record<keyof Row & string, string>;
  /** The SQL that a filter's words are looked for in. */
  searched: readonly string[];
  /** The order when none is asked for, and among equals. */
  order: string;
  /** Equals follow the direction of the sort. */
  reverses?: boolean;
  /** For large rows: the unique number by which a page is chosen, so that only that page's rows are read. */
  key?: string;
  /** Stands for `from` while counting and choosing, to name the index that SQLite would not choose. */
  foundIn?: string;
}

export type KeyedListing<Row> = Listing<Row> & { key: string };

/** A piece of a WHERE clause and its values. It is left out when one of them is undefined. */
export type Condition = readonly [sql: string, ...values: Cell[]];

/** For `searched`: a day as the panels show it. */
export const shownDay = (column: string): string => `strftime('%m/%d/%Y', ${column})`;

/** For `searched`: cents as the panels show them, without the thousands separator. */
export const shownAmount = (column: string): string => `printf('%.2f', ${column} / 100.0)`;

export const wordsOf = (filter = ''): string[] =>
  filter
    .replace(/(?<=\d),(?=\d)/g, '')
    .split(/\s+/)
    .filter(Boolean);

export const isLike = (text: string): string => `${text} LIKE ? ESCAPE '\\'`;

/** A pattern for `isLike` that finds the word anywhere. */
export const likeText = (word: string): string => `%${word.replace(/[\\%_]/g, '\\$&').replaceAll('*', '%')}%`;

/** More rows than this are quicker to meet in the index that gives their order than to look up one by one. */
const mostLookedUp = 3000;

/** The row's key is one of these, which are in ascending order. */
export function isAmong(key: string, keys: Uint32Array): Condition {
  if (keys.length <= mostLookedUp) return [`${key} IN ${listed}`, `[${keys.join()}]`];
  const marks = new Uint8Array(keys.at(-1) ?? 0);
  for (const each of keys) marks[each - 1] = 1;
  return [`substr(?, ${key}, 1) = x'01'`, marks];
}

const wordConditions = (searched: readonly string[], filter?: string): Condition[] =>
  wordsOf(filter).map((word) => [isLike(`concat_ws(' ', ${searched.join()})`), likeText(word)]);

/** Text is ordered whatever its case. */
function orderOf<Row>({ columns, order, reverses }: Listing<Row>, { sort, descending }: ListQuery): string {
  const sorted = Object.entries<string>(columns).find(([name]) => name === sort)?.[1];
  if (!sorted) return order;
  const direction = descending ? 'DESC' : 'ASC';
  return `(${sorted}) COLLATE NOCASE ${direction}, ${order} ${reverses ? direction : ''}`;
}

const selectOf = <Row>({ columns, from }: Listing<Row>) =>
  `SELECT ${Object.entries<string>(columns)
    .map(([name, sql]) => `${sql} AS "${name}"`)
    .join()} FROM ${from}`;

function whereOf<Row>({ searched }: Listing<Row>, filter: string | undefined, only: Condition[]): Condition {
  const conditions = [...only, ...wordConditions(searched, filter)].filter((each) => !each.includes(undefined));
  const sql = ['true', ...conditions.map(([each]) => `(${each})`)].join(' AND ');
  return [`WHERE ${sql}`, ...conditions.flatMap(([, ...cells]) => cells)];
}

function paged<Row>(select: string, listing: Listing<Row>, query: ListQuery, only: Condition[]): Condition {
  const [where, ...values] = whereOf(listing, query.filter, only);
  const sql = `${select} ${where} ORDER BY ${orderOf(listing, query)} LIMIT ? OFFSET ?`;
  return [sql, ...values, query.limit ?? -1, query.offset ?? 0];
}

/** Those of one page, in its order. */
export function keysOf<Row>(store: Store, listing: KeyedListing<Row>, query: ListQuery, ...only: Condition[]) {
  const select = `SELECT ${listing.key} AS id FROM ${listing.foundIn ?? listing.from}`;
  return store.all<{ id: number }>(...paged(select, listing, query, only)).map(({ id }) => id);
}

/** In no order. */
export function everyKey<Row>(store: Store, listing: KeyedListing<Row>, ...only: Condition[]): number[] {
  const [where, ...values] = whereOf(listing, undefined, only);
  const sql = `SELECT json_group_array(${listing.key}) AS keys FROM ${listing.foundIn ?? listing.from} ${where}`;
  return parsed(store.get<{ keys: Json<number[]> }>(sql, ...values)?.keys ?? '[]');
}

export const rowsWithKeys = <Row>(store: Store, listing: KeyedListing<Row>, keys: readonly number[]): Row[] =>
  store.all<Row>(
    `WITH page (place, wanted) AS (SELECT key, value FROM json_each(?))
     ${selectOf({ ...listing, from: `page CROSS JOIN ${listing.from}` })} WHERE ${listing.key} = wanted ORDER BY place`,
    JSON.stringify(keys),
  );

/** A page without its total, for which every row may have to be read. */
export function rowsOf<Row>(store: Store, listing: Listing<Row>, query: ListQuery, ...only: Condition[]): Row[] {
  const { key, foundIn = listing.from } = listing;
  if (key === undefined || query.limit === undefined) {
    return store.all<Row>(...paged(selectOf({ ...listing, from: foundIn }), listing, query, only));
  }
  return rowsWithKeys(store, { ...listing, key }, keysOf(store, { ...listing, key }, query, ...only));
}

export function pageOf<Row>(store: Store, listing: Listing<Row>, query: ListQuery, ...only: Condition[]): Page<Row> {
  const { offset = 0, limit = Infinity } = query;
  const rows = rowsOf(store, listing, query, ...only);
  const isLastPage = rows.length < limit && (rows.length > 0 || offset === 0);
  if (isLastPage) return { total: offset + rows.length, rows };
  const [where, ...values] = whereOf(listing, query.filter, only);
  return { total: store.number(`SELECT count(*) FROM ${listing.foundIn ?? listing.from} ${where}`, ...values), rows };
}

export const rowOf = <Row>(store: Store, listing: Listing<Row>, [sql, ...values]: Condition): Row | undefined =>
  store.get<Row>(`${selectOf(listing)} WHERE ${sql}`, ...values);

export const mapPage = <Row, Shown>(page: Page<Row>, show: (row: Row) => Shown): Page<Shown> => ({
  total: page.total,
  rows: page.rows.map(show),
});
