import type { ListQuery, Page } from '../../shared/values/list.ts';
import { type Cell, type Json, listed, parsed, type Store } from './store.ts';

export interface Listing<Row> {
  from: string;
  /** The SQL behind each field of a row. Any of them can be sorted on. */
  columns: Record<keyof Row & string, string>;
  /** The SQL that a filter's words are looked for in. */
  searched: readonly Searched[];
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

/** SQL for a text. One that is slow to make comes with a quicker test of whether it holds a word that has no `*`. */
export type Searched = string | { text: string; holding: (word: string) => Condition };

/** A day as the panels show it. */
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

/** For `searched`. The day is written out only for a word that could be part of one. */
export const searchedDay = (column: string): Searched => ({
  text: shownDay(column),
  holding: (word) => [`? AND ${isLike(shownDay(column))}`, Number(/^[\d/]+$/.test(word)), likeText(word)],
});

/** Each key once, in order. They may be most of a table, and marking so many is far quicker than sorting them. */
export function ascending(keys: readonly number[]): Uint32Array {
  const isGiven = new Uint8Array(keys.reduce((highest, key) => Math.max(highest, key), 0) + 1);
  keys.forEach((key) => (isGiven[key] = 1));
  const ordered = new Uint32Array(keys.length);
  let count = 0;
  for (let key = 0; key < isGiven.length; key++) if (isGiven[key]) ordered[count++] = key;
  return ordered.subarray(0, count);
}

/** More rows than this are quicker to meet in the index that gives their order than to look up one by one. */
const mostLookedUp = 3000;

/** The row's key is one of these, which are in ascending order. */
export function isAmong(key: string, keys: Uint32Array): Condition {
  if (keys.length <= mostLookedUp) return [`${key} IN ${listed}`, `[${keys.join()}]`];
  const marks = new Uint8Array(keys.at(-1) ?? 0);
  for (let index = 0; index < keys.length; index++) marks[(keys[index] ?? 0) - 1] = 1;
  return [`substr(?, ${key}, 1) = x'01'`, marks];
}

const joined = (conditions: Condition[], operator: 'AND' | 'OR'): Condition => [
  conditions.map(([sql]) => `(${sql})`).join(` ${operator} `),
  ...conditions.flatMap(([, ...values]) => values),
];

function holdingWord(searched: readonly Searched[], word: string): Condition {
  const inLine = (texts: string[]): Condition => [isLike(`concat_ws(' ', ${texts.join()})`), likeText(word)];
  // Only a `*` leads from one text to the next.
  if (word.includes('*')) return inLine(searched.map((each) => (typeof each === 'string' ? each : each.text)));
  const slow = searched.filter((each) => typeof each !== 'string');
  const plain = searched.filter((each) => typeof each === 'string');
  return joined([inLine(plain), ...slow.map(({ holding }) => holding(word))], 'OR');
}

const wordConditions = <Row>({ searched }: Listing<Row>, filter?: string): Condition[] =>
  wordsOf(filter).map((word) => holdingWord(searched, word));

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

/** With no WHERE at all, SQLite counts a table by the pages of its smallest index. */
function whereOf(conditions: Condition[]): Condition {
  const given = conditions.filter((each) => !each.includes(undefined));
  const [sql, ...values] = joined(given, 'AND');
  return [sql && `WHERE ${sql}`, ...values];
}

function paged<Row>(select: string, listing: Listing<Row>, query: ListQuery, only: Condition[]): Condition {
  const [where, ...values] = whereOf([...only, ...wordConditions(listing, query.filter)]);
  const sql = `${select} ${where} ORDER BY ${orderOf(listing, query)} LIMIT ? OFFSET ?`;
  return [sql, ...values, query.limit ?? -1, query.offset ?? 0];
}

/** Those of one page, in its order. */
export function keysOf<Row>(store: Store, listing: KeyedListing<Row>, query: ListQuery, ...only: Condition[]) {
  const select = `SELECT ${listing.key} FROM ${listing.foundIn ?? listing.from}`;
  return store.numbers(...paged(select, listing, query, only));
}

/** In ascending order. */
export function everyKey<Row>(store: Store, listing: KeyedListing<Row>, ...only: Condition[]): Uint32Array {
  const [where, ...values] = whereOf(only);
  const sql = `SELECT json_group_array(${listing.key}) AS keys FROM ${listing.foundIn ?? listing.from} ${where}`;
  return ascending(parsed(store.get<{ keys: Json<number[]> }>(sql, ...values)?.keys ?? '[]'));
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
  const conditions = [...only, ...wordConditions(listing, query.filter)];
  const rows = rowsOf(store, listing, { ...query, filter: undefined }, ...conditions);
  const isLastPage = rows.length < limit && (rows.length > 0 || offset === 0);
  if (isLastPage) return { total: offset + rows.length, rows };
  const [where, ...values] = whereOf(conditions);
  return { total: store.number(`SELECT count(*) FROM ${listing.foundIn ?? listing.from} ${where}`, ...values), rows };
}

export const rowOf = <Row>(store: Store, listing: Listing<Row>, [sql, ...values]: Condition): Row | undefined =>
  store.get<Row>(`${selectOf(listing)} WHERE ${sql}`, ...values);

export const mapPage = <Row, Shown>(page: Page<Row>, show: (row: Row) => Shown): Page<Shown> => ({
  total: page.total,
  rows: page.rows.map(show),
});
