import { announcementOf, withPaperwork } from '../../../shared/attachments/paperwork.ts';
import { attachmentTransaction } from '../../../shared/attachments/transaction.ts';
import type { ClaimTree } from '../../../shared/claims/claim.ts';
import { amendingFrequencies, filingOf } from '../../../shared/claims/refiling.ts';
import { attachmentGuide } from '../../../shared/guides/index.ts';
import { attachmentMessages } from '../../../shared/messages/attachments.ts';
import { frozenClaim, routingOfClaim } from '../batches/frozen.ts';
import { requestKind } from '../batches/request-batch.ts';
import { found, type Workspace } from '../workspace.ts';
import { attachmentBytes, paperworkOfClaim } from './list.ts';
import { readySendings } from './order.ts';

export const followWith = ({ store }: Workspace, attachment: number, submission: number): number =>
  store.insert('attachment_sendings', { attachment, submission, status: 'ready' });

/** The claim with a PWK for each of its attachments, even if an edit or a new import has dropped one. A void has none. */
export function withAttachments(workspace: Workspace, claim: number, tree: ClaimTree) {
  const paperwork = paperworkOfClaim(workspace, claim);
  const enclosed = paperwork.length > 0 && filingOf(tree).frequency === amendingFrequencies.void ? [] : paperwork;
  return { tree: enclosed.reduce(withPaperwork, tree), attachments: enclosed.map(({ id }) => id) };
}

function sendingOf(workspace: Workspace, id: number) {
  const row = workspace.store.get<{ attachment: number; submission: number; name: string; control: string }>(
    `SELECT attachment, submission, name, control
     FROM attachment_sendings r JOIN attachments a ON a.id = attachment WHERE r.id = ?`,
    id,
  );
  const sending = found(row, 'attachment');
  return { ...sending, ...frozenClaim(workspace, sending.submission) };
}

export const attachments = requestKind({
  type: '275',
  guide: attachmentGuide,
  table: 'attachment_sendings',
  mostInFile: () => 1,
  leftOut: attachmentMessages.leftOut,
  ready: ({ store }, { id, mode }) =>
    store.numbers(`SELECT r.id ${readySendings} AND b.partner_id = ? AND b.mode = ? ORDER BY r.id`, id, mode),
  routingOf: (workspace, id) => routingOfClaim(sendingOf(workspace, id).tree),
  prepare(workspace, profile, id) {
    const { attachment, name, control, tree, item } = sendingOf(workspace, id);
    const payload = attachmentBytes(workspace, attachment).toString('latin1');
    const request = attachmentTransaction(profile, tree, announcementOf(tree, control)?.control ?? control, payload);
    return { request, item, where: `${name} of claim ${item.claimId}` };
  },
});
