import { describeEvent } from '../../../shared/claims/history.ts';
import { answeredSubmission, type Mention } from '../../../shared/claims/match.ts';
import { inboxMessages } from '../../../shared/messages/inbox.ts';
import { reconcilingMessages } from '../../../shared/messages/reconciling.ts';
import { displayAmount } from '../../../shared/values/money.ts';
import { inParts } from '../../../shared/values/parts.ts';
import { counted, listedName } from '../../../shared/values/words.ts';
import { rowsAtOnce } from '../../store/store.ts';
import { type Happening, record, recordAll } from '../claims/history.ts';
import { isSameCheck } from '../payments/list.ts';
import { keptAnswer } from '../reconciling/answers.ts';
import { isFirstWith, keepUnmatched, type Posting } from './posting.ts';
import type { PreparedPayment } from './prepare-payment.ts';
import { findSubmission, type Found, SubmissionFinder, submissionsOfClaim } from './submissions.ts';

const answered = (posting: Posting, mention: Mention, match: Exclude<Found, string>) =>
  match.wentOnce ? match.submission : answeredSubmission(mention, submissionsOfClaim(posting, match.claim));

/** Tries an unmatched claim of a payment again, since its claim may have been sent by now. True if it found it. */
export function rematchRemitted(posting: Posting, unmatched: number): boolean {
  const { workspace } = posting;
  const { event, mention, why, state, remittedClaim, sender, file } = keptAnswer(workspace, unmatched);
  if (event?.kind !== 'adjudicated' || !mention || why === 'unreadable' || state !== 'open') return false;
  const match = findSubmission(posting, mention);
  if (typeof match === 'string') return false;
  workspace.store.run('DELETE FROM unmatched WHERE id = ?', unmatched);
  workspace.store.run('UPDATE remitted_claims SET claim = ? WHERE id = ?', match.claim, remittedClaim);
  record(workspace, match.claim, { ...event, submission: answered(posting, mention, match) }, { sender, file });
  return true;
}

function postClaims(posting: Posting, payment: number, sender: string, claims: PreparedPayment['claims']): void {
  const { workspace, file } = posting;
  const finder = new SubmissionFinder(
    posting,
    claims.map(({ mention }) => mention.claimId),
  );
  const decisions: Happening[] = [];
  const matched = claims.map((claim) => {
    const { mention, event } = claim;
    const match = claim.isUnreadable ? ('unreadable' as const) : finder.find(mention);
    if (typeof match !== 'string') {
      finder.noteNumber(match.claim, event.payerClaimId);
      decisions.push({ claim: match.claim, event: { ...event, submission: answered(posting, mention, match) } });
    }
    return { claim, match, patient: listedName(mention.patient) };
  });
  const first = workspace.store.insertAll(
    'remitted_claims',
    matched.map(({ claim: { mention, event, tree }, match, patient }) => ({
      payment,
      claim: typeof match === 'string' ? null : match.claim,
      claim_id: mention.claimId,
      patient,
      outcome: event.outcome,
      charged: event.charged,
      paid: event.paid,
      patient_responsibility: event.patientResponsibility,
      tree,
    })),
  );
  recordAll(workspace, decisions, { sender, file });
  matched.forEach(({ claim: { mention, event }, match: why, patient }, index) => {
    if (typeof why !== 'string') return;
    const response = { text: describeEvent(event), sender, event, mention };
    const answer = { claimId: mention.claimId, patient, paid: event.paid, remittedClaim: first + index, response };
    keepUnmatched(posting, { type: '835', why, ...answer });
  });
}

export function postPayment(posting: Posting, { fingerprint, columns, unreadable, claims }: PreparedPayment): void {
  const { workspace, file } = posting;
  const { trace, payer, amount } = columns;
  const isKeyedAlready = `SELECT 1 FROM payments WHERE is_keyed AND ${isSameCheck}`;
  if (!columns.is_keyed && workspace.store.get(isKeyedAlready, amount, trace)) {
    posting.duplicates++;
    posting.findings.push(reconcilingMessages.keyedBefore({ trace, amount: displayAmount(amount) }));
    return;
  }
  if (!isFirstWith(posting, fingerprint)) return;
  if (workspace.store.get('SELECT 1 FROM payments WHERE trace = ? AND payer = ? AND amount <> 0', trace, payer)) {
    posting.findings.push(inboxMessages.traceAgain({ trace, payer }));
  }
  for (const { value, ...place } of unreadable) {
    posting.findings.push({ ...inboxMessages.unreadableAmount({ trace, value }), ...place });
  }

  const payment = workspace.store.insert('payments', { file, ...columns });
  let done = 0;
  for (const part of inParts(claims, rowsAtOnce)) {
    postClaims(posting, payment, payer, part);
    done += part.length;
    if (done % (10 * rowsAtOnce) === 0) workspace.progress(`Posting claim ${done} of ${claims.length} in a payment`);
  }

  if (!columns.balanced) posting.findings.push(inboxMessages.unbalanced({ trace }));
  posting.posted.push(`payment ${trace} of ${displayAmount(amount)} on ${counted(claims.length, 'claim')}`);
}
