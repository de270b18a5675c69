import type { ClaimTree, ClaimType } from '../../../shared/claims/claim.ts';
import { codeListMessages } from '../../../shared/messages/code-lists.ts';
import { type Finding, isError } from '../../../shared/messages/finding.ts';
import { inquiryMessages } from '../../../shared/messages/inquiries.ts';
import { EDIT_SNIP } from '../../../shared/x12/findings.ts';
import type { Workspace } from '../workspace.ts';
import { findingsOf } from './findings.ts';
import { storedClaim } from './records.ts';
import { restate } from './standing.ts';

const UNSENT = "status IN ('invalid', 'held', 'ready', 'rejected') AND deleted_at IS NULL";

/** The claims that can still be changed, oldest first; one partner's, or all. */
export const unsentClaims = ({ store }: Workspace, partnerId?: string) =>
  store.all<{ id: number; partnerId: string; type: ClaimType }>(
    `SELECT id, partner_id AS partnerId, type FROM claims WHERE ${UNSENT} AND partner_id = ifnull(?, partner_id) ORDER BY id`,
    partnerId,
  );

/** The same, of the patients with this name. */
export const unsentClaimsOf = ({ store }: Workspace, patient: string) =>
  store.all<{ id: number; partnerId: string }>(
    `SELECT id, partner_id AS partnerId FROM claims INDEXED BY claims_by_patient WHERE patient = ? AND ${UNSENT}`,
    patient,
  );

export const claimsStoppedByRules = ({ store }: Workspace, partnerId: string): number =>
  store.number(
    `SELECT count(*) FROM claims JOIN claim_contents ON claim = claims.id WHERE ${UNSENT} AND partner_id = ? AND EXISTS (
       SELECT 1 FROM json_each(findings) WHERE value ->> 'snip' = ${EDIT_SNIP} AND value ->> 'severity' = 'error')`,
    partnerId,
  );

const listIds = new Set<string>(Object.values(codeListMessages).map(({ definition }) => definition.id));
const isFromList = ({ id }: Finding) => listIds.has(id);
const wordsOf = (findings: Finding[]) => findings.map(({ id, line, message }) => `${id} ${line} ${message}`).join();

export const isFirstOnField = ({ field, line }: Finding, others: readonly Finding[]): boolean =>
  !field || !others.some((other) => isError(other) && other.field === field && other.line === line);

/**
 * Brings up to date what the code lists, the partners and coverage answers say of claims. Other findings stay, since
 * those from a sheet's rows cannot be made again. Returns how many claims have an error from a list.
 */
export function refreshFindings(
  workspace: Workspace,
  check: (tree: ClaimTree, partnerId: string) => Finding[],
  claims: { id: number; partnerId: string }[],
): number {
  const isRefreshed = (finding: Finding) =>
    isFromList(finding) || finding.snip === EDIT_SNIP || finding.id === inquiryMessages.inactive.definition.id;
  let faulty = 0;
  claims.forEach(({ id, partnerId }, index) => {
    if (index % 1000 === 0) workspace.progress(`Checking claim ${index + 1} of ${claims.length}`);
    const before = findingsOf(workspace, id);
    const kept = before.filter((finding) => !isRefreshed(finding));
    const fresh = check(storedClaim(workspace, id).tree, partnerId).filter(
      (finding) => isRefreshed(finding) && isFirstOnField(finding, kept),
    );
    if (fresh.some((finding) => isError(finding) && isFromList(finding))) faulty++;
    if (wordsOf(fresh) === wordsOf(before.filter(isRefreshed))) return;
    workspace.store.update('claim_contents', id, { findings: JSON.stringify([...kept, ...fresh]) });
    restate(workspace, id);
  });
  return faulty;
}
