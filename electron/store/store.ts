import { mkdirSync } from 'node:fs';
import type { Database, Statement } from 'better-sqlite3';
import { databaseFile, explainFolderError, hasDatabase, isBusy, openEncrypted } from './database.ts';
import { whileLocked } from './lock.ts';
import { migrate, versionOf } from './migrate.ts';
import { migrations } from './migrations/index.ts';
import { type Cell, type Rows, rowsOf } from './rows.ts';

export type { Cell };

/** JSON text in a column, remembering what it parses to. */
export type Json<Value> = string & { readonly parsesTo?: Value };

export const parsed = <Value>(json: Json<Value>): Value => JSON.parse(json) as Value;

// A large import in another process holds the write lock for a while; waiting beats failing.
const lockWaitMilliseconds = 120_000;

const usualCacheMegabytes = 64;

/** Twice SQLite's own, for fewer writes. Larger pages are slower once the indexes outgrow the cache. */
const pageBytes = 8 * 1024;

/** The most rows that go in one statement. */
export const rowsAtOnce = 1024;

/** Statements come in few sizes, since each is prepared and kept. */
const rowCounts = [rowsAtOnce, 128, 16, 1];

/** SQLite's limit on the values in one statement. */
const mostValues = 32_766;

/** SQL: the values in a list that is bound as JSON, for `IN`. */
export const listed = '(SELECT value FROM json_each(?))';

const limitCache = (database: Database, megabytes: number) => database.pragma(`cache_size = -${megabytes * 1024}`);

function openDatabase(folder: string, key: Buffer): Database {
  let database: Database | undefined;
  try {
    database = openEncrypted(databaseFile(folder), key, { timeout: lockWaitMilliseconds });
    // A newer database is refused before anything is written to it.
    versionOf(database, migrations);
    // Only a new database takes it.
    database.pragma(`page_size = ${pageBytes}`);
    useWriteAheadLog(database);
    database.pragma('synchronous = FULL');
    database.pragma('foreign_keys = ON');
    limitCache(database, usualCacheMegabytes);
    migrate(database, migrations);
    return database;
  } catch (error) {
    database?.close();
    throw error;
  }
}

/**
 * SQLite takes the page size from the file as it opens it. If the file was empty then, and another process fills it, its
 * pages cannot be decrypted. So those who find none take turns.
 */
function openInTurn(folder: string, key: Buffer): Database {
  try {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    const open = () => openDatabase(folder, key);
    return hasDatabase(folder) ? open() : whileLocked(folder, 'creation', open);
  } catch (error) {
    throw explainFolderError(error, folder);
  }
}

/** SQLite does not wait for this lock, and two processes may be making the same new database. */
function useWriteAheadLog(database: Database): void {
  for (let triesLeft = 100; ; triesLeft--) {
    try {
      database.pragma('journal_mode = WAL');
      return;
    } catch (error) {
      if (!isBusy(error) || triesLeft === 0) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20);
    }
  }
}

/** One connection to a data folder's database, with its statements prepared once. */
export class Store {
  readonly #database: Database;
  readonly #statements = new Map<string, Statement<Cell[]>>();
  readonly #afterClosing: (() => void) | undefined;
  #cacheMegabytes = usualCacheMegabytes;

  constructor(folder: string, key: Buffer, afterClosing?: () => void) {
    this.#database = openInTurn(folder, key);
    this.#afterClosing = afterClosing;
  }

  #prepared(sql: string): Statement<Cell[]> {
    let statement = this.#statements.get(sql);
    if (!statement) this.#statements.set(sql, (statement = this.#database.prepare<Cell[]>(sql)));
    return statement;
  }

  all<Row>(sql: string, ...values: Cell[]): Row[] {
    return this.#prepared(sql).all(...values) as Row[];
  }

  // eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- only the query knows its row
  get<Row>(sql: string, ...values: Cell[]): Row | undefined {
    return this.#prepared(sql).get(...values) as Row | undefined;
  }

  /** The first column of the first row, or 0. */
  number(sql: string, ...values: Cell[]): number {
    return Object.values(this.get<Record<string, number | null>>(sql, ...values) ?? {})[0] ?? 0;
  }

  /** The first column of every row, with no object made for each. */
  numbers(sql: string, ...values: Cell[]): number[] {
    const statement = this.#prepared(sql).pluck();
    try {
      return statement.all(...values) as number[];
    } finally {
      statement.pluck(false);
    }
  }

  /** Returns how many rows changed. */
  run(sql: string, ...values: Cell[]): number {
    return this.#prepared(sql).run(...values).changes;
  }

  /**
   * Runs a statement over a VALUES list of the rows. A statement journals each page that it touches once, so many rows
   * in one cost half as much. Returns the last new row id.
   */
  #runOver({ columns, cells }: Rows, sqlFor: (values: string) => string): number {
    const marks = `(${columns.map(() => '?').join()})`;
    let [done, lastId] = [0, 0];
    for (const count of rowCounts) {
      const size = count * columns.length;
      if (size === 0 || size > Math.min(cells.length - done, mostValues)) continue;
      const statement = this.#prepared(sqlFor(`VALUES ${marks}${`,${marks}`.repeat(count - 1)}`));
      for (; cells.length - done >= size; done += size) {
        lastId = Number(statement.run(...cells.slice(done, done + size)).lastInsertRowid);
      }
    }
    return lastId;
  }

  /** Returns the first new row's id. The others follow it. */
  insertAll(
    table: string,
    rows: readonly Record<string, Cell>[],
    onConflict: '' | 'OR IGNORE' | 'OR REPLACE' = '',
  ): number {
    const all = rowsOf(rows);
    const into = `INSERT ${onConflict} INTO ${table} (${all.columns.join()})`;
    return this.#runOver(all, (values) => `${into} ${values}`) - rows.length + 1;
  }

  /** Returns the new row's id. */
  insert(table: string, row: Record<string, Cell>): number {
    return this.insertAll(table, [row]);
  }

  /** One of the columns is `id`. */
  updateAll(table: string, rows: Rows): void {
    const assignments = rows.columns.filter((column) => column !== 'id').map((column) => `${column} = given.${column}`);
    this.#runOver(
      rows,
      (values) => `WITH given (${rows.columns.join()}) AS (${values})
        UPDATE ${table} SET ${assignments.join()} FROM given WHERE ${table}.rowid = given.id`,
    );
  }

  update(table: string, id: number, row: Record<string, Cell>): void {
    const assignments = Object.keys(row).map((column) => `${column} = ?`);
    this.run(`UPDATE ${table} SET ${assignments.join()} WHERE rowid = ?`, ...Object.values(row), id);
  }

  /**
   * All or nothing. Takes the write lock first, so what the work reads cannot change under it. Inside another it is a
   * savepoint, under which each write walks the whole journal: never nest one that changes thousands of claims.
   */
  transaction<Result>(work: () => Result): Result {
    return this.#database.transaction(work).immediate();
  }

  /** Reads the data as it stands at one moment, without holding up anyone who writes. */
  snapshot<Result>(read: () => Result): Result {
    return this.#database.transaction(read).deferred();
  }

  /** Does the work and then undoes it, to show what it would do. */
  rehearse<Result>(work: () => Result): Result {
    this.#database.exec('BEGIN IMMEDIATE');
    try {
      return work();
    } finally {
      if (this.#database.inTransaction) this.#database.exec('ROLLBACK');
    }
  }

  /** For a write that can wait or be left out: it is skipped at once if another connection is writing, or this one is closed. */
  unlessBusy(write: () => void): void {
    if (!this.#database.open) return;
    this.#database.pragma('busy_timeout = 0');
    try {
      write();
    } catch (error) {
      if (!isBusy(error)) throw error;
    } finally {
      this.#database.pragma(`busy_timeout = ${lockWaitMilliseconds}`);
    }
  }

  /** How much of the database is kept in memory from here on. */
  setCache(megabytes: number): void {
    this.#cacheMegabytes = megabytes;
    limitCache(this.#database, megabytes);
  }

  withCache<Result>(megabytes: number, work: () => Result): Result {
    const before = this.#cacheMegabytes;
    this.setCache(megabytes);
    try {
      return work();
    } finally {
      this.setCache(before);
    }
  }

  /** Moves whenever another connection commits. */
  dataVersion(): number {
    return this.number('PRAGMA data_version');
  }

  /** Writes the data as it stands to a new file, encrypted with the same key. */
  copyTo(path: string): void {
    this.run('VACUUM INTO ?', path);
  }

  close(): void {
    this.#database.close();
    this.#afterClosing?.();
  }
}
