import { zipSync } from 'fflate';
import { partnerMessages } from '../../../shared/messages/partners.ts';
import { Problem } from '../../../shared/messages/problem.ts';
import { settingsOf } from '../../../shared/partners/presets/index.ts';
import type { Profile } from '../../../shared/partners/profile.ts';
import { type Chunks, peek, startOf } from '../../../shared/x12/input/chunks.ts';
import { isPacked, openInput } from '../../../shared/x12/input/open.ts';
import { isOpenpgpMessage } from '../keys/sniff.ts';

/** What a stored file has in ISA04. Letters, because any mark might be a delimiter. */
export const passwordMask = 'XXXXXXXXXX';

/** Changes a file's text, or that of each file in an archive. Bytes that need no change are returned as they are. */
function withTextChanged(bytes: Uint8Array, change: (text: string) => string, mtime = new Date()): Uint8Array {
  const parts = openInput([bytes]).parts.map(({ name, chunks }) => {
    const before = Buffer.concat([...chunks]).toString('latin1');
    return { name, before, after: change(before) };
  });
  if (parts.every(({ before, after }) => before === after)) return bytes;
  const entries = parts.map(({ name, after }) => [name ?? '', Buffer.from(after, 'latin1')] as const);
  const [plain] = entries.filter(([name]) => name === '');
  return plain?.[1] ?? zipSync(Object.fromEntries(entries), { mtime });
}

/** Any ISA up to the end of its fourth element, even one that has lost its padding or is quoted in a report. */
const isaPassword = /(ISA([^\w\s])\d\d\2(?:(?!\2).){0,10}\2\d\d\2)((?:(?!\2).){1,10})(?=\2)/g;

/** More than the pattern can span. */
const isaPasswordRoom = 64;

const withIsaMasked = (text: string) =>
  text.replace(isaPassword, (whole, start: string, _separator, value: string) =>
    /^[0 ]*$/.test(value) ? whole : start + passwordMask.slice(0, value.length),
  );

/** The end of each chunk waits for the next, which may finish an ISA. */
function* chunksWithIsaMasked(chunks: Chunks): Generator<Uint8Array> {
  let waiting = '';
  for (const { buffer, byteOffset, length } of chunks) {
    const text = withIsaMasked(waiting + Buffer.from(buffer, byteOffset, length).toString('latin1'));
    waiting = text.slice(-isaPasswordRoom);
    yield Buffer.from(text.slice(0, -isaPasswordRoom), 'latin1');
  }
  yield Buffer.from(waiting, 'latin1');
}

/** Takes the password out of a file before it is stored. A report in words can be searched only when it is given. */
export function withoutPassword(profile: Profile, bytes: Uint8Array, password?: string): Uint8Array {
  if (!settingsOf(profile).hasEnvelopePassword) return bytes;
  function mask(text: string) {
    // Any change would spoil it. Its contents are masked when it is opened.
    if (isOpenpgpMessage(Buffer.from(text.slice(0, 1024), 'latin1'))) return text;
    const masked = withIsaMasked(text);
    // In X12 the same characters may just as well be a name or an amount.
    const isX12 = /^\W*ISA\W/.test(text);
    return password && !isX12 ? masked.replaceAll(password, passwordMask) : masked;
  }
  // A fixed date, so that an archive that comes twice has one digest.
  return withTextChanged(bytes, mask, new Date(2000, 0, 1));
}

/** The same for a file as it streams by. Only an archive is held whole. */
export function* chunksWithoutPassword(profile: Profile, chunks: Chunks): Generator<Uint8Array> {
  const { start, all } = peek(chunks, 1024);
  if (!settingsOf(profile).hasEnvelopePassword || isOpenpgpMessage(start)) yield* all;
  else if (isPacked(start)) yield withoutPassword(profile, startOf(all, Infinity));
  else yield* chunksWithIsaMasked(all);
}

export function checkEnvelopePassword({ name }: Profile, password: string, delimiters: string[]): void {
  if (!delimiters.some((mark) => password.includes(mark))) return;
  const finding = partnerMessages.unsendablePassword({ name, marks: delimiters.join(' ') });
  throw new Problem({ ...finding, field: 'submitter.password' });
}

const passwordStart = 21;
const passwordEnd = passwordStart + passwordMask.length;
const delimiterPlaces = [3, 82, 104, 105];

/** A built file as it leaves. The result is never stored. */
export const withPassword = (profile: Profile, bytes: Uint8Array, password: string | undefined): Uint8Array =>
  withTextChanged(bytes, (text) => {
    if (text.slice(passwordStart, passwordEnd) !== passwordMask) return text;
    if (!password) throw new Problem(partnerMessages.noEnvelopePassword({ id: profile.id, name: profile.name }));
    checkEnvelopePassword(
      profile,
      password,
      delimiterPlaces.map((place) => text.charAt(place)),
    );
    return text.slice(0, passwordStart) + password.padEnd(passwordMask.length) + text.slice(passwordEnd);
  });
