import { parentPort } from 'node:worker_threads';
import { claimFiles } from '../batches/claim-files.ts';
import { claimsOfFile } from '../claims/prepare.ts';
import { paymentsOfFile } from '../inbox/prepare-payment.ts';
import { withWorkspace, type Workspace } from '../workspace.ts';
import { raise, type SideReport, type SideRequest, type SideTask, signals, waitWhile } from './task.ts';

const tasks: SideTask<never, unknown>[] = [claimsOfFile, claimFiles, paymentsOfFile];

/** Items are gathered for this long, so that small ones go many to a report and large ones alone. */
const gatheringMilliseconds = 20;

const request = await new Promise<SideRequest>((resolve) => parentPort?.once('message', resolve));
const { folder, access, name, input, port, state } = request;

function send(report: SideReport): void {
  port.postMessage(report);
  raise(state, signals.sent);
}

function sendAll(workspace: Workspace, task: SideTask<never, unknown>): boolean {
  let [items, since] = [[] as unknown[], performance.now()];
  for (const item of task.run(workspace, input as never)) {
    items.push(item);
    if (performance.now() - since < gatheringMilliseconds) continue;
    send({ items });
    Atomics.sub(state, signals.room, 1);
    waitWhile(state, signals.room, 0);
    if (Atomics.load(state, signals.stopped)) return false;
    [items, since] = [[], performance.now()];
  }
  send({ items });
  return true;
}

function work(workspace: Workspace): boolean {
  const task = tasks.find((each) => each.name === name);
  // It reads most pages once.
  workspace.store.setCache(2);
  // Outside a transaction, each query would take a file lock of its own.
  return task !== undefined && workspace.store.snapshot(() => sendAll(workspace, task));
}

// A buffer crosses threads as plain bytes.
const key = Buffer.from(access.key);
send({ isComplete: await withWorkspace(folder, () => undefined, work, { ...access, key }).catch(() => false) });
