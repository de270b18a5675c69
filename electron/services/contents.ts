import { createHash } from 'node:crypto';
import { Problem } from '../../shared/messages/problem.ts';
import { blocksOf, type Chunks } from '../../shared/x12/input/chunks.ts';
import { MEGABYTE } from '../../shared/x12/limits.ts';
import type { Store } from '../store/store.ts';
import { digestOfChunks } from './digest.ts';
import { found } from './workspace.ts';

export const partSize = MEGABYTE;

/** Thrown to take back the parts of a repeat. Deleted, they would stay in free pages, which no purge wipes. */
class AlreadyKept extends Error {}

/** Keeps bytes under their digest, in parts. They are read once, so the digest is that of what was kept. */
export function keepContents(store: Store, chunks: Chunks): { sha256: string; size: number } {
  const kept = { sha256: '', size: 0 };
  try {
    store.transaction(() => {
      const digest = createHash('sha256');
      const ids: number[] = [];
      let first: Uint8Array | undefined;
      for (const bytes of blocksOf(chunks, partSize)) {
        digest.update(bytes);
        kept.size += bytes.length;
        if (!first) first = bytes.slice();
        else if (bytes.length > 0) ids.push(store.insert('content_parts', { bytes }));
      }
      kept.sha256 = digest.digest('hex');
      if (store.get('SELECT 1 FROM contents WHERE sha256 = ?', kept.sha256)) throw new AlreadyKept();
      store.insert('contents', { sha256: kept.sha256, bytes: first, second_part: ids[0], last_part: ids.at(-1) });
    });
  } catch (error) {
    if (!(error instanceof AlreadyKept)) throw error;
  }
  return kept;
}

interface Part {
  bytes: Uint8Array<ArrayBuffer>;
}

/** Can be read again and again. No cursor stays open, so the reader is free to write between two parts. */
export const contentsChunks = (store: Store, sha256: string): Iterable<Part['bytes']> => ({
  *[Symbol.iterator]() {
    const { bytes, second, last } = found(
      store.get<Part & { second: number; last: number }>(
        'SELECT bytes, ifnull(second_part, 1) AS second, ifnull(last_part, 0) AS last FROM contents WHERE sha256 = ?',
        sha256,
      ),
      'file',
    );
    yield bytes;
    for (let id = second; id <= last; id++) {
      yield found(store.get<Part>('SELECT bytes FROM content_parts WHERE id = ?', id), 'file').bytes;
    }
  },
});

/** Whether all of its parts are there, and still give its digest. */
export function isIntact(store: Store, sha256: string): boolean {
  try {
    return digestOfChunks(contentsChunks(store, sha256)) === sha256;
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
    return false;
  }
}
