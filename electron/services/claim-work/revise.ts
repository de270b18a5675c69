import type { ClaimTree } from '../../../shared/claims/claim.ts';
import { claimMessages } from '../../../shared/messages/claims.ts';
import type { Finding } from '../../../shared/messages/finding.ts';
import { Problem } from '../../../shared/messages/problem.ts';
import { type ClaimCheck, claimCheckOf } from '../claims/checks.ts';
import { findingsOf } from '../claims/findings.ts';
import type { ClaimRow } from '../claims/list.ts';
import { claimWithFingerprint, fingerprintOf, recordOf, rewriteClaim } from '../claims/records.ts';
import type { Workspace } from '../workspace.ts';

export interface Version {
  partnerId: string;
  tree: ClaimTree;
}

/** Faults in how a sheet gave the claim cannot be found again from its tree, so they stay until their field is set. */
export const sheetFaultsOf = (workspace: Workspace, claim: number, except?: string): Finding[] =>
  findingsOf(workspace, claim).filter(({ id, field }) => id.startsWith('SHET') && (!except || field !== except));

/** Stores and checks another version of a claim. The caller records the event that brings its status up to date. */
export function revise(
  workspace: Workspace,
  id: number,
  { partnerId, tree }: Version,
  { check = claimCheckOf(workspace), field }: { check?: ClaimCheck; field?: string } = {},
): Finding[] {
  const findings = [...sheetFaultsOf(workspace, id, field), ...check(tree, partnerId)];
  rewriteClaim(workspace, id, recordOf({ tree, findings, fingerprint: fingerprintOf(tree) }));
  workspace.store.update('claims', id, { partner_id: partnerId });
  return findings;
}

export function refuseTwin(workspace: Workspace, { id, claimId }: ClaimRow, { partnerId, tree }: Version): void {
  const twin = claimWithFingerprint(workspace, partnerId, fingerprintOf(tree));
  if (twin !== undefined && twin !== id) throw new Problem(claimMessages.alreadyHere({ claimId }));
}
