import { checkClaim } from '../../../shared/claims/check.ts';
import { type ClaimTree, typeOfClaim } from '../../../shared/claims/claim.ts';
import type { HeldClaim } from '../../../shared/claims/held.ts';
import { kindOfClaim } from '../../../shared/claims/kinds.ts';
import { outgoingClaim } from '../../../shared/claims/outgoing.ts';
import type { Finding } from '../../../shared/messages/finding.ts';
import { faultsIn, storedEditRules } from '../../../shared/partners/edits/engine.ts';
import { ownRuleCheck } from '../../../shared/partners/edits/own-check.ts';
import { presetEdits } from '../../../shared/partners/edits/partner-edits.ts';
import { notTakenFindings } from '../../../shared/partners/takes.ts';
import { EDIT_SNIP } from '../../../shared/x12/findings.ts';
import { codeListChecks } from '../code-lists/lookup.ts';
import { coverageCheckOf } from '../coverage/warnings.ts';
import { inForce } from '../edits/in-force.ts';
import { tableReader } from '../edits/tables.ts';
import { findProfile } from '../partners/profiles.ts';
import { today, type Workspace } from '../workspace.ts';
import { isFirstOnField, refreshFindings, unsentClaims, unsentClaimsOf } from './recheck.ts';

export type ClaimCheck = (tree: ClaimTree, partnerId: string | undefined, held?: HeldClaim) => Finding[];

/** `skipsSound` spares the whole check for a claim in which the code lists and the partner find nothing. */
function checkerOf(workspace: Workspace, skipsSound: boolean): ClaimCheck {
  const [day, lists, table] = [today(), codeListChecks(workspace), tableReader(workspace)];

  function checkFor(partnerId: string | undefined): (tree: ClaimTree, held?: HeldClaim) => Finding[] {
    const profile = partnerId === undefined ? undefined : findProfile(workspace, partnerId);
    if (!profile) return (tree, held) => checkClaim(tree, day, lists, held);
    const edits = inForce(presetEdits(profile.preset), profile);
    const rules = edits.length > 0 ? [...lists, storedEditRules(edits, { table })] : lists;
    const checkOwnRules = ownRuleCheck(inForce(profile.rules?.own ?? [], profile), day, table);
    const isSound = (tree: ClaimTree) =>
      rules.every((rulesFor) => faultsIn(rulesFor(kindOfClaim(tree).guide), outgoingClaim(tree), day).length === 0);
    return (tree, held) => {
      const notTaken = notTakenFindings(profile, typeOfClaim(tree)).map((finding) => ({ ...finding, snip: EDIT_SNIP }));
      const findings = skipsSound && isSound(tree) ? [] : checkClaim(tree, day, rules, held);
      return [...notTaken, ...findings, ...checkOwnRules(tree).filter((own) => isFirstOnField(own, findings))];
    };
  }

  const checkCoverage = coverageCheckOf(workspace);
  const checks = new Map<string | undefined, ReturnType<typeof checkFor>>();
  return (tree, partnerId, held) => {
    const check = checks.get(partnerId) ?? checkFor(partnerId);
    checks.set(partnerId, check);
    return [...check(tree, held), ...checkCoverage(tree)];
  };
}

/** How this workspace checks a claim for a partner. Make one for each piece of work: it remembers its look-ups. */
export const claimCheckOf = (workspace: Workspace): ClaimCheck => checkerOf(workspace, false);

/**
 * For when a partner's preset, rules or tables have changed or, with no partner, the code lists. Returns how many claims
 * have an error from a code list.
 */
export const recheckPartnerClaims = (workspace: Workspace, partnerId?: string): number =>
  refreshFindings(workspace, checkerOf(workspace, true), unsentClaims(workspace, partnerId));

/** For when a payer has answered about a patient's coverage. */
export function recheckPatientClaims(workspace: Workspace, patient: string): void {
  const claims = unsentClaimsOf(workspace, patient);
  if (claims.length > 0) refreshFindings(workspace, checkerOf(workspace, true), claims);
}
