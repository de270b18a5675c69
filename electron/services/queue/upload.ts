import type { Finding } from '../../../shared/messages/finding.ts';
import { Cancelled, Problem, problemOf } from '../../../shared/messages/problem.ts';
import { queueMessages } from '../../../shared/messages/queue.ts';
import type { Profile, Secrets } from '../../../shared/partners/profile.ts';
import { isIn } from '../../../shared/transfers/states.ts';
import {
  type Connection,
  type Delivery,
  InDoubt,
  type NamedBytes,
  type Namesake,
  NotAdmitted,
} from '../../channels/channel.ts';
import { followingBatches } from '../attachments/order.ts';
import { type BatchRow, batchRow } from '../batches/list.ts';
import { storeDelivered } from '../inbox/delivered.ts';
import { withConnection } from '../partners/connection.ts';
import { now, type Workspace } from '../workspace.ts';
import { endingOf } from './attempts.ts';
import { Journal } from './journal.ts';
import { outgoingFile } from './outgoing.ts';
import { namesakeOf } from './sent-files.ts';
import { awaitReceipt, countAttempt, setDelivered, setFailed, setTransferState } from './transfers.ts';

/** One connection's sending. Any other thread or process may hold, undo or settle a batch while it runs. */
interface Run {
  workspace: Workspace;
  profile: Profile;
  journal: Journal;
  clock: () => string;
}

interface Uploaded {
  sent: BatchRow[];
  hasAnswers: boolean;
  failure?: Finding;
  isCancelled?: boolean;
}

/** Nobody has held, scheduled, undone or settled the batch since it was chosen. */
function isStillWanted(workspace: Workspace, chosen: BatchRow): boolean {
  const batch = batchRow(workspace, chosen.id);
  return isIn('sendable', batch) && batch.changedAt === chosen.changedAt;
}

const isAheadOfClaims = (workspace: Workspace, { id }: BatchRow) =>
  followingBatches(workspace, 'attachments', id).some(({ claims }) => isIn('unsent', batchRow(workspace, claims)));

/** `running` is on disk before the first byte leaves, so a crash can never leave a sent file looking unsent. */
function take({ workspace, journal }: Run, batch: BatchRow, file: NamedBytes): boolean {
  return workspace.store.transaction(() => {
    if (!isStillWanted(workspace, batch) || isAheadOfClaims(workspace, batch)) return false;
    setTransferState(workspace, batch.id, 'running');
    countAttempt(workspace, batch.id);
    journal.begin({ ...file, batch: batch.id });
    journal.watch(file.name, file.bytes.length, batch.id);
    return true;
  });
}

/** Turns whatever the channel throws into a `failure`. Nothing is known of how far a defect let the file get. */
const deliver = (
  connection: Connection,
  { name, bytes }: NamedBytes,
  type: string,
  namesake?: Namesake,
): Promise<Delivery> =>
  connection.upload(name, bytes, namesake, type).catch((error: unknown) => ({
    failure: error instanceof Problem ? error : new InDoubt(problemOf(error).finding),
  }));

/** The answers are stored in the same transaction, since the partner will not give them again. */
function noteDelivery(
  { workspace, profile, journal, clock }: Run,
  batch: BatchRow,
  delivery: Delivery,
  secrets: Secrets,
) {
  const { receipt, awaits, answers = [], failure } = delivery;
  workspace.store.transaction(() => {
    for (const answer of answers) storeDelivered(workspace, profile, answer, secrets);
    // A receipt or an acknowledgment may have come first.
    const isUnsettled = batchRow(workspace, batch.id).state === 'running';
    if (failure) {
      if (isUnsettled) setFailed(workspace, profile, batch.id, endingOf(failure), clock());
      journal.end({ ...endingOf(failure), receipt });
    } else if (awaits === undefined) {
      setDelivered(workspace, batch.id);
      journal.end({ code: 0, message: queueMessages.delivered(), receipt });
    } else {
      if (isUnsettled) awaitReceipt(workspace, profile, batch.id, clock());
      journal.expect(awaits);
      journal.end({ code: 4, message: queueMessages.awaitsReceipt({ fileName: batch.fileName }), receipt });
    }
  });
}

/** An attempt that failed before any of the file could leave. */
function noteUnstarted({ workspace, profile, journal, clock }: Run, batch: BatchRow, problem: Problem, at: string) {
  workspace.store.transaction(() => {
    if (!isStillWanted(workspace, batch)) return;
    countAttempt(workspace, batch.id);
    setFailed(workspace, profile, batch.id, endingOf(problem), clock());
    journal.note({ batch: batch.id, name: batch.fileName, at }, endingOf(problem));
  });
}

/** Sends in order, under the partner's lock. A failure or a cancel stops it; only a refused login fails the files behind too. */
export async function uploadAll(workspace: Workspace, profile: Profile, batches: BatchRow[], clock = now) {
  const result: Uploaded = { sent: [], hasAnswers: false };
  const run = { workspace, profile, journal: new Journal(workspace, profile, 'send'), clock };
  const startedAt = now();
  let atStake = batches;
  try {
    await withConnection(workspace, profile, run.journal, async (connection, secrets) => {
      for (const [index, batch] of batches.entries()) {
        atStake = [batch];
        const file = await outgoingFile(workspace, profile, batch, secrets);
        workspace.progress(`Sending ${file.name}`);
        if (!take(run, batch, file)) continue;
        atStake = [];
        const delivery = await deliver(connection, file, batch.type, namesakeOf(workspace, batch));
        noteDelivery(run, batch, delivery, secrets);
        if (delivery.answers?.length) result.hasAnswers = true;
        if (delivery.failure instanceof NotAdmitted) atStake = batches.slice(index + 1);
        if (delivery.failure) throw delivery.failure;
        result.sent.push(batch);
      }
    });
  } catch (error) {
    if (error instanceof Problem) {
      for (const batch of atStake) noteUnstarted(run, batch, error, startedAt);
      result.failure = error.finding;
    } else if (error instanceof Cancelled) result.isCancelled = true;
    else throw error;
  }
  run.journal.save();
  return result;
}
