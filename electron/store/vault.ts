import { randomBytes } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { Problem } from '../../shared/messages/problem.ts';
import { storeMessages } from '../../shared/messages/store.ts';
import { vaultMessages } from '../../shared/messages/vault.ts';
import { explainFolderError, hasDatabase, keyIdOf } from './database.ts';
import { loadKey, loadOrCreateKey } from './key.ts';
import { whileLocked } from './lock.ts';
import { replacePrivateFile } from './new-file.ts';
import { settleFolder } from './occupancy.ts';
import { unwrapKey, unwrapUnderKey, wrapKey, type WrappedKey, wrapUnderKey } from './wrap.ts';

const vaultSchema = z.object({
  keyId: z.string(),
  /** One for each user or computer that opens the folder. Empty while there is a passphrase. */
  underUserKeys: z.array(z.string()),
  underPassphrase: z.string().optional(),
  recoveryKeyShownAt: z.string().optional(),
  /** Set once the database exists, so that a lost one is not taken for a new office. */
  isBegun: z.boolean().optional(),
});

/** A data folder's key, kept only wrapped. */
type Vault = z.infer<typeof vaultSchema>;

export const vaultFile = (folder: string): string => join(folder, 'vault.json');

/** `undefined` when the file is missing or damaged. */
export function readVault(folder: string): Vault | undefined {
  if (!existsSync(vaultFile(folder))) return undefined;
  const text = readFileSync(vaultFile(folder), 'utf8');
  try {
    return vaultSchema.parse(JSON.parse(text.trim()));
  } catch {
    return undefined;
  }
}

export const passphraseWrapOf = (folder: string): WrappedKey | undefined => readVault(folder)?.underPassphrase;

const writeVault = (folder: string, vault: Vault) =>
  replacePrivateFile(vaultFile(folder), `${JSON.stringify(vault, null, 2)}\n`);

function changing<Result>(folder: string, change: () => Result): Result {
  try {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    return whileLocked(folder, 'vault', change);
  } catch (error) {
    throw explainFolderError(error, folder);
  }
}

/** The key is on disk before the database is begun, so a database without one has lost it. */
const vaultOf = (folder: string): Vault =>
  changing(folder, () => {
    const made = readVault(folder);
    if (made) return made;
    if (hasDatabase(folder) || existsSync(vaultFile(folder))) {
      throw new Problem(vaultMessages.vaultUnreadable({ path: vaultFile(folder) }));
    }
    const key = randomBytes(32);
    const vault = { keyId: keyIdOf(key), underUserKeys: [wrapUnderKey(key, loadOrCreateKey().key)] };
    writeVault(folder, vault);
    return vault;
  });

function openWithPassphrase(folder: string, wrapped: WrappedKey, passphrase: string | undefined): Buffer {
  if (!passphrase) throw new Problem(vaultMessages.passphraseNeeded({ folder }));
  const key = unwrapKey(wrapped, passphrase);
  if (!key) throw new Problem({ ...vaultMessages.wrongPassphrase(), field: 'passphrase' });
  return key;
}

function openWithUserKey(folder: string, wraps: WrappedKey[]): Buffer {
  const user = loadKey();
  const key = user && wraps.map((wrapped) => unwrapUnderKey(wrapped, user.key)).find(Boolean);
  if (!key) throw new Problem(vaultMessages.keyMissing({ folder }));
  return key;
}

/** The data key of a folder. A new folder is given one; one that has data never is. */
export function unlock(folder: string, passphrase = process.env.CLAIMDESK_PASSPHRASE): Buffer {
  try {
    settleFolder(folder);
    const { underPassphrase, underUserKeys } = readVault(folder) ?? vaultOf(folder);
    return underPassphrase
      ? openWithPassphrase(folder, underPassphrase, passphrase)
      : openWithUserKey(folder, underUserKeys);
  } catch (error) {
    throw explainFolderError(error, folder);
  }
}

function withUserKey(wraps: WrappedKey[], key: Buffer): WrappedKey[] {
  const user = loadOrCreateKey().key;
  return wraps.some((wrapped) => unwrapUnderKey(wrapped, user)) ? wraps : [...wraps, wrapUnderKey(key, user)];
}

/** Keeps `key` as the folder's key: under the passphrase alone or, with none, under this user's key. */
export function adoptKey(folder: string, key: Buffer, passphrase?: string): void {
  const keyId = keyIdOf(key);
  changing(folder, () => {
    const found = readVault(folder);
    const before = found?.keyId === keyId ? found : undefined;
    const wraps = passphrase
      ? { underUserKeys: [], underPassphrase: wrapKey(key, passphrase) }
      : { underUserKeys: withUserKey(before?.underUserKeys ?? [], key) };
    const vault = { keyId, ...wraps, recoveryKeyShownAt: before?.recoveryKeyShownAt, isBegun: hasDatabase(folder) };
    // Data that a restore set aside has a copy of this file, which would still give the key away.
    const copies = readdirSync(folder).filter((name) => readVault(join(folder, name))?.keyId === keyId);
    for (const name of [...copies, '.']) writeVault(join(folder, name), vault);
  });
}

function note(folder: string, facts: Partial<Vault>): void {
  changing(folder, () => {
    const vault = readVault(folder);
    if (vault) writeVault(folder, { ...vault, ...facts });
  });
}

export const noteRecoveryKeyShown = (folder: string, at: string): void => note(folder, { recoveryKeyShownAt: at });

/** An empty database in the place of a lost one would look like an office that never billed. */
export function refuseLostDatabase(folder: string): void {
  if (readVault(folder)?.isBegun && !hasDatabase(folder)) throw new Problem(storeMessages.lost({ folder }));
}

export function noteBegun(folder: string): void {
  const vault = readVault(folder);
  if (vault && !vault.isBegun) note(folder, { isBegun: true });
}
