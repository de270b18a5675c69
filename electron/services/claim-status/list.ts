import {
  describeReport,
  type StatusOutcome,
  statusRemedies,
  type StatusReport,
} from '../../../shared/claim-status/report.ts';
import type { Reason } from '../../../shared/codes/reason.ts';
import type { Day } from '../../../shared/values/dates.ts';
import type { ListQuery } from '../../../shared/values/list.ts';
import type { Cents } from '../../../shared/values/money.ts';
import { type Listing, mapPage, pageOf, rowOf } from '../../store/listing.ts';
import { type Json, parsed, type Store } from '../../store/store.ts';
import { searchedInClaim } from '../claims/holding.ts';
import { withImportedWording } from '../code-lists/wording.ts';
import { found, type Workspace } from '../workspace.ts';

interface Row {
  id: number;
  claim: number;
  claimId: string;
  patient: string;
  payerName: string;
  partner: string;
  serviceDate: Day | null;
  charged: Cents;
  askedAt: string;
  status: 'ready' | 'batched' | 'sent' | 'rejected' | StatusOutcome;
  needsPerson: number;
  report: Json<StatusReport> | null;
  reasons: Json<Reason[]>;
}

/** It stops once the claim is decided, sent again or asked about again. */
const needsPerson = `(r.status IN ('${Object.keys(statusRemedies).join(`', '`)}')
  AND EXISTS (SELECT 1 FROM claims INDEXED BY claims_by_status WHERE status IN ('sent', 'accepted')
    AND partner_id IN (SELECT id FROM partners) AND id = r.claim AND submission = r.submission AND deleted_at IS NULL)
  AND NOT EXISTS (SELECT 1 FROM status_inquiries WHERE submission = r.submission AND id > r.id))`;

/** A join would read every inquiry's claim, also while counting. */
const ofClaim = (column: string) => `(SELECT ${column} FROM claims WHERE id = r.claim)`;

const inquiriesIn = (store: Store): Listing<Row> => ({
  from: 'status_inquiries r',
  columns: {
    id: 'r.id',
    claim: 'r.claim',
    claimId: ofClaim('claim_id'),
    patient: ofClaim('patient'),
    payerName: ofClaim('payer_name'),
    partner: ofClaim('partner_id'),
    serviceDate: ofClaim('service_date'),
    charged: ofClaim('charged'),
    askedAt: 'r.created_at',
    status: 'r.status',
    needsPerson,
    report: 'r.report',
    reasons: 'r.reasons',
  },
  searched: [searchedInClaim(store, 'r.claim', ['claimId', 'patient', 'payerName', 'partner']), 'r.status, r.reasons'],
  order: 'r.id DESC',
  key: 'r.id',
});

const shown = ({ report, ...row }: Row) => ({
  ...row,
  needsPerson: row.needsPerson === 1,
  answer: report === null ? '' : describeReport(parsed(report)),
  reasons: parsed(row.reasons),
  remedy: row.needsPerson === 1 ? (statusRemedies[row.status] ?? '') : '',
});

export const statusViews = {
  all: 'true',
  attention: needsPerson,
  ready: `r.status = 'ready'`,
  waiting: `r.status IN ('batched', 'sent')`,
  answered: 'r.report IS NOT NULL',
};

export interface StatusQuery extends ListQuery {
  view?: keyof typeof statusViews;
  claim?: number;
  batch?: number;
}

export function listStatusInquiries({ store }: Workspace, query: StatusQuery) {
  const page = store.snapshot(() =>
    pageOf(
      store,
      inquiriesIn(store),
      query,
      [statusViews[query.view ?? 'all']],
      ['r.claim = ?', query.claim],
      ['r.batch_set IN (SELECT id FROM batch_sets WHERE batch = ?)', query.batch],
    ),
  );
  return withImportedWording(store, mapPage(page, shown));
}

export const countStatusInquiries = ({ store }: Workspace, view: keyof typeof statusViews): number =>
  store.number(`SELECT count(*) FROM status_inquiries r WHERE ${statusViews[view]}`);

export const statusInquiryRow = ({ store }: Workspace, id: number) =>
  shown(found(rowOf(store, inquiriesIn(store), ['r.id = ?', id]), 'status inquiry'));
