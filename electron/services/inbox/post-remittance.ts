import { describeEvent } from '../../../shared/claims/history.ts';
import { answeredSubmission, type Mention } from '../../../shared/claims/match.ts';
import { inboxMessages } from '../../../shared/messages/inbox.ts';
import { reconcilingMessages } from '../../../shared/messages/reconciling.ts';
import { displayAmount } from '../../../shared/values/money.ts';
import { counted } from '../../../shared/values/words.ts';
import { rowsAtOnce } from '../../store/store.ts';
import { recordForecast } from '../claims/forecast.ts';
import { record, type Recordable } from '../claims/history.ts';
import { isSameCheck } from '../payments/list.ts';
import { keptAnswer } from '../reconciling/answers.ts';
import { isFirstWith, keepUnmatched, type Posting, type Unmatched } from './posting.ts';
import type { PreparedPart, PreparedPayment } from './prepare-payment.ts';
import {
  findSubmission,
  type Found,
  submissionFinder,
  type SubmissionFinder,
  submissionsOfClaim,
} from './submissions.ts';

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

type Decision = PreparedPart['decisions'][number];

/** The event for its claim, or why it has no claim. */
function placeOf(posting: Posting, { placed }: Decision, finder: SubmissionFinder): Recordable | Unmatched['why'] {
  if (!placed.mention) return placed;
  const { mention, event, isUnreadable } = placed;
  const match = isUnreadable ? 'unreadable' : finder.find(mention);
  if (typeof match === 'string') return match;
  return { claim: match.claim, event: { ...event, submission: answered(posting, mention, match) } };
}

function postPart(posting: Posting, payment: number, sender: string, { decisions, forecast }: PreparedPart): void {
  const { workspace, file } = posting;
  const finder = submissionFinder(posting);
  const places = decisions.map((decision) => {
    const place = placeOf(posting, decision, finder);
    if (typeof place !== 'string') finder.noteNumber(place.claim, decision.payerClaimId);
    return place;
  });
  const first = workspace.store.insertAll(
    'remitted_claims',
    decisions.map(({ claimId, patient, outcome, charged, paid, patientResponsibility, tree }, index) => ({
      payment,
      claim: typeof places[index] === 'object' ? places[index].claim : null,
      claim_id: claimId,
      patient,
      outcome,
      charged,
      paid,
      patient_responsibility: patientResponsibility,
      tree,
    })),
  );
  const happenings = places.filter((place) => typeof place !== 'string');
  recordForecast(workspace, happenings, { sender, file }, forecast);
  decisions.forEach(({ claimId, patient, paid, placed: { mention, event } }, index) => {
    const why = places[index];
    if (typeof why !== 'string' || !mention) return;
    const response = { text: describeEvent(event), sender, event, mention };
    keepUnmatched(posting, { type: '835', why, claimId, patient, paid, remittedClaim: first + index, response });
  });
}

export function postPayment(posting: Posting, { fingerprint, columns, unreadable, parts }: PreparedPayment): void {
  const { workspace, file } = posting;
  const { trace, payer, amount, claim_count: count } = columns;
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
  parts.forEach((part, index) => {
    if (index > 0) workspace.progress(`Posting claim ${index * rowsAtOnce} of ${count} in a payment`);
    postPart(posting, payment, payer, part);
  });

  if (!columns.balanced) posting.findings.push(inboxMessages.unbalanced({ trace }));
  posting.posted.push(`payment ${trace} of ${displayAmount(amount)} on ${counted(count, 'claim')}`);
}
