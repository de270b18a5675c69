import type { Finding } from '../../../shared/messages/finding.ts';
import { indexFile, type FileIndex } from '../../../shared/viewer/file-index.ts';
import { maskedFinding } from '../../../shared/viewer/passwords.ts';
import { validateX12 } from '../../../shared/x12/validate.ts';
import { codeListChecks } from '../code-lists/lookup.ts';
import { readableChunks } from '../inbox/files.ts';
import type { Workspace } from '../workspace.ts';

/** A stored file's id, or the bytes of one that is not kept. */
export type Content = number | Uint8Array;

const CHUNK_BYTES = 2 * 1024 * 1024;

const bytesOf = (workspace: Workspace, content: Content) =>
  typeof content === 'number' ? Buffer.concat([...readableChunks(workspace, content)]) : content;

function* chunksOf(bytes: Uint8Array, stop: Int32Array): Generator<Uint8Array> {
  for (let at = 0; at < bytes.length && Atomics.load(stop, 0) === 0; at += CHUNK_BYTES) {
    yield bytes.subarray(at, at + CHUNK_BYTES);
  }
}

/** `stop` is shared with the main thread, which sets it when nobody is looking any more. */
interface Reading {
  content: Content;
  stop: Int32Array;
}

function indexForViewer(workspace: Workspace, { content, stop, most }: Reading & { most?: number }): FileIndex {
  const bytes = bytesOf(workspace, content);
  return indexFile(() => chunksOf(bytes, stop), most);
}

function checkForViewer(workspace: Workspace, { content, stop }: Reading): Finding[] {
  const chunks = chunksOf(bytesOf(workspace, content), stop);
  return validateX12(chunks, { extraRules: codeListChecks(workspace) }).map(maskedFinding);
}

export const viewerJobs = { checkForViewer, indexForViewer };
