import type { MessagePort } from 'node:worker_threads';
import type { Access, Workspace } from '../workspace.ts';

/**
 * The half of some long work that only reads and reckons. It sees what is committed, and no more. Its input and its
 * items are plain data, and the same input gives the same items.
 */
export interface SideTask<Input, Item> {
  name: string;
  /** How many reports may wait to be taken. Each is one large item, or some milliseconds' worth of small ones. */
  reportsAhead?: number;
  run(workspace: Workspace, input: Input): Iterable<Item>;
}

export interface SideRequest {
  folder: string;
  access: Access;
  name: string;
  input: unknown;
  port: MessagePort;
  /** By `signals`. */
  state: Int32Array;
}

/** The last report has no items, and says whether the task came to its end. */
export type SideReport = { items: unknown[] } | { isComplete: boolean };

/** How many reports have been sent, how many more may be, and whether none are wanted any longer. */
export const signals = { sent: 0, room: 1, stopped: 2 };

export function raise(state: Int32Array, signal: number): void {
  Atomics.add(state, signal, 1);
  Atomics.notify(state, signal);
}

/** A wake-up may be the late one of an earlier raise, so the value is looked at again. */
export function waitWhile(state: Int32Array, signal: number, value: number, milliseconds?: number): void {
  while (Atomics.wait(state, signal, value, milliseconds) === 'ok');
}
