import { claimFromForm } from '../../../shared/claims/form.ts';
import { profileOf } from '../partners/profiles.ts';
import type { Workspace } from '../workspace.ts';
import { claimWithFingerprint, fingerprintOf } from './records.ts';
import { type ClaimChange, newClaimForm } from './save.ts';
import { withClaimId } from './search.ts';

/**
 * Clerks who key at the same time are offered the same claim id, so all but the first to save get the next one. The
 * same claim saved twice keeps its id, and is refused as a repeat.
 */
export function withFreeId(workspace: Workspace, change: ClaimChange): ClaimChange {
  const { form } = change;
  if (change.stored || !workspace.store.get(withClaimId, form.fields.claim_id, form.fields.claim_id)) {
    return change;
  }
  const partnerId = profileOf(workspace, change.partnerId).id;
  if (claimWithFingerprint(workspace, partnerId, fingerprintOf(claimFromForm(form))) !== undefined) return change;
  const free = newClaimForm(workspace).fields.claim_id ?? '';
  return { ...change, form: { ...form, fields: { ...form.fields, claim_id: free } } };
}
