import { statusInquiry } from '../../../shared/claim-status/inquiry.ts';
import { statusInquiryGuide } from '../../../shared/guides/index.ts';
import { claimStatusMessages } from '../../../shared/messages/claim-status.ts';
import { sendable } from '../../../shared/partners/requests.ts';
import { frozenClaim, joinSubmission, routingOfClaim } from '../batches/frozen.ts';
import { requestKind } from '../batches/request-batch.ts';
import { eventsOf } from '../claims/history.ts';
import type { Workspace } from '../workspace.ts';

const submissionOf = ({ store }: Workspace, id: number) =>
  store.number('SELECT submission FROM status_inquiries WHERE id = ?', id);

/** Only a number given to this very submission will do: the claim's own may be that of the one it corrects. */
function payerNumberOf(workspace: Workspace, claim: number, submission: number): string | undefined {
  const numbers = eventsOf(workspace, claim).flatMap((event) => {
    const isAnswer = event.kind === 'adjudicated' || event.kind === 'told' || event.kind === 'acknowledged';
    return isAnswer && event.submission === submission && event.payerClaimId ? event.payerClaimId : [];
  });
  return numbers.at(-1);
}

export const statusInquiries = requestKind({
  type: '276',
  guide: statusInquiryGuide,
  table: 'status_inquiries',
  mostInFile: () => 999,
  leftOut: claimStatusMessages.leftOut,
  ready: ({ store }, { id, mode }) =>
    store.numbers(
      `SELECT r.id FROM status_inquiries r ${joinSubmission('r.submission')}
         WHERE r.status = 'ready' AND b.partner_id = ? AND b.mode = ? ORDER BY r.id`,
      id,
      mode,
    ),
  routingOf: (workspace, id) => routingOfClaim(frozenClaim(workspace, submissionOf(workspace, id)).tree),
  prepare(workspace, profile, id) {
    const submission = submissionOf(workspace, id);
    const { tree, item } = frozenClaim(workspace, submission);
    const request = statusInquiry(profile, tree, payerNumberOf(workspace, item.claim, submission));
    return { request: sendable(profile, request), item, where: `the inquiry about claim ${item.claimId}` };
  },
});
