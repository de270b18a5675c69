import { statSync } from 'node:fs';
import { generalMessages } from '../../../shared/messages/general.ts';
import { inboxMessages } from '../../../shared/messages/inbox.ts';
import { Problem } from '../../../shared/messages/problem.ts';
import { peek } from '../../../shared/x12/input/chunks.ts';
import { isPacked } from '../../../shared/x12/input/open.ts';
import { limits, MEGABYTE } from '../../../shared/x12/limits.ts';
import { looksLikeX12 } from '../../../shared/x12/read.ts';
import { diskChunks, orUnreadable } from '../disk.ts';
import { mostFileMegabytes } from '../limits.ts';

/** Only plain X12 is never held whole. */
const megabytesFor = (start: Uint8Array) =>
  !isPacked(start) && looksLikeX12([start]) ? limits.fileMegabytes : mostFileMegabytes;

/** Reads a file or a pipe once. It throws before its end if the file changed meanwhile, so that nothing is stored. */
export function* chunksToImport(path: string): Generator<Uint8Array> {
  const look = () => orUnreadable(path, () => statSync(path));
  const before = look();
  const { start, all } = peek(diskChunks(path), 2 ** 16);
  const megabytes = megabytesFor(start);
  let size = 0;
  for (const chunk of all) {
    size += chunk.length;
    // A pipe states no size.
    if (Math.max(before.size, size) > megabytes * MEGABYTE) {
      throw new Problem(generalMessages.tooLarge({ name: path, megabytes }));
    }
    yield chunk;
  }
  if (!before.isFile()) return;
  const after = look();
  if (after.size !== before.size || after.mtimeMs !== before.mtimeMs) {
    throw new Problem(inboxMessages.changedWhileRead({ path }));
  }
}
