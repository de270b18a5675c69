import { lastWords, payerRank } from '../../../shared/claims/adjudication.ts';
import { type ClaimTree, type FieldValues, typeOfClaim } from '../../../shared/claims/claim.ts';
import { summarizeClaim } from '../../../shared/claims/summary.ts';
import { Problem } from '../../../shared/messages/problem.ts';
import { secondaryMessages } from '../../../shared/messages/secondary.ts';
import { checkCoverage, coverageOnClaim, fitting, tidyCoverage } from '../../../shared/secondary/coverage.ts';
import { forwardingIn, standingDecisions } from '../../../shared/secondary/decisions.ts';
import { billedRank, payerIdsOn, rankWord } from '../../../shared/secondary/order.ts';
import { patientOf } from '../../../shared/secondary/patient.ts';
import { displayAmount, sumOf } from '../../../shared/values/money.ts';
import { listedName } from '../../../shared/values/words.ts';
import { parsed } from '../../store/store.ts';
import { eventsOf } from '../claims/history.ts';
import { claimRow } from '../claims/list.ts';
import { storedClaim } from '../claims/records.ts';
import { entryWithKey } from '../references/entries.ts';
import { today, type Workspace } from '../workspace.ts';
import { linkBack, linkOnward } from './links.ts';

/** The claim, and the decisions to pass on. Refuses one that the next payer should not get from here. */
export function passableClaim(workspace: Workspace, id: number, anyway = false) {
  const { claimId, status, tree } = storedClaim(workspace, id);
  const onward = linkOnward(workspace.store, id);
  if (onward) {
    throw new Problem(secondaryMessages.alreadyMade({ claimId, payer: claimRow(workspace, onward.later).payerName }));
  }
  if (status !== 'paid' && status !== 'denied') throw new Problem(secondaryMessages.undecided({ claimId, status }));

  const standing = standingDecisions(eventsOf(workspace, id));
  const forwarding = forwardingIn(standing);
  if (forwarding && !anyway) {
    throw new Problem(secondaryMessages.forwarded({ claimId, payer: forwarding.forwardedTo || 'the next payer' }));
  }
  // The answer of a payer that it was forwarded to is on this claim too, and is not the billed payer's.
  const own = forwarding ? standing.filter((each) => payerRank(each) <= payerRank(forwarding)) : standing;
  const { charged } = summarizeClaim(tree);
  const decisions = lastWords(own, charged);
  const decided = sumOf(decisions, (each) => each.charged);
  if (decided < charged && !anyway) {
    const amounts = { decided: displayAmount(decided), charged: displayAmount(charged) };
    throw new Problem(secondaryMessages.partlyDecided({ claimId, ...amounts }));
  }
  return { claimId, tree, decisions };
}

/** What the claim names as the next coverage, or else the patient's coverages with payers that it does not name. */
function knownCoverages({ store }: Workspace, tree: ClaimTree): FieldValues[] {
  const onClaim = coverageOnClaim(tree);
  const patient = entryWithKey(store, 'patient', patientOf(tree));
  const rows = patient ? parsed(patient.content).rows : [];
  const billed = payerIdsOn(tree);
  return onClaim ? [onClaim] : rows.filter(({ payer_id = '' }) => !billed.includes(payer_id.toUpperCase()));
}

/** What was typed, over the one known coverage that it can mean. */
export function nextCoverage(workspace: Workspace, tree: ClaimTree, given: FieldValues): FieldValues {
  const typed = tidyCoverage(typeOfClaim(tree), given, today());
  const known = fitting(knownCoverages(workspace, tree), typed);
  const patient = listedName(summarizeClaim(tree).patient);
  if (known.length > 1) {
    const coverages = known.map((each) => `${each.payer_name} (${each.payer_id}, ${each.member_id})`).join('; ');
    throw new Problem(secondaryMessages.severalCoverages({ patient, coverages }));
  }
  if (known.length === 0 && Object.keys(typed).length === 0)
    throw new Problem(secondaryMessages.noCoverage({ patient }));
  return { ...known[0], ...typed };
}

/** What the panel needs to make the next claim, or to ask for what is missing. */
export function nextPayerOffer(workspace: Workspace, id: number, anyway = false) {
  const { claimId, tree } = passableClaim(workspace, id, anyway);
  const type = typeOfClaim(tree);
  const coverages = knownCoverages(workspace, tree).map((fields) => {
    const payer = entryWithKey(workspace.store, 'payer', fields);
    const usualPartner = payer && parsed(payer.content).habits[type]?.partner;
    return { fields, usualPartner, isComplete: checkCoverage(type, fields, today()).length === 0 };
  });
  return { claimId, type, rank: rankWord(billedRank(tree) + 1), coverages };
}

/** The claims to the payers before and after this one's. */
export function linkedClaims(workspace: Workspace, id: number) {
  const back = linkBack(workspace.store, id);
  const onward = linkOnward(workspace.store, id);
  const links = [back && { ...back, claim: back.earlier }, onward && { ...onward, claim: onward.later }];
  return links.flatMap((link) => {
    if (!link) return [];
    const { payerName, status, paid } = claimRow(workspace, link.claim);
    const rank = rankWord(billedRank(storedClaim(workspace, link.claim).tree));
    return {
      id: link.claim,
      isLater: link.claim === link.later,
      rank,
      payerName,
      status,
      paid,
      passedOn: link.passedOn,
    };
  });
}
