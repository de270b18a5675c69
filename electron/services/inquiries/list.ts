import type { FieldValues } from '../../../shared/claims/claim.ts';
import type { Coverage } from '../../../shared/inquiries/coverage.ts';
import type { Finding } from '../../../shared/messages/finding.ts';
import type { Day } from '../../../shared/values/dates.ts';
import type { ListQuery } from '../../../shared/values/list.ts';
import { type Listing, mapPage, pageOf, rowOf } from '../../store/listing.ts';
import { type Json, parsed } from '../../store/store.ts';
import { found, type Workspace } from '../workspace.ts';

/** `rejected` is by a TA1 or 999; the last four are what a 271 said. */
export const inquiryStatuses = [
  'invalid',
  'ready',
  'batched',
  'sent',
  'rejected',
  'active',
  'inactive',
  'refused',
  'unknown',
] as const;

export type InquiryStatus = (typeof inquiryStatuses)[number];

interface Row {
  id: number;
  partner: string;
  createdAt: string;
  patient: string;
  memberId: string;
  payerName: string;
  serviceDate: Day | null;
  status: InquiryStatus;
  plan: string | null;
  batch: number | null;
  answerFile: number | null;
  isAccepted: number;
  reasons: Json<Coverage['refusals']>;
  findings: Json<Finding[]>;
  fields: Json<FieldValues>;
  coverages: Json<Coverage[]>;
}

const inquiries: Listing<Row> = {
  from: 'inquiries i',
  columns: {
    id: 'i.id',
    partner: 'partner_id',
    createdAt: 'created_at',
    patient: 'patient',
    memberId: 'member_id',
    payerName: 'payer_name',
    serviceDate: 'service_date',
    status: 'status',
    plan: `coverages ->> '$[0].plan'`,
    batch: '(SELECT batch FROM batch_sets WHERE id = batch_set)',
    answerFile: 'answer_file',
    isAccepted: 'is_accepted',
    reasons: 'reasons',
    findings: 'findings',
    fields: 'fields',
    coverages: 'coverages',
  },
  searched: ['words'],
  order: 'i.id DESC',
  key: 'i.id',
  foundIn: 'inquiries i INDEXED BY inquiries_listed',
};

const shown = (row: Row) => ({
  ...row,
  isEditable: row.status === 'invalid' || row.status === 'ready',
  isAccepted: row.isAccepted === 1,
  reasons: parsed(row.reasons),
  findings: parsed(row.findings),
  fields: parsed(row.fields),
  coverages: parsed(row.coverages),
});

export type Inquiry = ReturnType<typeof shown>;

export const listInquiries = ({ store }: Workspace, query: ListQuery & { status?: InquiryStatus; batch?: number }) =>
  mapPage(
    pageOf(
      store,
      inquiries,
      query,
      ['status = ?', query.status],
      ['batch_set IN (SELECT id FROM batch_sets WHERE batch = ?)', query.batch],
    ),
    shown,
  );

export const inquiryDetail = ({ store }: Workspace, id: number): Inquiry =>
  shown(found(rowOf(store, inquiries, ['i.id = ?', id]), 'inquiry'));
