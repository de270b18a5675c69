import type { Finding } from '../../../shared/messages/finding.ts';
import { queueMessages } from '../../../shared/messages/queue.ts';
import type { Profile } from '../../../shared/partners/profile.ts';
import { retrySeconds, sendingOf } from '../../../shared/partners/sending.ts';
import type { TransferState } from '../../../shared/transfers/states.ts';
import { type BatchRow, batchRow } from '../batches/list.ts';
import { markRequestsSent } from '../batches/requests.ts';
import { fromOffice, recordAll } from '../claims/history.ts';
import { profileOf } from '../partners/profiles.ts';
import { now, type Workspace } from '../workspace.ts';
import type { Ending } from './attempts.ts';
import { Journal } from './journal.ts';

const secondsAfter = (moment: string, seconds: number) => new Date(Date.parse(moment) + seconds * 1000).toISOString();

export function setTransferState(
  { store }: Workspace,
  batch: number,
  state: TransferState,
  problem?: Finding | null,
  dueAt?: string,
): void {
  const cause = problem && JSON.stringify(problem);
  store.update('transfers', batch, { state, problem: cause, due_at: dueAt, percent: null, changed_at: now() });
}

/** Puts in the history of each of a batch's claims that it has gone, or will not go. */
export function recordOfBatch(workspace: Workspace, batch: number, kind: 'sent' | 'unbatched', file: number): void {
  const submissions = workspace.store.all<{ claim: number; submission: number }>(
    'SELECT claim, s.id AS submission FROM submissions s JOIN batch_sets t ON t.id = batch_set WHERE batch = ?',
    batch,
  );
  const happenings = submissions.map(({ claim, submission }) => ({ claim, event: { kind, submission } }));
  recordAll(workspace, happenings, { ...fromOffice, file });
}

/** Whether the upload, a receipt, an acknowledgment or a person says so, in their transaction. Returns whether that is news. */
export function setDelivered(workspace: Workspace, batch: number): boolean {
  const { state, file } = batchRow(workspace, batch);
  if (state === 'done') return false;
  setTransferState(workspace, batch, 'done');
  recordOfBatch(workspace, batch, 'sent', file);
  markRequestsSent(workspace, batch, file);
  return true;
}

/** Puts in the history what became of a batch outside any connection. */
export function noteOutcome(workspace: Workspace, { id, partner, fileName }: BatchRow, ending: Ending): void {
  new Journal(workspace, profileOf(workspace, partner), 'send').note({ batch: id, name: fileName }, ending);
}

/** An answer to anything in a batch proves that it was delivered. */
export function markDelivered(workspace: Workspace, batch: number): void {
  if (setDelivered(workspace, batch)) {
    noteOutcome(workspace, batchRow(workspace, batch), { code: 0, message: queueMessages.acknowledged() });
  }
}

/** The file has left. It stays `running`, with no lock behind it, until a receipt or a person speaks or time runs out. */
export function awaitReceipt(workspace: Workspace, profile: Profile, batch: number, at: string): void {
  setTransferState(workspace, batch, 'running', null, secondsAfter(at, sendingOf(profile).receiptMinutes * 60));
}

/** After an attempt that did not end well. Only a file that surely did not arrive, and was not refused, is retried. */
export function setFailed(
  workspace: Workspace,
  profile: Profile,
  batch: number,
  { code, message }: Ending,
  at: string,
) {
  if (code === 4) {
    setTransferState(workspace, batch, 'in-doubt', message);
    return;
  }
  const { store } = workspace;
  const failures = store.number(
    'UPDATE transfers SET failures = failures + 1 WHERE batch = ? RETURNING failures',
    batch,
  );
  const seconds = code === 8 ? retrySeconds(sendingOf(profile), failures) : undefined;
  if (seconds === undefined) setTransferState(workspace, batch, 'failed', message);
  else setTransferState(workspace, batch, 'retry', message, secondsAfter(at, seconds));
}

/** A start time is used up by the first attempt. */
export function countAttempt({ store }: Workspace, batch: number): void {
  store.run('UPDATE transfers SET attempts = attempts + 1, start_at = NULL WHERE batch = ?', batch);
}
