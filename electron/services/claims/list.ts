import type { ClaimType } from '../../../shared/claims/claim.ts';
import type { AmendmentPurpose } from '../../../shared/claims/history.ts';
import type { ClaimSearch } from '../../../shared/claims/search.ts';
import type { ClaimStatus } from '../../../shared/claims/status.ts';
import type { Reason } from '../../../shared/codes/reason.ts';
import { claimMessages } from '../../../shared/messages/claims.ts';
import type { Finding } from '../../../shared/messages/finding.ts';
import { Problem } from '../../../shared/messages/problem.ts';
import type { Mode } from '../../../shared/partners/profile.ts';
import type { Day } from '../../../shared/values/dates.ts';
import type { ListQuery } from '../../../shared/values/list.ts';
import type { Cents } from '../../../shared/values/money.ts';
import { type Condition, type KeyedListing, type Listing, mapPage, pageOf, rowOf } from '../../store/listing.ts';
import { type Json, parsed, type Store } from '../../store/store.ts';
import { withImportedWording } from '../code-lists/wording.ts';
import { isPassable } from '../secondary/waiting.ts';
import { found, type Workspace } from '../workspace.ts';
import { isListed, searchClaims } from './search.ts';

interface Row {
  id: number;
  claimId: string;
  type: ClaimType;
  partner: string;
  /** That of the batch it went in; the partner's, until then. */
  mode: Mode;
  patient: string;
  memberId: string;
  payerName: string;
  serviceDate: Day | null;
  status: ClaimStatus;
  charged: Cents;
  paid: Cents;
  adjusted: Cents;
  open: Cents;
  /** The parts of paid, adjusted and open that `Balance` explains. */
  patientPaid: Cents;
  writtenOff: Cents;
  patientBalance: Cents;
  deniedAmount: Cents;
  denialCode: string | null;
  waitingSince: Day | null;
  limitOn: Day | null;
  followUp: Day | null;
  isEstimated: number;
  isPassable: number;
  patientResponsibility: Cents;
  payerClaimId: string | null;
  reasons: Json<Reason[]>;
  findings: Json<Finding[]>;
  amendment: AmendmentPurpose | null;
  isTestOnly: number;
  isDeleted: number;
}

/** SQL: claim `c` has a submission that counts, and was never in a production batch that was not undone. */
export const isTestOnly = `(c.submission IS NOT NULL AND NOT EXISTS (
  SELECT 1 FROM submissions s CROSS JOIN batch_sets t ON t.id = s.batch_set CROSS JOIN batches b ON b.id = t.batch
    CROSS JOIN transfers r ON r.batch = b.id
  WHERE s.claim = c.id AND b.mode = 'production' AND r.state <> 'cancelled'))`;

const claims: KeyedListing<Row> = {
  from: 'claims c',
  columns: {
    id: 'c.id',
    claimId: 'c.claim_id',
    type: 'c.type',
    partner: 'c.partner_id',
    mode: `CASE WHEN c.status IN ('invalid', 'held', 'ready')
             THEN (SELECT profile ->> 'mode' FROM partners WHERE id = c.partner_id)
             ELSE (SELECT mode FROM submissions s JOIN batch_sets t ON t.id = batch_set JOIN batches b ON b.id = batch
                   WHERE s.id = c.submission) END`,
    patient: 'c.patient',
    memberId: 'c.member_id',
    payerName: 'c.payer_name',
    serviceDate: 'c.service_date',
    status: 'c.status',
    charged: 'c.charged',
    paid: 'c.paid',
    adjusted: 'c.adjusted',
    open: 'c.open',
    patientPaid: 'c.patient_paid',
    writtenOff: 'c.written_off',
    patientBalance: 'c.patient_balance',
    deniedAmount: 'c.denied',
    denialCode: 'c.denial_code',
    waitingSince: 'c.waiting_since',
    limitOn: 'c.limit_on',
    followUp: 'c.follow_up',
    isEstimated: 'c.is_estimated',
    patientResponsibility: 'c.patient_responsibility',
    payerClaimId: 'c.payer_claim_id',
    reasons: 'c.reasons',
    findings: '(SELECT findings FROM claim_contents WHERE claim = c.id)',
    amendment: 'c.amendment',
    isPassable,
    isTestOnly,
    isDeleted: 'c.deleted_at IS NOT NULL',
  },
  // Words are looked for by `searchClaims`.
  searched: [],
  order: 'c.id',
  reverses: true,
  key: 'c.id',
};

const shown = (row: Row) => ({
  ...row,
  reasons: parsed(row.reasons),
  findings: parsed(row.findings),
  isEstimated: row.isEstimated === 1,
  isPassable: row.isPassable === 1,
  isTestOnly: row.isTestOnly === 1,
  isDeleted: row.isDeleted === 1,
});

export type ClaimRow = ReturnType<typeof shown>;

export interface ClaimQuery extends ListQuery, ClaimSearch {
  partner?: string;
  /** Only those that went in this batch. */
  batch?: number;
  /** Only those that came in, or were answered in, this file. */
  file?: number;
  testOnly?: boolean;
  /** The deleted claims, in place of the others. */
  deleted?: boolean;
}

const searchIn = <Found>(store: Store, listing: KeyedListing<Found>, query: ClaimQuery, ...only: Condition[]) =>
  searchClaims(store, listing, query, [
    ['c.id IN (SELECT claim FROM submissions JOIN batch_sets t ON t.id = batch_set WHERE batch = ?)', query.batch],
    ['c.id IN (SELECT claim FROM events WHERE file = ?)', query.file],
    ...(query.testOnly ? [[isTestOnly] as const] : []),
    ...only,
  ]);

export const listClaims = ({ store }: Workspace, query: ClaimQuery) =>
  withImportedWording(store, mapPage(searchIn(store, claims, query), shown));

/** The claims that meet the conditions, each with one more amount, given as SQL. */
export function claimsWithAmount(
  { store }: Workspace,
  { from, amount }: { from: string; amount: string },
  query: ClaimQuery,
  only: Condition[],
) {
  const listing = { ...claims, foundIn: from, reverses: false, columns: { ...claims.columns, amount } };
  const page = searchIn<Row & { amount: Cents }>(store, listing, query, ...only);
  return withImportedWording(
    store,
    mapPage(page, (row) => ({ ...shown(row), amount: row.amount })),
  );
}

/** Some of the stored fields of every claim that a search finds, oldest first. */
export function claimFields<Name extends keyof Row>(
  { store }: Workspace,
  query: ClaimQuery,
  names: readonly Name[],
  ...only: Condition[]
) {
  type Fields = Pick<Row, Name>;
  const columns = Object.fromEntries(names.map((name) => [name, claims.columns[name]])) as Listing<Fields>['columns'];
  return searchIn<Fields>(store, { ...claims, columns }, query, ...only).rows;
}

/** The rows that a search finds, oldest first. */
export const claimIds = (workspace: Workspace, query: ClaimQuery, limit?: number): number[] =>
  claimFields(workspace, { ...query, offset: 0, limit }, ['id']).map(({ id }) => id);

export function claimRow({ store }: Workspace, id: number, { deleted = false } = {}): ClaimRow {
  const row = rowOf(store, claims, [`c.id = ? AND ${isListed(deleted)}`, id]);
  return withImportedWording(store, shown(found(row, deleted ? 'deleted claim' : 'claim')));
}

/** Every claim with this id of the office's own, oldest first. */
export function claimsWithId({ store }: Workspace, claimId: string, deleted = false): [ClaimRow, ...ClaimRow[]] {
  const [first, ...others] = pageOf(store, claims, {}, [isListed(deleted)], ['c.claim_id = ?', claimId]).rows;
  if (!first) throw new Problem(claimMessages.noneWithId({ thing: deleted ? 'deleted claim' : 'claim', claimId }));
  return withImportedWording(store, [shown(first), ...others.map(shown)]);
}
