/**
 * Bytes to text. A byte that is not part of valid UTF-8 is held as a lone surrogate (U+DC80 to U+DCFF) until its
 * segment is known: in text it is Windows-1252, and in a binary payload it is itself.
 */

import { blocksOf, joined } from './input/chunks.ts';
import { ebcdicDecoderFor } from './input/ebcdic.ts';

/** The encoding is told from the first block. */
export const BLOCK_SIZE = 65_536;
const UNITS_IN_CALL = 8192;
const HELD_BYTE = 0xdc00;

/** Windows-1252 from 0x80 to 0x9F. Above that it equals Unicode. */
const windows1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

const strictUtf8 = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });

/** With no byte-order mark, UTF-16 shows as a zero in every other byte. */
export function utf16Kind(start: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (start[0] === 0xff && start[1] === 0xfe) return 'utf-16le';
  if (start[0] === 0xfe && start[1] === 0xff) return 'utf-16be';
  const sample = start.subarray(0, 128);
  const zeros = (parity: number) => sample.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  const lean = (zeros(1) - zeros(0)) / sample.length;
  if (lean > 0.25) return 'utf-16le';
  return lean < -0.25 ? 'utf-16be' : undefined;
}

const isContinuation = (byte = 0) => (byte & 0xc0) === 0x80;
const sequenceLength = (lead: number) => (lead >= 0xf0 ? 4 : lead >= 0xe0 ? 3 : 2);
const smallestCodePoints = [0, 0, 0x80, 0x800, 0x10000];

/** The character of the valid multi-byte sequence that starts here, if there is one. */
function codePointAt(bytes: Uint8Array, start: number): number | undefined {
  const lead = bytes[start] ?? 0;
  if (lead < 0xc2 || lead > 0xf4) return undefined;
  const length = sequenceLength(lead);
  let code = lead & (0x7f >> length);
  for (let index = start + 1; index < start + length; index++) {
    if (!isContinuation(bytes[index])) return undefined;
    code = (code << 6) | ((bytes[index] ?? 0) & 0x3f);
  }
  const isSurrogate = code >= 0xd800 && code <= 0xdfff;
  return code < (smallestCodePoints[length] ?? 0) || code > 0x10ffff || isSurrogate ? undefined : code;
}

/** Of code units, whatever they are: a `TextDecoder` would replace the held bytes. */
function textOfUnits(units: Uint16Array): string {
  const parts: string[] = [];
  for (let from = 0; from < units.length; from += UNITS_IN_CALL) {
    parts.push(Reflect.apply(String.fromCharCode, undefined, units.subarray(from, from + UNITS_IN_CALL)) as string);
  }
  return parts.join('');
}

function mixedText(bytes: Uint8Array): string {
  const units = new Uint16Array(bytes.length);
  let length = 0;
  for (let index = 0; index < bytes.length; index++) {
    const byte = bytes[index] ?? 0;
    const code = byte < 0x80 ? byte : codePointAt(bytes, index);
    if (code === undefined) units[length++] = HELD_BYTE + byte;
    else if (code <= 0xffff) units[length++] = code;
    else for (const half of [0, 1]) units[length++] = String.fromCodePoint(code).charCodeAt(half);
    if (code !== undefined && code >= 0x80) index += sequenceLength(byte) - 1;
  }
  return textOfUnits(units.subarray(0, length));
}

function utf8Text(bytes: Uint8Array): string {
  try {
    return strictUtf8.decode(bytes);
  } catch {
    return mixedText(bytes);
  }
}

/** Where to cut so that a character that the next block may finish is left for it. */
function wholeLength(bytes: Uint8Array): number {
  for (let index = bytes.length - 1; index >= 0 && index >= bytes.length - 3; index--) {
    const byte = bytes[index] ?? 0;
    if (!isContinuation(byte)) return byte >= 0xc2 ? index : bytes.length;
  }
  return bytes.length;
}

/** For the encodings that do not extend ASCII. */
function foreignDecoderFor(start: Uint8Array): ((block: Uint8Array) => string) | undefined {
  const kind = utf16Kind(start);
  if (!kind) return ebcdicDecoderFor(start);
  const utf16 = new TextDecoder(kind);
  return (block) => utf16.decode(block, { stream: true });
}

export function* decode(chunks: Iterable<Uint8Array>): Generator<string, void> {
  let foreign: ReturnType<typeof foreignDecoderFor>;
  let isFirst = true;
  let carried = new Uint8Array();
  for (const block of blocksOf(chunks, BLOCK_SIZE)) {
    if (isFirst) foreign = foreignDecoderFor(block);
    isFirst = false;
    if (foreign) {
      yield foreign(block);
      continue;
    }
    const bytes = carried.length > 0 ? joined([carried, block]) : block;
    const length = wholeLength(bytes);
    carried = bytes.slice(length);
    yield utf8Text(bytes.subarray(0, length));
  }
  yield utf8Text(carried);
}

const heldBytes = /[\udc80-\udcff]/gu;

/** Reads held bytes as Windows-1252. */
export const asText = (text: string): string =>
  text.replace(heldBytes, (held) => {
    const byte = held.charCodeAt(0) - HELD_BYTE;
    return windows1252[byte - 0x80] ?? String.fromCharCode(byte);
  });

const isHeld = (code: number) => code >= HELD_BYTE + 0x80 && code <= HELD_BYTE + 0xff;

/** How many bytes a character was decoded from. */
export const byteCountOf = (code: number): number =>
  code < 0x80 || isHeld(code) ? 1 : code < 0x800 ? 2 : code <= 0xffff ? 3 : 4;

const leadBits = [0, 0, 0xc0, 0xe0, 0xf0];

/** The bytes that the text was decoded from, one character for each. */
export function asBytes(text: string): string {
  const parts: string[] = [];
  const bytes = new Uint16Array(UNITS_IN_CALL);
  for (let index = 0; index < text.length;) {
    let length = 0;
    while (index < text.length && length <= bytes.length - 4) {
      const code = text.codePointAt(index) ?? 0;
      const count = byteCountOf(code);
      bytes[length++] = count === 1 ? code & 0xff : (leadBits[count] ?? 0) | (code >> (6 * (count - 1)));
      for (let shift = 6 * (count - 2); shift >= 0; shift -= 6) bytes[length++] = 0x80 | ((code >> shift) & 0x3f);
      index += code > 0xffff ? 2 : 1;
    }
    parts.push(textOfUnits(bytes.subarray(0, length)));
  }
  return parts.join('');
}
