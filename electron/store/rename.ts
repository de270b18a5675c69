// Windows refuses to rename a file that anyone has open, and virus scanners and indexers open each new file for a moment.
import * as fs from 'node:fs';
import * as files from 'node:fs/promises';
import { setTimeout as pause } from 'node:timers/promises';
import { errorCode } from './system-error.ts';

const pausesMilliseconds = [10, 30, 100, 300, 600, 1000];

/** How long to wait before the next try. A refusal that will not pass, or has not, is thrown. */
function pauseAfter(error: unknown, tries: number): number {
  const mayPass = process.platform === 'win32' && ['EPERM', 'EACCES', 'EBUSY'].includes(errorCode(error) ?? '');
  const milliseconds = pausesMilliseconds[tries];
  if (!mayPass || milliseconds === undefined) throw error;
  return milliseconds;
}

export async function rename(from: string, to: string, tries = 0): Promise<void> {
  try {
    await files.rename(from, to);
  } catch (error) {
    await pause(pauseAfter(error, tries));
    await rename(from, to, tries + 1);
  }
}

export function renameSync(from: string, to: string, tries = 0): void {
  try {
    fs.renameSync(from, to);
  } catch (error) {
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pauseAfter(error, tries));
    renameSync(from, to, tries + 1);
  }
}
