import type { AttachmentFormat } from '../../../shared/attachments/formats.ts';
import type { Paperwork } from '../../../shared/attachments/paperwork.ts';
import type { Reason } from '../../../shared/codes/reason.ts';
import type { ListQuery } from '../../../shared/values/list.ts';
import { type Listing, mapPage, pageOf, rowOf } from '../../store/listing.ts';
import { type Json, parsed } from '../../store/store.ts';
import { contentsChunks } from '../contents.ts';
import { found, type Workspace } from '../workspace.ts';

interface Row extends Paperwork {
  id: number;
  claim: number;
  claimId: string;
  patient: string;
  name: string;
  format: AttachmentFormat;
  size: number;
  attachedAt: string;
  /** With the claim's latest submission. `waiting` is for the claim to be batched. */
  status: 'waiting' | 'ready' | 'batched' | 'sent' | 'accepted' | 'rejected';
  isRemovable: number;
  reasons: Json<Reason[]>;
}

/** SQL: attachment `a`, its claim `c`, and its sending `r` with that claim's latest submission, if that still stands. */
const withSending = `attachments a CROSS JOIN claims c ON c.id = a.claim AND c.deleted_at IS NULL
  LEFT JOIN attachment_sendings r ON r.attachment = a.id AND r.submission = c.submission
    AND c.status NOT IN ('invalid', 'held', 'ready')`;

const attachments: Listing<Row> = {
  from: withSending,
  columns: {
    id: 'a.id',
    claim: 'a.claim',
    claimId: 'c.claim_id',
    patient: 'c.patient',
    name: 'a.name',
    format: 'a.format',
    size: 'a.size',
    attachedAt: 'a.attached_at',
    kind: 'a.kind',
    control: 'a.control',
    status: `coalesce(r.status, 'waiting')`,
    isRemovable: `NOT EXISTS (
      SELECT 1 FROM attachment_sendings WHERE attachment = a.id AND status NOT IN ('ready', 'rejected'))`,
    reasons: `coalesce(r.reasons, '[]')`,
  },
  searched: [`c.claim_id, c.patient, a.name, a.control, coalesce(r.status, 'waiting')`],
  order: 'a.id DESC',
};

const shown = (row: Row) => ({ ...row, isRemovable: row.isRemovable === 1, reasons: parsed(row.reasons) });

export type AttachmentRow = ReturnType<typeof shown>;

export interface AttachmentQuery extends ListQuery {
  claim?: number;
  batch?: number;
  status?: string;
}

const inBatch = `a.id IN (
  SELECT attachment FROM attachment_sendings JOIN batch_sets e ON e.id = batch_set WHERE batch = ?)`;

export const listAttachments = ({ store }: Workspace, query: AttachmentQuery) =>
  mapPage(
    pageOf(
      store,
      attachments,
      query,
      ['a.claim = ?', query.claim],
      [inBatch, query.batch],
      [`${attachments.columns.status} = ?`, query.status],
    ),
    shown,
  );

export const attachmentRow = ({ store }: Workspace, id: number): AttachmentRow =>
  shown(found(rowOf(store, attachments, ['a.id = ?', id]), 'attachment'));

export function attachmentBytes({ store }: Workspace, id: number): Buffer<ArrayBuffer> {
  const { sha256 } = found(
    store.get<{ sha256: string }>('SELECT sha256 FROM attachments WHERE id = ?', id),
    'attachment',
  );
  return Buffer.concat([...contentsChunks(store, sha256)]);
}

export const paperworkOfClaim = ({ store }: Workspace, claim: number) =>
  store.all<Paperwork & { id: number }>('SELECT id, kind, control FROM attachments WHERE claim = ? ORDER BY id', claim);
