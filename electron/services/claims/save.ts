import type { ClaimForm, ClaimType } from '../../../shared/claims/claim.ts';
import { claimFromForm } from '../../../shared/claims/form.ts';
import { claimKinds } from '../../../shared/claims/kinds.ts';
import { isEditable } from '../../../shared/claims/status.ts';
import { summarizeClaim } from '../../../shared/claims/summary.ts';
import { claimMessages } from '../../../shared/messages/claims.ts';
import { isError } from '../../../shared/messages/finding.ts';
import { Problem } from '../../../shared/messages/problem.ts';
import { counted } from '../../../shared/values/words.ts';
import { lastClaimNumber } from '../../store/counters.ts';
import { withAmendment } from '../claim-work/amendment.ts';
import { claimDefaults } from '../office/settings.ts';
import { profileOf } from '../partners/profiles.ts';
import { learnFromClaim } from '../references/learn.ts';
import { outcomeOf, type Workspace } from '../workspace.ts';
import { reopen, wrongStatus } from './actions.ts';
import { claimCheckOf } from './checks.ts';
import { changedSince } from './conflict.ts';
import { record } from './history.ts';
import { addClaim, claimWithFingerprint, fingerprintOf, recordOf, rewriteClaim, storedClaim } from './records.ts';

export interface ClaimChange {
  partnerId: string;
  form: ClaimForm;
  /** The claim that is being changed, and the revision that the form was filled from; absent for a new one. */
  stored?: { id: number; revision: number };
}

/** An empty form with the office's defaults and a claim id that the clerk may keep or replace. */
export function newClaimForm(workspace: Workspace, type: ClaimType = '837P'): ClaimForm {
  const next = lastClaimNumber(workspace.store) + 1;
  const { defaults, pages } = claimKinds[type];
  const shown = new Set(pages.flatMap(({ sections }) => sections.flatMap(({ fields }) => fields.map(({ id }) => id))));
  const ofOffice = Object.entries(claimDefaults(workspace)).filter(([id]) => shown.has(id));
  const fields = { ...defaults, ...Object.fromEntries(ofOffice), claim_id: `K${String(next).padStart(6, '0')}` };
  return { type, fields, lines: [{ fields: {} }] };
}

/** What saving the form would find, without saving it. */
export function checkClaimForm(
  workspace: Workspace,
  { id, partnerId, form }: { id?: number; partnerId?: string; form: ClaimForm },
) {
  const tree = claimFromForm(form, id === undefined ? undefined : storedClaim(workspace, id).tree);
  return { charged: summarizeClaim(tree).charged, findings: claimCheckOf(workspace)(tree, partnerId) };
}

function openForChange(workspace: Workspace, { id, revision }: NonNullable<ClaimChange['stored']>) {
  const claim = storedClaim(workspace, id);
  if (!isEditable(claim.status)) throw wrongStatus(claim, 'changed');
  if (claim.revision !== revision) throw changedSince(workspace, claim);
  return claim;
}

/** Keeps the claim whatever its errors. Saving a rejected claim readies it to go again. */
export function saveClaim(workspace: Workspace, change: ClaimChange) {
  return workspace.store.transaction(() => {
    const partnerId = profileOf(workspace, change.partnerId).id;
    const before = change.stored && openForChange(workspace, change.stored);
    const typed = claimFromForm(change.form, before?.tree);
    const tree = before ? withAmendment(workspace, before.id, partnerId, typed) : typed;
    const content = { tree, findings: claimCheckOf(workspace)(tree, partnerId), fingerprint: fingerprintOf(tree) };
    const { claimId } = summarizeClaim(tree);

    const twin = claimWithFingerprint(workspace, partnerId, content.fingerprint);
    if (twin !== undefined && twin !== before?.id) throw new Problem(claimMessages.alreadyHere({ claimId }));

    const id = before?.id ?? addClaim(workspace, partnerId, content);
    if (before) {
      reopen(workspace, id);
      rewriteClaim(workspace, id, recordOf(content));
      workspace.store.update('claims', id, { partner_id: partnerId });
    }
    const status = record(workspace, id, { kind: before ? 'edited' : 'keyed' });
    learnFromClaim(workspace, tree, content.findings, partnerId);

    const errors = content.findings.filter(isError).length;
    const notice =
      errors > 0
        ? claimMessages.savedWithErrors({ claimId, errors: counted(errors, 'error') })
        : claimMessages.saved({ claimId });
    return { id, status, revision: (before?.revision ?? 0) + 1, ...outcomeOf(notice, content.findings) };
  });
}
