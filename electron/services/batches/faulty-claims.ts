import { summarizeClaim } from '../../../shared/claims/summary.ts';
import { batchMessages } from '../../../shared/messages/batches.ts';
import { type Finding, isError } from '../../../shared/messages/finding.ts';
import { claimCheckOf } from '../claims/checks.ts';
import { restate } from '../claims/standing.ts';
import type { Workspace } from '../workspace.ts';
import { treeOf } from './claim-files.ts';

type Faults = Map<number, Finding[]>;

/** Checks may have grown since the claims were saved. Those that fail now become invalid. */
function setAsideFaulty(workspace: Workspace, partnerId: string, ids: number[]): Faults {
  const check = claimCheckOf(workspace);
  const faults: Faults = new Map();
  for (const id of ids) {
    const findings = check(treeOf(workspace, id), partnerId);
    if (!findings.some(isError)) continue;
    workspace.store.update('claim_contents', id, { findings: JSON.stringify(findings) });
    restate(workspace, id);
    faults.set(id, findings.filter(isError));
  }
  return faults;
}

/** Claims that are sound alone but not in a file stay ready, since the profile may be what is wrong. */
function blamedByFile(workspace: Workspace, ids: number[], errors: Finding[]): Faults {
  const isOfPurpose = ({ element }: Finding) => element === 'BHT06';
  const ofPurpose = errors.find(isOfPurpose);
  const byClaimId = Map.groupBy(
    errors.filter((error) => !isOfPurpose(error)),
    ({ claimId }) => claimId,
  );
  const faults: Faults = new Map();
  if (byClaimId.has(undefined)) return faults;
  for (const id of ids) {
    const tree = treeOf(workspace, id);
    const { claimId } = summarizeClaim(tree);
    const error = byClaimId.get(claimId)?.[0] ?? (tree.purpose && ofPurpose);
    if (error)
      faults.set(id, [{ ...batchMessages.leftOut({ claimId, fault: error.short }), claimId, rule: error.rule }]);
  }
  return faults;
}

/** The claims to take out of a file that failed its check, each with its errors. Empty when no claim is to blame. */
export function faultyClaims(workspace: Workspace, partnerId: string, ids: number[], errors: Finding[]): Faults {
  const faults = setAsideFaulty(workspace, partnerId, ids);
  return faults.size > 0 ? faults : blamedByFile(workspace, ids, errors);
}
