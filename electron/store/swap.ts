import { closeSync, existsSync, fsyncSync, mkdirSync, openSync, readdirSync, rmdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { renameSync } from './rename.ts';

// A database, its log and its key are several files, and no system renames several at once. So one rename decides that
// they will be replaced, and whoever next opens the folder finishes what is left.

const incomingOf = (folder: string) => join(folder, 'claimdesk-restored');

export function flushFolder(folder: string): void {
  try {
    const handle = openSync(folder, 'r');
    fsyncSync(handle);
    closeSync(handle);
  } catch {
    // Windows cannot flush a folder, and journals its renames.
  }
}

function move(names: string[], from: string, to: string): void {
  for (const name of names) renameSync(join(from, name), join(to, name));
  flushFolder(to);
}

/** The database, its log, and the copies kept from before an upgrade. */
export const isDatabaseFile = (name: string): boolean => /^claimdesk\.db($|-(wal|shm|journal)$|\.version-)/.test(name);

export const isSwapping = (folder: string): boolean => existsSync(incomingOf(folder));

/** Can be cut off anywhere and run again. The present files are all set aside before the first new one moves. */
export function finishSwap(folder: string): void {
  if (!isSwapping(folder)) return;
  const incoming = incomingOf(folder);
  const entries = readdirSync(incoming, { withFileTypes: true });
  const arriving = entries.filter((entry) => entry.isFile()).map(({ name }) => name);
  const aside = entries.find((entry) => entry.isDirectory())?.name;
  if (aside) {
    // The practice data is under the office's key, which may be about to change.
    const leavesToo = [...arriving, 'practice'];
    const leaving = readdirSync(folder).filter((name) => isDatabaseFile(name) || leavesToo.includes(name));
    move(leaving, folder, join(incoming, aside));
    if (readdirSync(join(incoming, aside)).length > 0) move([aside], incoming, folder);
    else rmdirSync(join(incoming, aside));
  }
  move(arriving, incoming, folder);
  rmdirSync(incoming);
}

/** Puts the files of `staged` in the place of the folder's own, which go to its subfolder `aside`. */
export function swapIn(folder: string, staged: string, aside: string): void {
  // Its own locks are of no further use, and the one subfolder must be `aside`.
  rmSync(join(staged, 'locks'), { recursive: true, force: true });
  mkdirSync(join(staged, aside), { mode: 0o700 });
  flushFolder(staged);
  renameSync(staged, incomingOf(folder));
  flushFolder(folder);
  finishSwap(folder);
}
