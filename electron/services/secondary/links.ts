import type { ClaimEvent } from '../../../shared/claims/history.ts';
import type { Standing } from '../../../shared/claims/status.ts';
import type { ClaimTree } from '../../../shared/claims/claim.ts';
import { keyOf } from '../../../shared/references/entry.ts';
import { referenceKinds } from '../../../shared/references/kinds.ts';
import { forwardingIn, standingDecisions } from '../../../shared/secondary/decisions.ts';
import { afterPassingOn, afterTakingOver, leftToNextPayer } from '../../../shared/secondary/handover.ts';
import { nextOtherCoverage, payerIdsOn } from '../../../shared/secondary/order.ts';
import { patientOf } from '../../../shared/secondary/patient.ts';
import type { Cents } from '../../../shared/values/money.ts';
import { listed, type Store } from '../../store/store.ts';
import type { Workspace } from '../workspace.ts';

interface Link {
  earlier: number;
  later: number;
  isLive: number;
  passedOn: Cents;
}

const select = 'SELECT earlier, later, is_live AS isLive, passed_on AS passedOn FROM claim_links';

export const linkBack = (store: Store, claim: number) => store.get<Link>(`${select} WHERE later = ?`, claim);

export const linkOnward = (store: Store, claim: number) =>
  store.get<Link>(`${select} WHERE earlier = ? AND is_live ORDER BY later DESC`, claim);

/** Kept beside a claim's tree, so that posting a payment need not read that. */
export const passingColumns = (tree: ClaimTree) => ({
  patient_key: keyOf(referenceKinds.patient, patientOf(tree)),
  payer_ids: JSON.stringify(payerIdsOn(tree)),
  names_next_payer: Number(nextOtherCoverage(tree) !== undefined),
});

interface Restating {
  claim: number;
  charged: Cents;
  events: readonly ClaimEvent[];
  /** Works a linked claim out again. */
  restate: (workspace: Workspace, claim: number) => unknown;
}

function takenOver(workspace: Workspace, { claim, charged, events, restate }: Restating, standing: Standing): Standing {
  const { store } = workspace;
  const link = linkBack(store, claim);
  if (!link) return standing;
  const isDeleted = events.findLast(({ kind }) => kind === 'deleted' || kind === 'restored')?.kind === 'deleted';
  const isLive = Number(!isDeleted && standing.status !== 'voided');
  if (isLive !== link.isLive) {
    store.run('UPDATE claim_links SET is_live = ?, passed_on = 0 WHERE later = ?', isLive, claim);
    restate(workspace, link.earlier);
  }
  return afterTakingOver(standing, charged, linkBack(store, claim)?.passedOn ?? 0);
}

/** SQL: whether claim `c` was made from another, or another from it. */
export const isLinked = `(EXISTS (SELECT 1 FROM claim_links WHERE later = c.id)
  OR EXISTS (SELECT 1 FROM claim_links WHERE earlier = c.id))`;

/** It is decided and leaves something to pay, and its payer has not passed it on. */
export const leavesSomething = ({ status, open }: Standing, events: readonly ClaimEvent[]): boolean =>
  (status === 'paid' || status === 'denied') && open > 0 && !forwardingIn(standingDecisions(events));

/** Of `claims`, only those that are `leaving` something, and have not been passed on, may be. */
export function notePassable(store: Store, claims: number[], leaving: number[]): void {
  store.run(`DELETE FROM passable_claims WHERE claim IN ${listed}`, JSON.stringify(claims));
  if (leaving.length === 0) return;
  store.run(
    `INSERT INTO passable_claims SELECT claim, patient_key, payer_ids, names_next_payer FROM claim_contents
     WHERE claim IN ${listed} AND NOT EXISTS (SELECT 1 FROM claim_links WHERE earlier = claim AND is_live)`,
    JSON.stringify(leaving),
  );
}

/** A claim's standing once its charge is shared with the claims to the payers before and after it. */
export function sharedAmongPayers(workspace: Workspace, restating: Restating, alone: Standing): Standing {
  const { store } = workspace;
  const { claim, restate } = restating;
  const standing = takenOver(workspace, restating, alone);
  const onward = linkOnward(store, claim);
  if (!onward) return standing;

  const passedOn = leftToNextPayer(standing);
  if (passedOn !== onward.passedOn) {
    store.run('UPDATE claim_links SET passed_on = ? WHERE later = ?', passedOn, onward.later);
    restate(workspace, onward.later);
  }
  return afterPassingOn(standing);
}
