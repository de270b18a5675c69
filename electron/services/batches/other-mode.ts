import type { Finding } from '../../../shared/messages/finding.ts';
import type { Profile } from '../../../shared/partners/profile.ts';
import { otherModeFault } from '../claim-work/amendment.ts';
import { holdFor } from '../claims/history.ts';
import { claimRow } from '../claims/list.ts';
import type { Workspace } from '../workspace.ts';

/**
 * A partner's mode may have changed since a claim was readied to go again. Puts on hold each correction or void of a
 * test that would now go for real, and each real claim that would now go as a test.
 */
export function holdOtherMode(workspace: Workspace, profile: Profile): Finding[] {
  const goingAgain = workspace.store.numbers(
    `SELECT id FROM claims WHERE status = 'ready' AND partner_id = ? AND submission IS NOT NULL AND deleted_at IS NULL`,
    profile.id,
  );
  return goingAgain.flatMap((id) => {
    const claim = claimRow(workspace, id);
    const fault = (claim.amendment !== null || !claim.isTestOnly) && otherModeFault(claim, profile);
    if (!fault) return [];
    holdFor(workspace, id, fault);
    return { ...fault, claimId: claim.claimId, claim: id };
  });
}
