import { claimStatuses, type ClaimStatus } from '../../../shared/claims/status.ts';
import { stateIsIn } from '../../../shared/transfers/states.ts';
import type { Cents } from '../../../shared/values/money.ts';
import { backupTrouble } from '../backups/records.ts';
import { overdueBatches } from '../batches/overdue.ts';
import { followUpTallies } from '../claim-status/tallies.ts';
import { paymentTally } from '../payments/list.ts';
import { worklistTallies } from '../worklists/lists.ts';
import type { Workspace } from '../workspace.ts';

interface Tally {
  count: number;
  charged: Cents;
  paid: Cents;
}

function figuresOf(workspace: Workspace) {
  const { store } = workspace;
  const tallies = store.all<Tally & { status: string }>('SELECT * FROM claim_tallies');
  const tallyOf = (status: ClaimStatus | 'deleted'): Tally => {
    const { count = 0, charged = 0, paid = 0 } = tallies.find((tally) => tally.status === status) ?? {};
    return { count, charged, paid };
  };
  const count = (rows: string) => store.number(`SELECT count(*) FROM ${rows}`);
  const claims = Object.fromEntries(claimStatuses.map((status) => [status, tallyOf(status)]));
  return {
    claims: claims as Record<ClaimStatus, Tally>,
    claimsDeleted: tallyOf('deleted').count,
    worklists: worklistTallies(workspace),
    backupTrouble: backupTrouble(workspace),
    partners: count('partners'),
    batchesWaiting: count(`transfers WHERE ${stateIsIn('sendable')}`),
    batchesHeld: count(`transfers WHERE state = 'held'`),
    batchesFailed: count(`transfers WHERE state = 'failed'`),
    batchesUnconfirmed: count(`transfers WHERE state = 'running' AND due_at IS NOT NULL`),
    batchesInDoubt: count(`transfers WHERE state = 'in-doubt'`),
    batchesOverdue: overdueBatches(workspace).size,
    ...followUpTallies(workspace),
    inquiriesInvalid: count(`inquiries WHERE status = 'invalid'`),
    inquiriesReady: count(`inquiries WHERE status = 'ready'`),
    inquiriesUnanswered: count(`inquiries WHERE status = 'sent'`),
    filesRefused: count(`files WHERE outcome = 'refused'`),
    unmatched: {
      count: count(`unmatched WHERE state = 'open'`),
      paid: store.number(`SELECT sum(paid) FROM unmatched WHERE state = 'open'`),
    },
    payments: {
      ...paymentTally(workspace, 'all'),
      unbalanced: paymentTally(workspace, 'unbalanced').count,
      unticked: paymentTally(workspace, 'unticked'),
    },
  };
}

/** The day's work at one moment, in counts and cents. */
export const overview = (workspace: Workspace) => workspace.store.snapshot(() => figuresOf(workspace));
