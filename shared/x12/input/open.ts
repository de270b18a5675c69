import type { Message } from '../../messages/catalogue.ts';
import { Problem } from '../../messages/problem.ts';
import { x12Messages } from '../../messages/x12.ts';
import { limits, MEGABYTE } from '../limits.ts';
import { joined, peek } from './chunks.ts';
import { checkArchiveSize, type Entry } from './entry.ts';
import { gzipEntries } from './gzip.ts';
import { zipEntries } from './zip.ts';

/** The file itself, or one of an archive's files, which has a name. */
export interface Part {
  name?: string;
  chunks: Iterable<Uint8Array>;
}

/** A refused file has no parts, and neither has a document that is only built as a zip. */
export interface Input {
  parts: Part[];
  refusal?: Message;
}

const SIGNATURE_LENGTH = 4;

const hasAt = (bytes: Uint8Array, offset: number, signature: string) =>
  String.fromCharCode(...bytes.subarray(offset, offset + signature.length)) === signature;

const unpackers = [
  { signature: 'PK\x03\x04', entriesOf: zipEntries },
  { signature: '\x1f\x8b\x08', entriesOf: gzipEntries },
];

const unpackerFor = (start: Uint8Array) => unpackers.find(({ signature }) => hasAt(start, 0, signature));

/** Whether these first bytes are those of a zip or gzip file. */
export const isPacked = (start: Uint8Array): boolean => unpackerFor(start) !== undefined;

/** Of a zip, the first name is all that is at hand; a workbook in an archive is just another file. */
function isArchive(start: Uint8Array): boolean {
  const isDocument = ['[Content_Types]', '_rels/', 'docProps/', 'xl/', 'mimetype'].some((name) =>
    hasAt(start, 30, name),
  );
  const isOtherKind = hasAt(start, 0, '7z\xbc\xaf') || hasAt(start, 0, 'Rar!\x1a') || hasAt(start, 257, 'ustar');
  return isOtherKind || (isPacked(start) && !isDocument);
}

/** Unpacks once without keeping anything, so that nothing is read, and perhaps posted, from an unsound archive. */
function checkEntry({ name, chunks }: Entry) {
  const { start, all } = peek(chunks(), 512);
  if (isArchive(start)) throw new Problem(x12Messages.archiveNested({ name }));
  const rest = all[Symbol.iterator]();
  while (!rest.next().done);
}

/** The one way in for bytes: a zip or gzip file gives its files in order, and anything else gives itself. */
export function openInput(chunks: Iterable<Uint8Array>): Input {
  const { start, all } = peek(chunks, SIGNATURE_LENGTH);
  if (start.length === 0) return { parts: [], refusal: x12Messages.emptyFile() };
  const unpacker = unpackerFor(start);
  if (!unpacker) return { parts: [{ chunks: all }] };
  // A zip's directory is at its end, so an archive is held whole.
  const held: Uint8Array[] = [];
  let size = 0;
  for (const chunk of all) {
    held.push(new Uint8Array(chunk));
    if ((size += chunk.length) > limits.archiveMegabytes * MEGABYTE) break;
  }
  try {
    checkArchiveSize(size);
    const entries = unpacker.entriesOf(joined(held)) ?? [];
    entries.forEach(checkEntry);
    return { parts: entries.map(({ name, chunks }) => ({ name, chunks: chunks() })) };
  } catch (error) {
    if (error instanceof Problem) return { parts: [], refusal: error.finding };
    throw error;
  }
}
