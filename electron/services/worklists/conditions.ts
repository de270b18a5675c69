import type { ClaimStatus } from '../../../shared/claims/status.ts';
import { daysAfter } from '../../../shared/values/dates.ts';
import { warningDays } from '../../../shared/worklists/limits.ts';
import type { WorklistName } from '../../../shared/worklists/worklists.ts';
import type { Condition } from '../../store/listing.ts';
import { awaitsNextPayer } from '../secondary/waiting.ts';
import { today, type Workspace } from '../workspace.ts';

interface Membership {
  /** `claims c`, with the list's own index: left to itself, SQLite would read every claim for some of them. */
  from: string;
  holds: (workspace: Workspace) => Condition;
  /** SQL for a claim's dollars on this list. */
  amount: string;
}

/** The patient is asked last, after every payer. */
export const owedByPatient: Condition = [`c.patient_balance > 0 AND c.is_forwarded = 0 AND NOT ${awaitsNextPayer[0]}`];

/** The days that a payer usually takes to decide a claim. */
const decisionDays = 30;

const by = (index: string) => `claims c INDEXED BY ${index}`;

const inStatus = (status: ClaimStatus): Membership => ({
  from: by('claims_by_status'),
  holds: () => [`c.status = '${status}'`],
  amount: 'c.open',
});

export const memberships: Record<WorklistName, Membership> = {
  'near-limit': {
    from: by('claims_near_limit'),
    holds: () => ['c.limit_on <= ?', daysAfter(today(), warningDays)],
    amount: 'iif(c.denied > 0, c.denied, c.open)',
  },
  'follow-ups': { from: by('claims_to_follow_up'), holds: () => ['c.follow_up <= ?', today()], amount: 'c.open' },
  rejected: inStatus('rejected'),
  denied: { from: by('claims_denied'), holds: () => ['c.denied > 0'], amount: 'c.denied' },
  reversed: inStatus('reversed'),
  unanswered: {
    from: by('claims_waiting'),
    holds: () => ['c.waiting_since < ?', daysAfter(today(), -decisionDays)],
    amount: 'c.open',
  },
  'next-payer': { from: 'claims c', holds: () => awaitsNextPayer, amount: 'c.open' },
  'patient-balances': { from: by('claims_owed_by_patients'), holds: () => owedByPatient, amount: 'c.patient_balance' },
  overpaid: { from: by('claims_overpaid'), holds: () => [`c.open < 0 AND c.status <> 'closed'`], amount: '-c.open' },
};
