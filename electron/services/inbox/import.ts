import { inboxMessages } from '../../../shared/messages/inbox.ts';
import { Problem } from '../../../shared/messages/problem.ts';
import type { SheetOptions } from '../../../shared/sheets/sheet.ts';
import { type Chunks, chunksOf, startOf } from '../../../shared/x12/input/chunks.ts';
import { MEGABYTE } from '../../../shared/x12/limits.ts';
import { unwrapFile } from '../keys/unwrap.ts';
import { looksLikeProfile } from '../partners/profile-file.ts';
import { profileOf } from '../partners/profiles.ts';
import { expectSideTask } from '../side-thread/start.ts';
import type { Workspace } from '../workspace.ts';
import { fileChunks, storeFile } from './files.ts';
import { type FileResult, postFile } from './post.ts';
import { repostFile } from './repost.ts';

export interface Upload extends Pick<SheetOptions, 'type' | 'worksheet'> {
  partnerId: string;
  name: string;
  /** Chunks are read once. */
  bytes: Uint8Array | Chunks;
}

const largeFile = 4 * MEGABYTE;
const toldEvery = 16 * MEGABYTE;

function* withProgress(workspace: Workspace, chunks: Chunks): Generator<Uint8Array> {
  let [stored, told] = [0, 0];
  for (const chunk of chunks) {
    if (stored - told >= toldEvery) {
      told = stored;
      workspace.progress(`Stored ${Math.round(stored / MEGABYTE)} MB of the file`);
    }
    stored += chunk.length;
    if (stored > largeFile) expectSideTask();
    yield chunk;
  }
}

function storeUpload(workspace: Workspace, upload: Upload): number {
  const { name } = upload;
  const profile = profileOf(workspace, upload.partnerId);
  const bytes = withProgress(workspace, chunksOf(upload.bytes));
  return workspace.store.transaction(() => {
    const file = storeFile(workspace, { partnerId: profile.id, origin: 'imported', name, bytes });
    // A refusal takes the storing back.
    if (looksLikeProfile(startOf(fileChunks(workspace, file), 2 ** 16))) {
      throw new Problem(inboxMessages.profileFile({ name }));
    }
    return file;
  });
}

/** Takes in claims or responses, told apart by content. The bytes are stored before anything reads them. */
export const importFile = (workspace: Workspace, upload: Upload): FileResult =>
  postFile(workspace, storeUpload(workspace, upload), { type: upload.type, worksheet: upload.worksheet });

/** The same for a file from outside, which may be under OpenPGP. */
export async function receiveFile(workspace: Workspace, upload: Upload): Promise<FileResult> {
  const file = storeUpload(workspace, upload);
  await unwrapFile(workspace, file);
  return postFile(workspace, file, { type: upload.type, worksheet: upload.worksheet });
}

/** Posts a stored file again, with the keys that the ring has now. */
export async function reopenFile(workspace: Workspace, { id }: { id: number }): Promise<FileResult> {
  await unwrapFile(workspace, id);
  return repostFile(workspace, { id });
}
