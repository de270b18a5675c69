import { claimKinds } from '../../../shared/claims/kinds.ts';
import type { ClaimStatus } from '../../../shared/claims/status.ts';
import { displayAmount } from '../../../shared/values/money.ts';
import { nextStepFor } from '../../../shared/worklists/next-steps.ts';
import { Figures, Notice } from '../../frame/detail/sections.tsx';
import type { Claim } from '../common/claims.ts';

const nextSteps: Record<ClaimStatus, string> = {
  invalid: 'It cannot be sent until its errors are fixed. Choose an error to go to its field.',
  held: 'It stays out of batches until you release it.',
  ready: 'It goes in the next batch.',
  batched: 'It is in a batch that has not been delivered. Send it from Batches.',
  sent: 'It was delivered. Collect the mailbox for the answer.',
  rejected: 'The payer never took it in. Update it to correct it, or send it again as it is.',
  accepted: 'It is accepted for processing. Collect the mailbox for the payment.',
  paid: 'The payer has decided. Once nothing is open, it can be closed.',
  denied: 'The payer processed it and will not pay. Read the reasons, then correct it or take it up with the payer.',
  reversed: 'The payer took its payment back. Collect the mailbox for the correction.',
  voided: 'It was cancelled. If it was paid, collect the mailbox for the reversal.',
  closed: 'It is closed. A new payment or reversal reopens it.',
};

const amendmentNotes = {
  correction: 'This is a correction; what was paid stays until the payer decides again.',
  void: 'This is a void; what was paid stays until the payer takes it back.',
};

const estimateNote =
  'The payer has answered with an estimate. Nothing is paid, denied or owed until the work is billed.';

/** Leaves a figure out while it is zero. */
const some = (amount: number) => amount || null;

/** Where a claim stands, and where every cent of its charge is. */
export function ClaimStanding({ claim }: { claim: Claim }) {
  const { amendment, denialCode, deniedAmount } = claim;
  const parts = [
    claim.patientPaid > 0 && `Paid includes ${displayAmount(claim.patientPaid)} from the patient.`,
    claim.writtenOff > 0 && `Adjusted includes ${displayAmount(claim.writtenOff)} written off.`,
    claim.open < 0 && 'More was paid than was owed.',
  ];
  const about = [claim.payerName, claim.memberId && `Member id ${claim.memberId}`, claimKinds[claim.type].title];
  const step = claim.isEstimated ? estimateNote : nextSteps[claim.status];
  return (
    <>
      <div>
        <p className="hint">{about.filter(Boolean).join(' · ')}</p>
        <p>{[amendment && amendmentNotes[amendment], step, ...parts].filter(Boolean).join(' ')}</p>
      </div>
      <Figures
        figures={[
          ['Charged', claim.charged, 'amount'],
          ['Paid', claim.paid, 'amount'],
          ['Adjusted', claim.adjusted, 'amount'],
          ['Open', claim.open, 'amount'],
          ['Patient owes', some(claim.patientBalance), 'amount'],
          ['Date of service', claim.serviceDate, 'day'],
          [deniedAmount > 0 ? 'Appeal by' : 'File by', claim.limitOn, 'day'],
          ['Follow up on', claim.followUp, 'day'],
          ['Payer’s claim number', claim.payerClaimId],
        ]}
      />
      {denialCode !== null && (
        <Notice tone="warning">
          {displayAmount(deniedAmount)} is denied{denialCode && ` (${denialCode})`}. {nextStepFor(denialCode)}
        </Notice>
      )}
    </>
  );
}
