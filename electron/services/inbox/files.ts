import type { Finding } from '../../../shared/messages/finding.ts';
import type { ListQuery } from '../../../shared/values/list.ts';
import { type Chunks, chunksOf, startOf } from '../../../shared/x12/input/chunks.ts';
import { type Listing, pageOf, rowOf } from '../../store/listing.ts';
import { type Json, parsed } from '../../store/store.ts';
import { contentsChunks, keepContents } from '../contents.ts';
import { digestOf } from '../digest.ts';
import { chunksWithoutPassword } from '../partners/envelope-password.ts';
import { profileOf } from '../partners/profiles.ts';
import { shownPremiums } from '../premiums/show.ts';
import { fileLines } from '../raw-view.ts';
import { found, now, type Workspace } from '../workspace.ts';

export const fileOutcomes = ['stored', 'posted', 'duplicate', 'refused'] as const;

/** `stored` is the moment between keeping a file and posting it. */
export type FileOutcome = (typeof fileOutcomes)[number];

export interface FileRow {
  id: number;
  name: string;
  partner: string;
  origin: 'built' | 'imported' | 'collected';
  size: number;
  storedAt: string;
  outcome: FileOutcome;
  /** What came of it, in a sentence. */
  summary: string;
}

export interface NewFile<Bytes = Uint8Array> {
  partnerId: string;
  origin: FileRow['origin'];
  name: string;
  bytes: Bytes;
}

/** Keeps the bytes as they are, but for a password that the partner's envelopes carry. */
export function storeFile(
  workspace: Workspace,
  { partnerId, origin, name, bytes }: NewFile<Uint8Array | Chunks>,
): number {
  const { store } = workspace;
  const given = chunksOf(bytes);
  // A built file is masked already, and an attachment in it must keep every byte.
  const chunks = origin === 'built' ? given : chunksWithoutPassword(profileOf(workspace, partnerId), given);
  return store.transaction(() => {
    const { sha256, size } = keepContents(store, chunks);
    return store.insert('files', { partner_id: partnerId, origin, name, sha256, size, stored_at: now() });
  });
}

export const isStored = ({ store }: Workspace, { partnerId, origin, name, bytes }: NewFile): boolean =>
  store.get(
    'SELECT 1 FROM files WHERE sha256 = ? AND partner_id = ? AND origin = ? AND name = ?',
    digestOf(bytes),
    partnerId,
    origin,
    name,
  ) !== undefined;

function chunksNamedBy({ store }: Workspace, sql: string, id: number) {
  return contentsChunks(store, found(store.get<{ sha256: string }>(sql, id), 'file').sha256);
}

/** The file as it came, a part at a time, as often as it is asked for. */
export const fileChunks = (workspace: Workspace, id: number) =>
  chunksNamedBy(workspace, 'SELECT sha256 FROM files WHERE id = ?', id);

/** The same for its clear copy, if it came under OpenPGP and was opened. */
export const readableChunks = (workspace: Workspace, id: number) =>
  chunksNamedBy(
    workspace,
    `SELECT coalesce(u.sha256, files.sha256) AS sha256 FROM files LEFT JOIN unwrapped_files u ON u.file = files.id
     WHERE files.id = ?`,
    id,
  );

export const fileBytes = (workspace: Workspace, id: number): Uint8Array<ArrayBuffer> =>
  Buffer.concat([...fileChunks(workspace, id)]);

const files: Listing<FileRow> = {
  from: 'files',
  columns: {
    id: 'id',
    name: 'name',
    partner: 'partner_id',
    origin: 'origin',
    size: 'size',
    storedAt: 'stored_at',
    outcome: 'outcome',
    summary: 'summary',
  },
  searched: ['name, partner_id, origin, outcome, summary'],
  order: 'id DESC',
};

/** Every file that came in, by import or from a mailbox. */
export const listInbox = ({ store }: Workspace, query: ListQuery & { partner?: string; outcome?: FileOutcome }) =>
  pageOf(store, files, query, [`origin <> 'built'`], ['partner_id = ?', query.partner], ['outcome = ?', query.outcome]);

export const fileRow = ({ store }: Workspace, id: number): FileRow =>
  found(rowOf(store, files, ['id = ?', id]), 'file');

const shownBytes = 1_000_000;

/** `lines` is the start of the file, an X12 segment to a line; `isWhole` says whether that is all of it. */
export function fileDetail(workspace: Workspace, id: number) {
  const row = fileRow(workspace, id);
  const { findings } = found(
    workspace.store.get<{ findings: Json<Finding[]> }>('SELECT findings FROM files WHERE id = ?', id),
    'file',
  );
  const chunks = readableChunks(workspace, id);
  const start = startOf(chunks, shownBytes + 1);
  const isWhole = start.length <= shownBytes;
  const premiums = shownPremiums([start]);
  return {
    ...row,
    premiums: premiums.length > 0 && !isWhole ? shownPremiums(chunks) : premiums,
    findings: parsed(findings),
    lines: start.length > 0 ? fileLines(start.subarray(0, shownBytes)) : [],
    isWhole,
  };
}
