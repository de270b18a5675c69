import { mkdir, rm, stat } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import type { BackupFileRequest } from '../../../shared/backups/requests.ts';
import { backupMessages } from '../../../shared/messages/backups.ts';
import { Problem } from '../../../shared/messages/problem.ts';
import { stampOf } from '../../../shared/values/dates.ts';
import { tryLock } from '../../store/lock.ts';
import { keyOfRecoveryKey } from '../../store/recovery-key.ts';
import { rename } from '../../store/rename.ts';
import { flushFolder, isDatabaseFile } from '../../store/swap.ts';
import { errorCode, reasonOf, unlessMissing } from '../../store/system-error.ts';
import { passphraseWrapOf } from '../../store/vault.ts';
import { wrapKey } from '../../store/wrap.ts';
import { isPractice } from '../office/settings.ts';
import { fullPath } from '../partners/paths.ts';
import { outcomeOf, type Workspace } from '../workspace.ts';
import { isWhole, opensWith, readArchive, signatureOf, writeArchive } from './archive.ts';
import { isSoundFile } from './integrity.ts';
import { type BackupKind, planOf } from './records.ts';

const leastPassphraseLength = 12;

export function refusePractice(workspace: Workspace): void {
  if (isPractice(workspace)) throw new Problem(backupMessages.notForPractice());
}

/** In local time, and in an order that sorts. */
export function stampForName(at: Date): string {
  const { day, time } = stampOf(at);
  return `${day}-${time}${String(at.getSeconds()).padStart(2, '0')}`;
}

export const pathIn = (folder: string, kind: BackupKind, at: Date): string =>
  join(folder, `claimdesk-${kind === 'daily' ? 'daily-' : ''}${stampForName(at)}.backup`);

/** The daily backups' passphrase, or else the data folder's own. */
export const usualWrap = (workspace: Workspace) => planOf(workspace)?.wrappedKey ?? passphraseWrapOf(workspace.folder);

export const passphraseFindings = (passphrase = '') =>
  passphrase && passphrase.length < leastPassphraseLength
    ? [backupMessages.shortPassphrase({ least: leastPassphraseLength })]
    : [];

/** A failure of the drive, in words. Anything else is returned as it is. */
function explainWriting(cause: unknown, folder: string): unknown {
  const code = errorCode(cause);
  if (!code) return cause;
  const message = /^SQLITE_(CORRUPT|NOTADB)/.test(code)
    ? backupMessages.notVerified({ folder })
    : backupMessages.notWritten({ folder, reason: reasonOf(cause) });
  return new Problem(message, { cause });
}

async function isFree(path: string, key: Buffer): Promise<boolean> {
  if (isDatabaseFile(basename(path).toLowerCase())) return false;
  const present = await stat(path).catch(unlessMissing);
  if (!present || (present.isFile() && present.size === 0)) return true;
  const archive = await readArchive(path).catch(() => undefined);
  return archive !== undefined && opensWith(archive, key);
}

interface Order {
  path: string;
  kind: BackupKind;
  at: Date;
  wrappedKey: string | undefined;
}

async function writeVerified(workspace: Workspace, { path, at, wrappedKey }: Order) {
  const { store, key } = workspace;
  const folder = dirname(path);
  await stat(folder);
  if (!(await isFree(path, key))) throw new Problem(backupMessages.placeTaken({ path }));
  // The names are the same each time, so that what a killed backup left is cleared by the next.
  const part = join(folder, `.claimdesk-${signatureOf(key, 'part').slice(0, 12)}.part`);
  const copy = `${part}-database`;
  const clear = () => Promise.all([part, copy, `${copy}-journal`].map((file) => rm(file, { force: true })));
  try {
    await clear();
    workspace.progress('Copying the database');
    store.copyTo(copy);
    const wasLocked = passphraseWrapOf(workspace.folder) !== undefined;
    await writeArchive(part, copy, key, { madeAt: at.toISOString(), wrappedKey, wasLocked });
    workspace.progress('Verifying the backup');
    const written = await readArchive(part).catch(() => undefined);
    if (!written || !(await isWhole(written)) || !isSoundFile(copy, key)) {
      throw new Problem(backupMessages.notVerified({ folder }));
    }
    await rename(part, path);
    flushFolder(folder);
    return written;
  } finally {
    await clear().catch(() => undefined);
  }
}

export async function writeBackup(workspace: Workspace, order: Order) {
  const { store } = workspace;
  const { path, kind } = order;
  const release = tryLock(workspace.folder, 'backup');
  if (!release) throw new Problem(backupMessages.underWay({ work: 'backup' }));
  try {
    const { madeAt, sha256, start, ...label } = await writeVerified(workspace, order).catch((error: unknown) => {
      throw explainWriting(error, dirname(path));
    });
    const size = start + label.size;
    store.transaction(() => {
      store.run('DELETE FROM backups WHERE path = ?', path);
      store.insert('backups', { at: madeAt, kind, path, size, sha256 });
    });
    return { path, size, madeAt };
  } finally {
    release();
  }
}

function wrapFor(workspace: Workspace, passphrase: string): string | undefined {
  if (keyOfRecoveryKey(passphrase)?.equals(workspace.key)) return usualWrap(workspace);
  const wrappedKey = passphrase ? wrapKey(workspace.key, passphrase) : usualWrap(workspace);
  if (!wrappedKey) throw new Problem({ ...backupMessages.needsPassphrase(), field: 'passphrase' });
  return wrappedKey;
}

/** A backup on demand. Given a folder, it chooses a name there. With no passphrase it takes the usual one. */
export async function makeBackup(workspace: Workspace, request: BackupFileRequest) {
  refusePractice(workspace);
  const at = new Date();
  const given = fullPath(request.path, undefined, 'path');
  const wrappedKey = wrapFor(workspace, request.passphrase);
  const isFolder = (await stat(given).catch(() => undefined))?.isDirectory();
  const path = isFolder ? pathIn(given, 'asked', at) : given;
  await makeFolder(dirname(path));
  const made = await writeBackup(workspace, { path, kind: 'asked', at, wrappedKey });
  return { ...made, ...outcomeOf(backupMessages.made({ path }), passphraseFindings(request.passphrase)) };
}

export async function makeFolder(folder: string): Promise<void> {
  await mkdir(folder, { recursive: true, mode: 0o700 }).catch((error: unknown) => {
    throw explainWriting(error, folder);
  });
}
