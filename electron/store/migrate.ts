import { rmSync } from 'node:fs';
import { dirname } from 'node:path';
import type { Database } from 'better-sqlite3';
import { Problem } from '../../shared/messages/problem.ts';
import { storeMessages } from '../../shared/messages/store.ts';
import { whileLocked } from './lock.ts';
import { renameSync } from './rename.ts';

/** The version of a database, unless it is newer than the migrations that are known. */
export function versionOf(database: Database, migrations: readonly string[]): number {
  const found = Number(database.pragma('user_version', { simple: true }));
  if (found > migrations.length) {
    throw new Problem(storeMessages.newer({ file: database.name, found, known: migrations.length }));
  }
  return found;
}

/** The copy is encrypted as its source is, and has its name only once it is whole. */
function keepCopy(database: Database, path: string): void {
  const part = `${path}.part`;
  const discard = () => [part, `${part}-journal`].forEach((file) => rmSync(file, { force: true }));
  discard();
  try {
    database.prepare('VACUUM INTO ?').run(part);
    renameSync(part, path);
  } finally {
    discard();
  }
}

export function migrate(database: Database, migrations: readonly string[]): void {
  if (versionOf(database, migrations) === migrations.length) return;
  whileLocked(dirname(database.name), 'migration', () => {
    // Asked again under the lock: another process may have just done the work.
    const found = versionOf(database, migrations);
    if (found === migrations.length) return;
    if (found > 0) keepCopy(database, `${database.name}.version-${found}`);
    const upgrade = database.transaction(() => {
      for (const migration of migrations.slice(found)) database.exec(migration);
      database.pragma(`user_version = ${migrations.length}`);
    });
    upgrade.immediate();
  });
}
