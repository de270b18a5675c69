import { batchMessages } from '../../../shared/messages/batches.ts';
import { type Finding, isError } from '../../../shared/messages/finding.ts';
import { jobMessages } from '../../../shared/messages/jobs.ts';
import { queueMessages } from '../../../shared/messages/queue.ts';
import { realTimeMessages } from '../../../shared/messages/real-time.ts';
import { cutOffFindings } from '../../../shared/partners/cut-offs.ts';
import type { Profile } from '../../../shared/partners/profile.ts';
import { isRealTime, routeFor } from '../../../shared/partners/real-time.ts';
import { isIn } from '../../../shared/transfers/states.ts';
import { counted } from '../../../shared/values/words.ts';
import { type BatchRow, batchRow, listBatches } from '../batches/list.ts';
import { postDelivered } from '../inbox/delivered.ts';
import { profileOf } from '../partners/profiles.ts';
import { demandRightToSend } from '../users/rights.ts';
import { now, outcomeOf, type Workspace } from '../workspace.ts';
import { shownTime } from './controls.ts';
import { withPartnerLock } from './lock.ts';
import { inSendingOrder, obstacleTo } from './order.ts';
import { setTransferState } from './transfers.ts';
import { uploadAll } from './upload.ts';

export interface SendRequest {
  partnerId: string;
  /** Send these batches, whatever their start time, and leave the rest waiting. */
  batches?: number[];
}

/** Fails the batches that can never go as they are, so that nothing keeps trying them. */
function withoutObstacles(workspace: Workspace, profile: Profile, chosen: BatchRow[]) {
  const clear: BatchRow[] = [];
  const obstacles: Finding[] = [];
  for (const batch of chosen) {
    const obstacle = obstacleTo(workspace, profile, batch);
    if (!obstacle) clear.push(batch);
    else {
      obstacles.push(obstacle);
      workspace.store.transaction(() => {
        if (isIn('sendable', batchRow(workspace, batch.id))) setTransferState(workspace, batch.id, 'failed', obstacle);
      });
    }
  }
  return { clear, obstacles };
}

function newsOf({ state, fileName, dueAt, problem }: BatchRow): Finding[] {
  if (state === 'retry' && dueAt) return [queueMessages.willRetry({ fileName, time: shownTime(dueAt) })];
  return state === 'running' ? [queueMessages.awaitsReceipt({ fileName })] : problem ? [problem] : [];
}

/** One attempt at the chosen batches, under the partner's lock. `passedOver` says why others are not among them. */
export async function sendBatches(
  workspace: Workspace,
  profile: Profile,
  chosen: BatchRow[],
  { passedOver = [], clock = now }: { passedOver?: Finding[]; clock?: () => string },
) {
  demandRightToSend(workspace, profile);
  const { name } = profile;
  const { clear, obstacles } = withoutObstacles(workspace, profile, chosen);
  const { going, early } = inSendingOrder(workspace, clear);
  const runs = [];
  for (const batches of Map.groupBy(going, ({ type }) => isRealTime(profile, type)).values()) {
    runs.push(await uploadAll(workspace, routeFor(profile, batches[0]?.type ?? ''), batches, clock));
  }
  const sent = runs.flatMap((run) => run.sent);
  const failures = runs.flatMap((run) => run.failure ?? []);
  const [failure] = failures;
  const answers = runs.some(({ hasAnswers }) => hasAnswers)
    ? await postDelivered(workspace, profile)
    : { files: [], findings: [] };

  const after = going.map(({ id }) => batchRow(workspace, id));
  const left = after.filter((batch) => isIn('sendable', batch) && batch.state !== 'retry').length;
  const findings: Finding[] = [
    ...failures,
    ...obstacles,
    ...early,
    ...passedOver,
    ...after.flatMap((batch) => (failure && batch.state !== 'retry' ? [] : newsOf(batch))),
    ...(sent.length > 0 ? cutOffFindings(profile, new Date()) : []),
    ...answers.findings,
  ];
  if (failure && left > 0)
    findings.push(batchMessages.stillQueued({ name, batches: counted(left, 'batch', 'batches') }));
  const cancel = runs.some(({ isCancelled }) => isCancelled)
    ? jobMessages.sendingCancelled({ sent: counted(sent.length, 'batch', 'batches'), left })
    : undefined;
  if (cancel) findings.push(cancel);
  const success = sent.every(({ type }) => isRealTime(profile, type))
    ? realTimeMessages.answered({ name, questions: counted(sent.length, 'question') })
    : batchMessages.sent({ name, batches: counted(sent.length, 'batch', 'batches') });
  const awaited = after.find(({ awaitsReceipt }) => awaitsReceipt);
  const news = awaited ? queueMessages.awaitsReceipt({ fileName: awaited.fileName }) : success;
  const notice =
    sent.length > 0 ? news : (findings.find(isError) ?? findings[0] ?? batchMessages.nothingQueued({ name }));
  return {
    sent: sent.map(({ fileName }) => fileName),
    files: answers.files,
    ...outcomeOf(failure ?? cancel ?? notice, findings),
  };
}

/** A person's "send": one attempt now, whatever the send windows and retry times. */
export function sendQueued(workspace: Workspace, { partnerId, batches }: SendRequest) {
  const profile = profileOf(workspace, partnerId);

  /** Why a batch stays out of this attempt. */
  function reasonToPass({ state, type, fileName, startAt }: BatchRow): Finding | undefined {
    if (state === 'in-doubt') return batchMessages.inDoubt({ fileName });
    if (state === 'running') return queueMessages.awaitsReceipt({ fileName });
    if (state === 'held') return queueMessages.held({ fileName });
    if (routeFor(profile, type).channel.type === 'portal') return queueMessages.portalByHand();
    const isEarly = !batches && startAt !== null && startAt > now();
    return isEarly ? queueMessages.startsLater({ fileName, start: shownTime(startAt) }) : undefined;
  }

  return withPartnerLock(workspace, profile, () => {
    const { rows } = listBatches(workspace, { partner: profile.id, group: 'open', sort: 'id' });
    const open = rows.filter(({ id }) => batches?.includes(id) ?? true);
    const chosen = open.filter((batch) => !reasonToPass(batch));
    return sendBatches(workspace, profile, chosen, { passedOver: open.flatMap((batch) => reasonToPass(batch) ?? []) });
  });
}
