import { closeSync, readFileSync } from 'node:fs';
import { diskChunks, openWithin, orUnreadable } from '../services/disk.ts';
import { mostFileMegabytes } from '../services/limits.ts';
import { restrainHeap } from './heap.ts';

export function wholeFile(path: string, megabytes = mostFileMegabytes): Uint8Array {
  const descriptor = openWithin(path, megabytes);
  try {
    return orUnreadable(path, () => readFileSync(descriptor));
  } finally {
    closeSync(descriptor);
  }
}

/** Each chunk overwrites the last. */
export function* fileChunks(path: string): Generator<Uint8Array> {
  for (const chunk of diskChunks(path)) {
    restrainHeap();
    yield chunk;
  }
}
