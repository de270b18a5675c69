import { formatOf, mostAttachmentMegabytes } from '../../../shared/attachments/formats.ts';
import {
  announcedIn,
  mostPaperwork,
  type Paperwork,
  paperworkIn,
  withoutPaperwork,
  withPaperwork,
} from '../../../shared/attachments/paperwork.ts';
import type { ClaimTree } from '../../../shared/claims/claim.ts';
import { isEditable } from '../../../shared/claims/status.ts';
import { attachmentKinds } from '../../../shared/guides/codes/index.ts';
import { attachmentMessages as messages } from '../../../shared/messages/attachments.ts';
import { generalMessages } from '../../../shared/messages/general.ts';
import { Problem } from '../../../shared/messages/problem.ts';
import { takes } from '../../../shared/partners/takes.ts';
import { looseKey } from '../../../shared/values/typed-text.ts';
import { MEGABYTE } from '../../../shared/x12/limits.ts';
import { frozenClaim } from '../batches/frozen.ts';
import { revise } from '../claim-work/revise.ts';
import { wrongStatus } from '../claims/actions.ts';
import { record } from '../claims/history.ts';
import { type ClaimRow, claimRow } from '../claims/list.ts';
import { storedClaim } from '../claims/records.ts';
import { keepContents } from '../contents.ts';
import { digestOf } from '../digest.ts';
import { profileOf } from '../partners/profiles.ts';
import { now, type Outcome, outcomeOf, type Workspace } from '../workspace.ts';
import { followWith } from './batch.ts';
import { attachmentRow, paperworkOfClaim } from './list.ts';

export interface NewAttachment {
  claim: number;
  name: string;
  bytes: Uint8Array;
  /** PWK01. */
  kind?: string;
}

const OTHER_PAPERS = 'OZ';

/** The claim as the payer will see it, and its submission once that can no longer change. */
function versionOf(workspace: Workspace, { id, status }: ClaimRow): { tree: ClaimTree; submission?: number } {
  if (isEditable(status)) return { tree: storedClaim(workspace, id).tree };
  const submission = workspace.store.number('SELECT submission FROM claims WHERE id = ?', id);
  return { tree: frozenClaim(workspace, submission).tree, submission };
}

/** What the claim announces that no document has been attached for. */
export function openPaperwork(workspace: Workspace, claim: number): Paperwork[] {
  const taken = paperworkOfClaim(workspace, claim).map(({ control }) => looseKey(control));
  const { tree } = versionOf(workspace, claimRow(workspace, claim));
  return announcedIn(tree).filter(({ control }) => !taken.includes(looseKey(control)));
}

function checkedFormat({ name, bytes, kind }: NewAttachment) {
  if (bytes.length > mostAttachmentMegabytes * MEGABYTE) {
    throw new Problem(generalMessages.tooLarge({ name, megabytes: mostAttachmentMegabytes }));
  }
  if (kind !== undefined && !Object.hasOwn(attachmentKinds, kind)) throw new Problem(messages.unknownKind({ kind }));
  const format = formatOf(bytes);
  if (!format) throw new Problem(messages.notADocument({ name }));
  return format;
}

/** Keeps the file, under a PWK that the claim has for it or else a new one. */
export function attachFile(workspace: Workspace, given: NewAttachment): Outcome & { id: number; control: string } {
  const { store } = workspace;
  const { name, bytes } = given;
  const wanted = given.kind?.trim().toUpperCase();
  const format = checkedFormat({ ...given, kind: wanted });
  const sha256 = digestOf(bytes);

  return store.transaction(() => {
    const claim = claimRow(workspace, given.claim);
    const { claimId, partner: partnerId } = claim;
    const known = store.get<{ id: number; control: string }>(
      'SELECT id, control FROM attachments WHERE claim = ? AND sha256 = ?',
      claim.id,
      sha256,
    );
    if (known) return { ...known, ...outcomeOf(messages.alreadyAttached({ name, claimId })) };
    const profile = profileOf(workspace, partnerId);
    if (!takes(profile, '275')) throw new Problem(messages.notTaken({ name: profile.name }));
    if (claim.status === 'voided' || claim.amendment === 'void') throw new Problem(messages.voided({ claimId }));

    const { tree, submission } = versionOf(workspace, claim);
    const open = openPaperwork(workspace, claim.id).find((each) => each.kind === (wanted ?? each.kind));
    if (submission !== undefined && !open?.control) {
      throw claim.status === 'batched' ? wrongStatus(claim, 'changed') : new Problem(messages.unannounced({ claimId }));
    }
    const kind = open?.kind ?? wanted ?? OTHER_PAPERS;
    const control = open?.control || `AT${claim.id}X${sha256.slice(0, 8).toUpperCase()}`;
    const announcing = withPaperwork(tree, { kind, control });
    if (paperworkIn(announcing).length > mostPaperwork) throw new Problem(messages.full({ claimId }));

    keepContents(store, [bytes]);
    const row = { claim: claim.id, name, format, sha256, size: bytes.length, attached_at: now(), kind, control };
    const id = store.insert('attachments', { ...row, added_paperwork: Number(!open) });
    if (submission !== undefined) followWith(workspace, id, submission);
    const findings = announcing === tree ? [] : revise(workspace, claim.id, { partnerId, tree: announcing });
    record(workspace, claim.id, { kind: 'attached', name, control });
    return { id, control, ...outcomeOf(messages.attached({ name, claimId, control }), findings) };
  });
}

/** A PWK that was added for it goes too, while the claim can still be changed. */
export function removeAttachment(workspace: Workspace, { id }: { id: number }): Outcome {
  const { store } = workspace;
  return store.transaction(() => {
    const { claim, claimId, name, control, isRemovable } = attachmentRow(workspace, id);
    if (!isRemovable) throw new Problem(messages.notRemovable({ name }));
    const removed = store.get<{ sha256: string; addedPaperwork: number }>(
      'DELETE FROM attachments WHERE id = ? RETURNING sha256, added_paperwork AS addedPaperwork',
      id,
    );
    store.run(
      `DELETE FROM contents WHERE sha256 = ? AND NOT EXISTS (SELECT 1 FROM attachments WHERE sha256 = contents.sha256)
         AND NOT EXISTS (SELECT 1 FROM files WHERE sha256 = contents.sha256)`,
      removed?.sha256,
    );
    const { status, partner: partnerId } = claimRow(workspace, claim);
    const isUnannounced = removed?.addedPaperwork === 1 && isEditable(status);
    if (isUnannounced) {
      revise(workspace, claim, { partnerId, tree: withoutPaperwork(storedClaim(workspace, claim).tree, control) });
    }
    record(workspace, claim, { kind: 'detached', name, control });
    return outcomeOf((isUnannounced ? messages.removed : messages.stillAnnounced)({ name, claimId }));
  });
}

export function resendAttachment(workspace: Workspace, { id }: { id: number }): Outcome {
  return workspace.store.transaction(() => {
    const { claim, name, status } = attachmentRow(workspace, id);
    if (status !== 'rejected') throw new Problem(messages.notRejected({ name }));
    workspace.store.run(
      `UPDATE attachment_sendings SET status = 'ready', batch_set = NULL, answer_file = NULL, reasons = '[]'
       WHERE attachment = ? AND submission = (SELECT submission FROM claims WHERE id = ?)`,
      id,
      claim,
    );
    return outcomeOf(messages.resending({ name }));
  });
}
