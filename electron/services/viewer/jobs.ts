import type { Finding } from '../../../shared/messages/finding.ts';
import { indexFile, type FileIndex } from '../../../shared/viewer/file-index.ts';
import { maskedFinding } from '../../../shared/viewer/passwords.ts';
import { blocksOf } from '../../../shared/x12/input/chunks.ts';
import { validateX12 } from '../../../shared/x12/validate.ts';
import { codeListChecks } from '../code-lists/lookup.ts';
import { readableChunks } from '../inbox/files.ts';
import type { Workspace } from '../workspace.ts';

/** A stored file's id, or the bytes of one that is not kept. */
export type Content = number | Uint8Array;

const CHUNK_BYTES = 2 * 1024 * 1024;

/** `stop` is shared with the main thread, which sets it when nobody is looking any more. */
interface Reading {
  content: Content;
  stop: Int32Array;
}

function* chunksUntilStopped(workspace: Workspace, { content, stop }: Reading): Generator<Uint8Array> {
  for (const block of blocksOf(
    typeof content === 'number' ? readableChunks(workspace, content) : [content],
    CHUNK_BYTES,
  )) {
    if (Atomics.load(stop, 0) !== 0) return;
    yield block;
  }
}

function indexForViewer(workspace: Workspace, { most, ...reading }: Reading & { most?: number }): FileIndex {
  return indexFile(() => chunksUntilStopped(workspace, reading), most);
}

function checkForViewer(workspace: Workspace, reading: Reading): Finding[] {
  const chunks = chunksUntilStopped(workspace, reading);
  return validateX12(chunks, { extraRules: codeListChecks(workspace) }).map(maskedFinding);
}

export const viewerJobs = { checkForViewer, indexForViewer };
