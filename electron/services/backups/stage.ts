import { statSync } from 'node:fs';
import { copyFile, mkdir, rm } from 'node:fs/promises';
import { join } from 'node:path';
import type { BackupFileRequest } from '../../../shared/backups/requests.ts';
import { backupMessages } from '../../../shared/messages/backups.ts';
import { Problem } from '../../../shared/messages/problem.ts';
import { databaseFile, hasDatabase } from '../../store/database.ts';
import { keyOfRecoveryKey } from '../../store/recovery-key.ts';
import { Store } from '../../store/store.ts';
import { errorCode, reasonOf, unlessMissing } from '../../store/system-error.ts';
import { adoptKey, passphraseWrapOf, readVault, unlock, vaultFile } from '../../store/vault.ts';
import { fullPath } from '../partners/paths.ts';
import { withWorkspace, type Workspace } from '../workspace.ts';
import { lockOf } from '../vault/lock.ts';
import { type Archive, extractDatabase, keyOfArchive, opensWith, readArchive } from './archive.ts';
import { isSoundFile } from './integrity.ts';
import { refusePractice } from './make.ts';

/** A data folder whose database may be missing or damaged. */
export type Place = Pick<Workspace, 'folder' | 'progress'>;

export const stagingFolder = (folder: string): string => join(folder, 'claimdesk-restoring');

interface Source {
  key: Buffer;
  madeAt: string;
  sha256?: string;
  wasLocked: boolean;
  copyTo(database: string): Promise<void> | void;
}

function keyAtHand(folder: string, passphrase: string): Buffer | undefined {
  try {
    return readVault(folder) && unlock(folder, passphrase);
  } catch (error) {
    if (!lockOf(error)) throw error;
    return undefined;
  }
}

/** One with no passphrase of its own opens as its data folder does, so that no recovery key need have been printed. */
function keyOf(archive: Archive, folder: string, passphrase: string): Buffer {
  if (archive.wrappedKey === undefined && !keyOfRecoveryKey(passphrase)) {
    const key = keyAtHand(folder, passphrase);
    if (key && opensWith(archive, key)) return key;
    throw new Problem({ ...backupMessages.needsRecoveryKey(archive), field: 'passphrase' });
  }
  if (!passphrase) throw new Problem({ ...backupMessages.needsPassphrase(), field: 'passphrase' });
  return keyOfArchive(archive, passphrase);
}

async function backupFile(path: string, folder: string, passphrase: string): Promise<Source> {
  const archive = await readArchive(path);
  return { ...archive, key: keyOf(archive, folder, passphrase), copyTo: (file) => extractDatabase(archive, file) };
}

function setAsideFolder(path: string, passphrase: string): Source {
  const key = keyOfRecoveryKey(passphrase) ?? unlock(path, passphrase);
  return {
    key,
    madeAt: statSync(databaseFile(path)).mtime.toISOString(),
    wasLocked: passphraseWrapOf(path) !== undefined,
    copyTo: (file) =>
      withWorkspace(
        path,
        () => undefined,
        (workspace) => {
          refusePractice(workspace);
          workspace.store.copyTo(file);
        },
        { key },
      ),
  };
}

export function explainUnpacking(cause: unknown, folder: string): unknown {
  return errorCode(cause) ? new Problem(backupMessages.noRoom({ folder, reason: reasonOf(cause) }), { cause }) : cause;
}

/** Checks a backup through and through, and makes a data folder of it beside the present data, which it leaves alone. */
export async function stageRestore(place: Place, request: BackupFileRequest) {
  const { passphrase } = request;
  const path = fullPath(request.path, undefined, 'path');
  const source = hasDatabase(path)
    ? setAsideFolder(path, passphrase)
    : await backupFile(path, place.folder, passphrase);
  const { key, madeAt, sha256 } = source;
  const staged = stagingFolder(place.folder);
  await rm(staged, { recursive: true, force: true });
  await mkdir(staged, { mode: 0o700 }).catch((error: unknown) => {
    throw explainUnpacking(error, place.folder);
  });
  try {
    place.progress('Unpacking the backup');
    await source.copyTo(databaseFile(staged));
    place.progress('Checking the backup');
    if (!isSoundFile(databaseFile(staged), key)) throw new Problem(backupMessages.damaged({ path }));
    new Store(staged, key).close();

    const wasLocked = source.wasLocked || passphraseWrapOf(place.folder) !== undefined;
    const staysLocked = wasLocked && passphrase !== '' && !keyOfRecoveryKey(passphrase);
    // If the key stays the same, whoever else could open the folder still can.
    await copyFile(vaultFile(place.folder), vaultFile(staged)).catch(unlessMissing);
    adoptKey(staged, key, staysLocked ? passphrase : undefined);
    const findings = wasLocked ? [backupMessages[staysLocked ? 'lockedByPassphrase' : 'passphraseDropped']()] : [];
    return { key: key.toString('hex'), madeAt, sha256, findings };
  } catch (error) {
    throw explainUnpacking(error, place.folder);
  }
}

export type Staged = Awaited<ReturnType<typeof stageRestore>>;
