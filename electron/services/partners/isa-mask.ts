import { BLOCK_SIZE, utf16Kind } from '../../../shared/x12/decode.ts';
import { HEADER_ROOM } from '../../../shared/x12/header.ts';
import type { Chunks } from '../../../shared/x12/input/chunks.ts';
import { ebcdicDecoderFor } from '../../../shared/x12/input/ebcdic.ts';

/** What a stored file has in ISA04. Letters, because any mark might be a delimiter. */
export const passwordMask = 'XXXXXXXXXX';

/** Every character has the same width, so a place in the text is a place in the bytes. */
export interface Encoding {
  read: (bytes: Buffer) => string;
  write: (text: string) => Buffer;
}

const nodeEncoding = (name: BufferEncoding): Encoding => ({
  read: (bytes) => bytes.toString(name),
  write: (text) => Buffer.from(text, name),
});

const swapped = (bytes: Buffer) => Buffer.from(bytes.subarray(0, bytes.length - (bytes.length % 2))).swap16();

const littleEndian = nodeEncoding('utf16le');
const bigEndian: Encoding = {
  read: (bytes) => littleEndian.read(swapped(bytes)),
  write: (text) => swapped(littleEndian.write(text)),
};

/** The one that the X12 reader would take a file that starts so to be in. */
export function encodingOf(start: Uint8Array): Encoding {
  const utf16 = utf16Kind(start);
  if (utf16) return utf16 === 'utf-16le' ? littleEndian : bigEndian;
  const read = ebcdicDecoderFor(start.subarray(0, BLOCK_SIZE));
  if (!read) return nodeEncoding('latin1');
  const page = read(Uint8Array.from({ length: 256 }, (_, byte) => byte));
  return { read, write: (text) => Buffer.from(Array.from(text, (character) => page.indexOf(character))) };
}

const wrap = String.raw`[\r\n]{0,3}`;
/** In UTF-8 it may be several bytes. */
const separator = String.raw`([\xc2-\xef][\x80-\xbf]{1,2}|[^A-Za-z\d \r\n])`;
const padding = String.raw`[ \r\n]{0,8}`;
const element = String.raw`(?:(?!\1)[^]){0,64}`;

/**
 * Any ISA up to the end of its fourth element, even one that is wrapped, wrongly padded or quoted in a report. The zero
 * that begins every ISA01 tells it from a claim number that ends in those letters.
 */
const isaPassword = new RegExp(
  [
    ['I', 'S', 'A', separator, '0', String.raw`\d${padding}\1${element}\1`, String.raw`\d`, String.raw`\d`].join(wrap),
    String.raw`${padding}\1(${element})(?=\1)`,
  ].join(''),
  'g',
);

/** Overwrites each password where it stands, and leaves the line breaks in it. */
export function maskIsa(bytes: Buffer, { read, write }: Encoding): void {
  const letter = write(passwordMask.charAt(0));
  for (const { index, 0: whole, 2: password = '' } of read(bytes).matchAll(isaPassword)) {
    if (/^[0 \r\n]*$/.test(password)) continue;
    const start = index + whole.length - password.length;
    for (const character of password.matchAll(/[^\r\n]/g)) bytes.set(letter, (start + character.index) * letter.length);
  }
}

/** The end of each chunk waits for the next, which may finish an ISA. */
export function* chunksWithIsaMasked(chunks: Chunks, encoding: Encoding): Generator<Uint8Array> {
  const width = encoding.write(' ').length;
  let waiting = new Uint8Array();
  for (const chunk of chunks) {
    const bytes = Buffer.concat([waiting, chunk]);
    maskIsa(bytes, encoding);
    const settled = Math.max(Math.floor(bytes.length / width) - HEADER_ROOM, 0) * width;
    waiting = bytes.subarray(settled);
    yield bytes.subarray(0, settled);
  }
  yield waiting;
}
