import type { Key as OpenpgpKey } from 'openpgp';
import type { Finding } from '../../../shared/messages/finding.ts';
import { keyRingMessages } from '../../../shared/messages/keys.ts';
import { Problem } from '../../../shared/messages/problem.ts';
import type { Profile } from '../../../shared/partners/profile.ts';
import { type Chunks, peek, startOf } from '../../../shared/x12/input/chunks.ts';
import { openInput } from '../../../shared/x12/input/open.ts';
import type { NamedBytes } from '../../channels/channel.ts';
import { type Json, parsed } from '../../store/store.ts';
import { keepContents } from '../contents.ts';
import { fileChunks, fileRow, readableChunks } from '../inbox/files.ts';
import { withoutPassword } from '../partners/envelope-password.ts';
import { profileOf } from '../partners/profiles.ts';
import { openSecrets } from '../partners/secrets.ts';
import { textOf } from '../raw-view.ts';
import type { Workspace } from '../workspace.ts';
import { allEntries, entryNamed, keyNamed } from './ring.ts';
import { armorStart, isOpenpgpMessage } from './sniff.ts';

interface Contents {
  bytes: Uint8Array;
  findings: Finding[];
}

/** The OpenPGP message that a file is, or that is alone in an archive. */
function messageIn(file: Chunks): Uint8Array | undefined {
  const [only, another] = openInput(file).parts;
  if (!only || another) return undefined;
  const { start, all } = peek(only.chunks, 1024);
  return isOpenpgpMessage(start) ? startOf(all, Infinity) : undefined;
}

async function contentsOf(workspace: Workspace, profile: Profile, file: NamedBytes): Promise<Contents> {
  const { readRingKey, unwrap } = await import('./openpgp.ts');
  const { partnerKey, signerKey: name = partnerKey, requireSignature } = profile.openpgp ?? {};
  async function own(isWanted: (key: OpenpgpKey) => boolean) {
    const keys = [];
    for (const entry of allEntries(workspace)) {
      if (entry.kind !== 'openpgp' || !entry.sealed || !isWanted(await readRingKey(entry.publicText))) continue;
      keys.push(await readRingKey((await keyNamed(workspace, entry.name)).privateText ?? ''));
    }
    return keys;
  }
  const partner = name ? await readRingKey(entryNamed(workspace, name).publicText) : undefined;
  const open = ({ bytes }: { bytes: Uint8Array }) => {
    const text = armorStart.test(textOf(bytes.subarray(0, 1024))) ? textOf(bytes) : undefined;
    return unwrap({ name: file.name, bytes }, text?.slice(text.indexOf('-----BEGIN')), { own, partner });
  };
  let opened = await open(file);
  // Some partners sign a file in one step and encrypt the result in another.
  if (opened.signers.length === 0 && isOpenpgpMessage(opened.bytes)) opened = await open(opened);

  const { bytes, signers, isVerified } = opened;
  const values = { file: file.name, name: name ?? '', signers: signers.join(', ') };
  if (isVerified) return { bytes, findings: [keyRingMessages.signatureGood(values)] };
  if (signers.length > 0 && name) throw new Problem(keyRingMessages.otherSigner(values));
  if (requireSignature) throw new Problem(keyRingMessages.unsigned(values));
  return { bytes, findings: signers.length > 0 ? [keyRingMessages.signatureUnchecked(values)] : [] };
}

/**
 * Opens a stored file that came under OpenPGP, and keeps its contents, or the reason for refusing it, beside it.
 * Posting is one transaction, which cannot wait for cryptography, so this comes before it. Other files are left alone.
 */
export async function unwrapFile(workspace: Workspace, file: number): Promise<void> {
  const { store } = workspace;
  if (store.get('SELECT 1 FROM unwrapped_files WHERE file = ? AND sha256 IS NOT NULL', file)) return;
  const message = messageIn(fileChunks(workspace, file));
  if (!message) return;
  const { name, partner } = fileRow(workspace, file);
  const profile = profileOf(workspace, partner);
  const note = (sha256: string | null, findings: Finding[]) =>
    store.run('INSERT OR REPLACE INTO unwrapped_files VALUES (?, ?, ?)', file, sha256, JSON.stringify(findings));
  try {
    const contents = await contentsOf(workspace, profile, { name, bytes: message });
    const bytes = withoutPassword(profile, contents.bytes, (await openSecrets(workspace, profile)).envelopePassword);
    store.transaction(() => note(keepContents(store, [bytes]).sha256, contents.findings));
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
    note(null, [error.finding]);
  }
}

/** What there is to post in a stored file. Throws if `unwrapFile` refused it, or it lacks a signature that it needs. */
export function postableContents(workspace: Workspace, profile: Profile, file: number) {
  const row = workspace.store.get<{ sha256: string | null; findings: Json<Finding[]> }>(
    'SELECT sha256, findings FROM unwrapped_files WHERE file = ?',
    file,
  );
  const findings = row ? parsed(row.findings) : [];
  const { name, origin } = fileRow(workspace, file);
  if (!row?.sha256) {
    if (findings[0]) throw new Problem(findings[0]);
    if (origin === 'collected' && profile.openpgp?.requireSignature) {
      throw new Problem(keyRingMessages.unsigned({ file: name }));
    }
  }
  return { chunks: readableChunks(workspace, file), findings };
}
