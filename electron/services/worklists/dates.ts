import type { ClaimEvent } from '../../../shared/claims/history.ts';
import type { ClaimStatus, Standing } from '../../../shared/claims/status.ts';
import { type Day, daysAfter, stampOf } from '../../../shared/values/dates.ts';
import type { Limits } from '../../../shared/worklists/limits.ts';
import type { Workspace } from '../workspace.ts';
import { limitsOf } from './limits.ts';

/** In these, no payer is known to have taken the claim in. */
const unfiled: ClaimStatus[] = ['invalid', 'held', 'ready', 'batched', 'sent', 'rejected'];

function isAwaited(standing: Standing): boolean {
  const { status, open, denied, patientBalance, amendment, isEstimated, isForwarded } = standing;
  // A decision may leave part of the charge unexplained, as the first half of a split claim does.
  if (status === 'paid' || status === 'denied') return open > denied + (isForwarded ? 0 : patientBalance);
  return (status === 'sent' || status === 'accepted') && !isEstimated && (open > 0 || amendment !== undefined);
}

/** While the payer owes an answer: the day of the last delivery or, for a file carried by hand, of its building. */
export function waitingSince(
  history: readonly { at: string; event: ClaimEvent }[],
  standing: Standing,
): Day | undefined {
  if (!isAwaited(standing)) return undefined;
  const left = history.findLast(({ event }) => event.kind === 'batched' || event.kind === 'sent');
  return left && stampOf(new Date(left.at)).day;
}

export type LimitDay = (
  claim: { payer_name: string; service_date?: Day | null },
  standing: Standing,
) => Day | undefined;

/** Gives the last day to appeal what is denied, or to file what is not filed. It remembers the payers' limits. */
export function limitDays(workspace: Workspace): LimitDay {
  const known = new Map<string, Limits>();
  function limitsOfPayer(payer: string): Limits {
    const limits = known.get(payer) ?? limitsOf(workspace, payer);
    known.set(payer, limits);
    return limits;
  }
  return ({ payer_name: payer, service_date: served }, standing) => {
    if (standing.deniedOn) return daysAfter(standing.deniedOn, limitsOfPayer(payer).appealDays);
    const isUnfiled = unfiled.includes(standing.status) && !standing.amendment && standing.open > 0;
    return isUnfiled && served ? daysAfter(served, limitsOfPayer(payer).filingDays) : undefined;
  };
}
