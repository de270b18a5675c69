import { zipSync } from 'fflate';
import { partnerMessages } from '../../../shared/messages/partners.ts';
import { Problem } from '../../../shared/messages/problem.ts';
import { settingsOf } from '../../../shared/partners/presets/index.ts';
import type { Profile } from '../../../shared/partners/profile.ts';
import { BLOCK_SIZE } from '../../../shared/x12/decode.ts';
import { type Chunks, peek, startOf } from '../../../shared/x12/input/chunks.ts';
import { isPacked, openInput } from '../../../shared/x12/input/open.ts';
import { isOpenpgpMessage } from '../keys/sniff.ts';
import { chunksWithIsaMasked, encodingOf, maskIsa, passwordMask } from './isa-mask.ts';

/** Changes a file, or each file in an archive. Bytes that need no change are returned as they are. */
function withPartsChanged(bytes: Uint8Array, change: (part: Buffer) => Buffer, mtime = new Date()): Uint8Array {
  const parts = openInput([bytes]).parts.map(({ name, chunks }) => {
    const before = Buffer.concat([...chunks]);
    return { name, before, after: change(before) };
  });
  if (parts.every(({ before, after }) => before.equals(after))) return bytes;
  const entries = parts.map(({ name, after }) => [name ?? '', after] as const);
  const [plain] = entries.filter(([name]) => name === '');
  return plain?.[1] ?? zipSync(Object.fromEntries(entries), { mtime });
}

function masked(part: Buffer, password: string | undefined): Buffer {
  const start = part.subarray(0, 1024);
  // Any change would spoil it. Its contents are masked when it is opened.
  if (isOpenpgpMessage(start)) return part;
  const encoding = encodingOf(part);
  const bytes = Buffer.from(part);
  maskIsa(bytes, encoding);
  // In X12 the same characters may just as well be a name or an amount.
  if (!password || /^\W*ISA\W/.test(encoding.read(start))) return bytes;
  const written = (text: string) => encoding.write(text).toString('latin1');
  return Buffer.from(bytes.toString('latin1').replaceAll(written(password), written(passwordMask)), 'latin1');
}

/** Takes the password out of a file before it is stored. A report in words can be searched only when it is given. */
export function withoutPassword(profile: Profile, bytes: Uint8Array, password?: string): Uint8Array {
  if (!settingsOf(profile).hasEnvelopePassword) return bytes;
  // A fixed date, so that an archive that comes twice has one digest.
  return withPartsChanged(bytes, (part) => masked(part, password), new Date(2000, 0, 1));
}

/** The same for a file as it streams by. Only an archive is held whole. */
export function* chunksWithoutPassword(profile: Profile, chunks: Chunks): Generator<Uint8Array> {
  const { start, all } = peek(chunks, BLOCK_SIZE);
  if (!settingsOf(profile).hasEnvelopePassword || isOpenpgpMessage(start)) yield* all;
  else if (isPacked(start)) yield withoutPassword(profile, startOf(all, Infinity));
  else yield* chunksWithIsaMasked(all, encodingOf(start));
}

export function checkEnvelopePassword({ name }: Profile, password: string, delimiters: string[]): void {
  if (!delimiters.some((mark) => password.includes(mark))) return;
  const finding = partnerMessages.unsendablePassword({ name, marks: delimiters.join(' ') });
  throw new Problem({ ...finding, field: 'submitter.password' });
}

const isaLength = 106;
const passwordStart = 21;
const passwordEnd = passwordStart + passwordMask.length;
const delimiterPlaces = [3, 82, 104, 105];

/** A built file as it leaves. The result is never stored. */
export const withPassword = (profile: Profile, bytes: Uint8Array, password: string | undefined): Uint8Array =>
  withPartsChanged(bytes, (part) => {
    const isa = part.toString('latin1', 0, isaLength);
    if (isa.slice(passwordStart, passwordEnd) !== passwordMask) return part;
    if (!password) throw new Problem(partnerMessages.noEnvelopePassword({ id: profile.id, name: profile.name }));
    checkEnvelopePassword(
      profile,
      password,
      delimiterPlaces.map((place) => isa.charAt(place)),
    );
    const padded = Buffer.from(password.padEnd(passwordMask.length), 'latin1');
    return Buffer.concat([part.subarray(0, passwordStart), padded, part.subarray(passwordEnd)]);
  });
