import { availableParallelism } from 'node:os';
import { extname } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { isMainThread, MessageChannel, receiveMessageOnPort, Worker } from 'node:worker_threads';
import type { Workspace } from '../workspace.ts';
import { raise, type SideReport, type SideRequest, type SideTask, signals, waitWhile } from './task.ts';

// side-thread.ts beside the source, side-thread.js beside the bundle.
const threadUrl = new URL('./side-thread' + extname(import.meta.url), import.meta.url);

/** With fewer claims, starting a thread takes longer than it saves. */
const fewestClaims = 5000;

/** A job on a worker leaves a core to the thread that answers the windows. */
const hasCoreToSpare = () => availableParallelism() > (isMainThread ? 1 : 2);

/**
 * V8 would start the thread with little room for new objects, which `restrainHeap` may keep it to. It would also take
 * some of a claim's objects for long-lived, and those keep the rest alive. Each costs up to a fifth of the speed.
 */
const heapFlags = ['--min-semi-space-size=16', '--no-allocation-site-pretenuring'];

/** A thread that has died cannot say so to one that is blocked. */
const longestSilenceMilliseconds = 30_000;

/** It runs one task, and ends. */
function newThread(): Worker {
  // Flags hold for the whole process, which only a command has to itself.
  if (isMainThread) for (const flag of heapFlags) setFlagsFromString(flag);
  const thread = new Worker(threadUrl, { resourceLimits: { maxYoungGenerationSizeMb: 48 } });
  thread.on('error', () => undefined).unref();
  return thread;
}

let waiting: Worker | undefined;

/** For when a task is likely to come: a thread takes a third of a second to start. Until then it holds nothing open. */
export function expectSideTask(): void {
  if (hasCoreToSpare()) waiting ??= newThread();
}

/** The task's items as a second thread makes them. Returns whether they were all there. */
export function* fromSideThread<Input, Item>(
  { folder, key, actor, user }: Workspace,
  { name, reportsAhead = 2 }: SideTask<Input, Item>,
  input: Input,
): Generator<Item, boolean> {
  const { port1: reports, port2: port } = new MessageChannel();
  const state = new Int32Array(new SharedArrayBuffer(4 * Object.keys(signals).length));
  state[signals.room] = reportsAhead;
  const request: SideRequest = { folder, access: { key, actor, user }, name, input, port, state };
  (waiting ?? newThread()).postMessage(request, [port]);
  waiting = undefined;

  let taken = 0;
  function next(): SideReport {
    waitWhile(state, signals.sent, taken++, longestSilenceMilliseconds);
    raise(state, signals.room);
    return (receiveMessageOnPort(reports)?.message as SideReport | undefined) ?? { isComplete: false };
  }

  let report = next();
  try {
    for (; 'items' in report; report = next()) yield* report.items as Item[];
    return report.isComplete;
  } finally {
    raise(state, signals.stopped);
    // Its last report comes once it has closed the database.
    while ('items' in report) report = next();
    reports.close();
  }
}

/**
 * The task's items. For many claims they are made on a second core while the caller writes. Whatever stops that thread,
 * the rest are made here, where a fault of the task's own is met again and thrown.
 */
export function* madeAhead<Input, Item>(
  workspace: Workspace,
  task: SideTask<Input, Item>,
  input: Input,
  claimCount: number,
): Generator<Item> {
  let given = 0;
  if (claimCount >= fewestClaims && hasCoreToSpare()) {
    const items = fromSideThread(workspace, task, input);
    try {
      for (let step = items.next(); ; step = items.next(), given++) {
        if (step.done && step.value) return;
        if (step.done) break;
        yield step.value;
      }
    } finally {
      items.return(false);
    }
  }
  for (const item of task.run(workspace, input)) if (given-- <= 0) yield item;
}
