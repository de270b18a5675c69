import type { Message } from '../../../shared/messages/catalogue.ts';
import { Problem } from '../../../shared/messages/problem.ts';
import { vaultMessages } from '../../../shared/messages/vault.ts';
import { databaseFile, explainFolderError, openEncrypted, hasDatabase } from '../../store/database.ts';
import { settleFolder } from '../../store/occupancy.ts';
import { keyOfRecoveryKey } from '../../store/recovery-key.ts';
import { unlock } from '../../store/vault.ts';
import { note, writeBacklog } from '../audit/backlog.ts';
import type { Desk } from '../desk.ts';
import { openWorkspace, type Outcome } from '../workspace.ts';
import { lockOf } from './lock.ts';
import { setPassphrase } from './protection.ts';

function keyThatOpens(folder: string, recoveryKey: string): Buffer {
  const key = keyOfRecoveryKey(recoveryKey);
  if (!key) throw new Problem({ ...vaultMessages.notRecoveryKey(), field: 'recoveryKey' });
  try {
    settleFolder(folder);
    if (!hasDatabase(folder)) throw new Problem(vaultMessages.nothingToRecover({ folder }));
    openEncrypted(databaseFile(folder), key).close();
    return key;
  } catch (error) {
    if (!lockOf(error)) throw explainFolderError(error, folder);
    throw new Problem({ ...vaultMessages.otherRecoveryKey({ folder }), field: 'recoveryKey' });
  }
}

/** Proves a recovery key on the database, and only then keeps it: under a new passphrase, or this user's key. */
export function recover(
  folder: string,
  given: { recoveryKey: string; passphrase?: string },
): Outcome & { key: Buffer } {
  const key = keyThatOpens(folder, given.recoveryKey);
  const workspace = openWorkspace(folder, undefined, { key });
  try {
    const outcome = setPassphrase(workspace, given);
    note(workspace, { action: 'changed', operation: 'use recovery key' });
    writeBacklog(workspace);
    return { key, ...outcome };
  } finally {
    workspace.store.close();
  }
}

/** With a recovery key, the passphrase is a new one. With neither, the stored key is looked for again. */
export function unlockDesk(desk: Desk, given: { recoveryKey?: string; passphrase?: string }): Message | undefined {
  if (!desk.lock()) return undefined;
  const { recoveryKey, passphrase } = given;
  const recovered = recoveryKey === undefined ? undefined : recover(desk.folder, { recoveryKey, passphrase });
  desk.unlock(recovered?.key ?? unlock(desk.folder, passphrase));
  return recovered?.notice;
}
