import type { KeyKind } from '../../../shared/keys/kinds.ts';
import { keyRingMessages } from '../../../shared/messages/keys.ts';
import { Problem } from '../../../shared/messages/problem.ts';
import type { Key } from '../../channels/channel.ts';
import { sealText, unsealText } from '../sealing.ts';
import { now, type Workspace } from '../workspace.ts';

interface KeyFacts {
  fingerprint: string;
  /** Whose it says it is. */
  subject: string;
  algorithm: string;
  expiresAt: string | null;
}

/** A key as it was just read or made. */
export type NewKey = Key & KeyFacts;

export interface Entry extends KeyFacts {
  name: string;
  kind: KeyKind;
  publicText: string;
  sealed: Uint8Array | null;
}

const entries = `SELECT name, kind, fingerprint, subject, algorithm, expires_at AS expiresAt,
  public_text AS publicText, sealed FROM keys`;

export const allEntries = ({ store }: Workspace): Entry[] => store.all<Entry>(`${entries} ORDER BY name`);

export const findEntry = ({ store }: Workspace, name: string): Entry | undefined =>
  store.get<Entry>(`${entries} WHERE name = ?`, name);

export function entryNamed(workspace: Workspace, name: string): Entry {
  const entry = findEntry(workspace, name);
  if (!entry) throw new Problem(keyRingMessages.unknown({ name }));
  return entry;
}

const labelOf = (fingerprint: string) => `key ring/${fingerprint}`;

export async function keyNamed(workspace: Workspace, name: string): Promise<Key> {
  const { kind, publicText, sealed, fingerprint } = entryNamed(workspace, name);
  if (!sealed) return { kind, publicText };
  const privateText = await unsealText(workspace, sealed, labelOf(fingerprint));
  if (!privateText) throw new Problem(keyRingMessages.unsealable({ name }));
  return { kind, publicText, privateText };
}

export const entryOf = async (workspace: Workspace, name: string, { privateText, ...key }: NewKey): Promise<Entry> => ({
  ...key,
  name,
  sealed: privateText ? await sealText(workspace, privateText, labelOf(key.fingerprint)) : null,
});

/** The same key again may bring its private part or a later expiry. Another key never takes its place. */
export function putEntry(workspace: Workspace, entry: Entry): void {
  const { name, kind, fingerprint, subject, algorithm, expiresAt, publicText, sealed } = entry;
  const changed = workspace.store.run(
    `INSERT INTO keys (name, kind, fingerprint, subject, algorithm, expires_at, added_at, public_text, sealed)
     VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)
     ON CONFLICT DO UPDATE SET subject = excluded.subject, expires_at = excluded.expires_at,
       public_text = excluded.public_text, sealed = coalesce(excluded.sealed, sealed)
     WHERE fingerprint = excluded.fingerprint`,
    ...[name, kind, fingerprint, subject, algorithm, expiresAt, now(), publicText, sealed],
  );
  if (changed === 0) throw new Problem({ ...keyRingMessages.nameTaken({ name }), field: 'name' });
}
