import { createHmac } from 'node:crypto';
import { existsSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import Sqlite, { type Database } from 'better-sqlite3';
import { Problem } from '../../shared/messages/problem.ts';
import { storeMessages } from '../../shared/messages/store.ts';
import { vaultMessages } from '../../shared/messages/vault.ts';
import { errorCode } from './system-error.ts';

export const databaseFile = (folder: string): string => join(folder, 'claimdesk.db');

export const hasDatabase = (folder: string): boolean =>
  existsSync(databaseFile(folder)) && statSync(databaseFile(folder)).size > 0;

const sqliteCode = (error: unknown) => (error instanceof Sqlite.SqliteError ? error.code : '');

export const isBusy = (error: unknown): boolean => sqliteCode(error).startsWith('SQLITE_BUSY');

/** Gives the database failures that a person can remedy their message; anything else is returned as it is. */
export function explainStoreError(error: unknown, folder: string): unknown {
  const code = errorCode(error) ?? '';
  const problem = (make: typeof storeMessages.full) => new Problem(make({ folder }), { cause: error });
  if (isBusy(error)) return new Problem(storeMessages.busy());
  if (/^(SQLITE_FULL|ENOSPC|EDQUOT)$/.test(code)) return problem(storeMessages.full);
  if (/^SQLITE_(CORRUPT|NOTADB)/.test(code)) return problem(storeMessages.damaged);
  // SQLite reports a quota, and a full disk under its shared memory, only as a failed write.
  if (/^SQLITE_IOERR_(WRITE|SHMSIZE|SHMOPEN|FSYNC)$/.test(code)) return problem(storeMessages.writeFailed);
  if (/^SQLITE_(CANTOPEN|READONLY|IOERR|PERM)/.test(code)) return problem(storeMessages.unusable);
  return error;
}

/** For work on the folder's own files, where any failure of the system is the folder's. */
export function explainFolderError(error: unknown, folder: string): unknown {
  const explained = explainStoreError(error, folder);
  const isOfSystem = /^E[A-Z]+$/.test(errorCode(explained) ?? '');
  return isOfSystem ? new Problem(storeMessages.unusable({ folder }), { cause: error }) : explained;
}

/** Names a key without giving it away. */
export const keyIdOf = (key: Buffer): string => createHmac('sha256', key).update('key id').digest('hex').slice(0, 16);

const mark = Buffer.from('Claimdsk').toString('hex');

/**
 * A file begins with 16 bytes of salt, which a raw key has no use for. Ours name the key instead, so that another
 * office's database can be told from a damaged one.
 */
const headerFor = (key: Buffer) => mark + keyIdOf(key);

function hasAnotherKey(database: Database, key: Buffer): boolean {
  const header = String(database.pragma('cipher_salt', { simple: true })).toLowerCase();
  return header.startsWith(mark) && header !== headerFor(key);
}

/** A connection that has read its first page. Every page of the file, its log and its copies is encrypted. */
export function openEncrypted(file: string, key: Buffer, options?: Sqlite.Options): Database {
  const database = new Sqlite(file, options);
  try {
    database.pragma(`cipher = 'aegis'`);
    database.pragma(`algorithm = 'aegis-256'`);
    database.pragma(`key = 'raw:${key.toString('hex')}${headerFor(key)}'`);
    // Temporary files are not encrypted. They are slow too: each write to a claim journals a page of every index.
    database.pragma('temp_store = MEMORY');
    database.pragma('user_version');
    return database;
  } catch (error) {
    const isForeign = sqliteCode(error) === 'SQLITE_NOTADB' && hasAnotherKey(database, key);
    database.close();
    throw isForeign ? new Problem(vaultMessages.otherKey({ folder: dirname(file) })) : error;
  }
}
