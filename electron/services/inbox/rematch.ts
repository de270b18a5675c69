import { placeStatusAnswer } from '../claim-status/post.ts';
import { profileOf } from '../partners/profiles.ts';
import type { Workspace } from '../workspace.ts';
import { fileRow } from './files.ts';
import { placeAdvice } from './post-advice.ts';
import { type BatchAnswer, placeBatchAnswer } from './post-batch-acknowledgment.ts';
import { placeClaimAnswer } from './post-claim-acknowledgment.ts';
import { rematchRemitted } from './post-remittance.ts';
import { newPosting, type Posting, type Unmatched } from './posting.ts';

interface Row {
  id: number;
  file: number;
  type: Unmatched['type'];
  response: string;
}

/** Posts an unmatched answer if it fits now, and says whether it did. */
type Retry = (posting: Posting, row: Row) => boolean;

const ofAcknowledgment =
  (place: (posting: Posting, response: never) => boolean): Retry =>
  (posting, { id, response }) =>
    place(posting, JSON.parse(response) as never) &&
    posting.workspace.store.run('DELETE FROM unmatched WHERE id = ?', id) > 0;

const ofBatch = ofAcknowledgment((posting, { answer }: { answer: BatchAnswer }) => placeBatchAnswer(posting, answer));

const retries: Partial<Record<Unmatched['type'], Retry>> = {
  TA1: ofBatch,
  '999': ofBatch,
  '997': ofBatch,
  '824': ofAcknowledgment(placeAdvice),
  '277CA': ofAcknowledgment(placeClaimAnswer),
  '277': ofAcknowledgment(placeStatusAnswer),
  '835': (posting, { id }) => rematchRemitted(posting, id),
};

/** Tries the unmatched answers that meet the condition, but for those that a person settled. Gives those that fit now. */
function rematch(workspace: Workspace, condition: string, file: number): Row[] {
  const rows = workspace.store.all<Row>(
    `SELECT id, file, type, response FROM unmatched WHERE ${condition} AND +state = 'open' ORDER BY id`,
    file,
  );
  return [...Map.groupBy(rows, (row) => row.file)].flatMap(([own, answers]) => {
    const posting = newPosting(workspace, profileOf(workspace, fileRow(workspace, own).partner), own);
    return answers.filter((row) => retries[row.type]?.(posting, row));
  });
}

/** Looks again for what each of a file's unmatched answers is about. Returns how many found it. */
export const rematchFile = (workspace: Workspace, file: number): number => rematch(workspace, 'file = ?', file).length;

const numberedByFile = `response ->> '$.mention.payerClaimId' IN (
  SELECT event ->> 'payerClaimId' FROM events WHERE file = ? AND event ->> 'payerClaimId' <> '')`;

/** A file that gives a claim the payer's number places the answers with that number, as if it had come before them. */
export function rematchNumbered(posting: Posting): void {
  if (!posting.workspace.store.get(`SELECT 1 FROM unmatched WHERE state = 'open'`)) return;
  const placed = rematch(posting.workspace, numberedByFile, posting.file);
  posting.unmatched -= placed.filter(({ file }) => file === posting.file).length;
}
