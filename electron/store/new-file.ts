import { randomUUID } from 'node:crypto';
import { closeSync, fsyncSync, openSync, rmSync, writeFileSync } from 'node:fs';
import { link, lstat, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { rename, renameSync } from './rename.ts';
import { errorCode, unlessMissing } from './system-error.ts';

/** What FAT drives and many network shares answer when asked for a hard link. */
const withoutLinks = new Set(['EPERM', 'ENOTSUP', 'ENOSYS', 'EINVAL', 'EISDIR', 'EMLINK', 'EACCES']);

const discard = (path: string) => rm(path, { force: true }).catch(() => undefined);

/** Writes a whole file to disk under a hidden name in `folder`, and returns its path. */
export async function writeAside(folder: string, content: Uint8Array | string, mode?: number): Promise<string> {
  const aside = join(folder, `.${randomUUID()}.part`);
  try {
    await writeFile(aside, content, { flag: 'wx', mode, flush: true });
  } catch (error) {
    await discard(aside);
    throw error;
  }
  return aside;
}

async function giveName(aside: string, path: string): Promise<boolean> {
  try {
    // A rename would replace a file of that name; a link fails instead.
    await link(aside, path);
    return true;
  } catch (error) {
    if (errorCode(error) === 'EEXIST') return false;
    if (!withoutLinks.has(errorCode(error) ?? '')) throw error;
  }
  if (await lstat(path).catch(unlessMissing)) return false;
  await rename(aside, path);
  return true;
}

/** Makes a new name last through a power cut. */
function flushFolder(folder: string): void {
  let handle: number | undefined;
  try {
    fsyncSync((handle = openSync(folder, 'r')));
  } catch {
    // Windows and write-only folders do not allow this; the file is in place all the same.
  }
  if (handle !== undefined) closeSync(handle);
}

/** Gives a file from `writeAside` its name. Returns false, having changed nothing, when the name is taken. */
export async function moveIntoPlace(aside: string, path: string): Promise<boolean> {
  const placed = await giveName(aside, path).finally(() => discard(aside));
  if (placed) flushFolder(dirname(path));
  return placed;
}

/** Creates an owner-only file that no reader sees half written. Returns false when there already is one. */
export const createPrivateFile = async (path: string, content: Uint8Array | string): Promise<boolean> =>
  moveIntoPlace(await writeAside(dirname(path), content, 0o600), path);

/** Writes an owner-only file whole or not at all, in place of any other. Writers take turns under a lock. */
export function replacePrivateFile(path: string, content: string): void {
  const aside = `${path}.part`;
  try {
    writeFileSync(aside, content, { mode: 0o600, flush: true });
    renameSync(aside, path);
  } finally {
    rmSync(aside, { force: true });
  }
  flushFolder(dirname(path));
}
