import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { generalMessages } from '../../shared/messages/general.ts';
import { Problem } from '../../shared/messages/problem.ts';
import { limits, MEGABYTE } from '../../shared/x12/limits.ts';

const reasons: Record<string, string> = {
  ENOENT: 'there is no such file',
  ENOTDIR: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'you are not allowed to',
  EPERM: 'you are not allowed to',
  EBUSY: 'another program has it open',
};

export function orUnreadable<Result>(path: string, read: () => Result): Result {
  try {
    return read();
  } catch (cause) {
    const { code = 'unknown error' } = cause as NodeJS.ErrnoException;
    throw new Problem(generalMessages.unreadableFile({ path, why: reasons[code] ?? code }), { cause });
  }
}

export function openWithin(path: string, megabytes: number): number {
  const descriptor = orUnreadable(path, () => openSync(path, 'r'));
  if (fstatSync(descriptor).size <= megabytes * MEGABYTE) return descriptor;
  closeSync(descriptor);
  throw new Problem(generalMessages.tooLarge({ name: path, megabytes }));
}

/** Each chunk overwrites the last. */
export function* diskChunks(path: string): Generator<Uint8Array> {
  const descriptor = openWithin(path, limits.fileMegabytes);
  const chunk = Buffer.allocUnsafe(2 ** 18);
  try {
    for (;;) {
      const length = orUnreadable(path, () => readSync(descriptor, chunk));
      if (length === 0) return;
      yield chunk.subarray(0, length);
    }
  } finally {
    closeSync(descriptor);
  }
}
