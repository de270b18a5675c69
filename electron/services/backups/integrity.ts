import { backupMessages } from '../../../shared/messages/backups.ts';
import type { Finding } from '../../../shared/messages/finding.ts';
import { counted } from '../../../shared/values/words.ts';
import { openEncrypted } from '../../store/database.ts';
import type { Store } from '../../store/store.ts';
import { errorCode } from '../../store/system-error.ts';
import { isIntact } from '../contents.ts';
import { type Outcome, outcomeOf, type Workspace } from '../workspace.ts';

const mostFaults = 20;

const isDamage = (error: unknown) => /^SQLITE_(CORRUPT|NOTADB)/.test(errorCode(error) ?? '');

/** For a copy that is not a data folder's database yet. */
export function isSoundFile(file: string, key: Buffer): boolean {
  const database = openEncrypted(file, key, { fileMustExist: true });
  try {
    return database.pragma('integrity_check(1)', { simple: true }) === 'ok';
  } catch (error) {
    if (!isDamage(error)) throw error;
    return false;
  } finally {
    database.close();
  }
}

const structureFaults = (store: Store): Finding[] =>
  store
    .all<{ integrity_check: string }>(`PRAGMA integrity_check(${mostFaults})`)
    .filter((row) => row.integrity_check !== 'ok')
    .map((row) => backupMessages.structureDamaged({ fault: row.integrity_check.replace(/\s+/g, ' ').slice(0, 200) }));

const referenceFaults = (store: Store): Finding[] =>
  store
    .all<{ table: string; parent: string; count: number }>(
      'SELECT "table", parent, count(*) AS count FROM pragma_foreign_key_check GROUP BY 1, 2',
    )
    .map(({ table, parent, count }) => backupMessages.referencesBroken({ table, parent, rows: counted(count, 'row') }));

function fileFaults(workspace: Workspace, checksums: string[]): Finding[] {
  const { store } = workspace;
  const damaged = checksums.filter((sha256, index) => {
    if (index % 200 === 0) workspace.progress(`Checking stored file ${index + 1} of ${checksums.length}`);
    return !isIntact(store, sha256);
  });
  const named = 'SELECT name FROM (SELECT name, sha256 FROM files UNION ALL SELECT name, sha256 FROM attachments)';
  return damaged.map((sha256) =>
    backupMessages.fileDamaged(store.get<{ name: string }>(`${named} WHERE sha256 = ?`, sha256) ?? { name: sha256 }),
  );
}

function outcomeOfChecks(workspace: Workspace): Outcome {
  const { store } = workspace;
  workspace.progress('Checking the database');
  const structure = structureFaults(store);
  if (structure[0]) return outcomeOf(structure[0], structure);
  const checksums = store.all<{ sha256: string }>('SELECT sha256 FROM contents').map(({ sha256 }) => sha256);
  const faults = [...referenceFaults(store), ...fileFaults(workspace, checksums)];
  return outcomeOf(faults[0] ?? backupMessages.sound({ files: counted(checksums.length, 'stored file') }), faults);
}

/** Only reads, so work can go on meanwhile. */
export function checkIntegrity(workspace: Workspace): Outcome {
  try {
    return workspace.store.snapshot(() => outcomeOfChecks(workspace));
  } catch (error) {
    if (!isDamage(error)) throw error;
    const finding = backupMessages.structureDamaged({ fault: 'a page of it cannot be read' });
    return outcomeOf(finding, [finding]);
  }
}
