import { access, constants, copyFile, lstat, readdir, readFile, realpath, stat, unlink } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { Problem } from '../../shared/messages/problem.ts';
import { transferMessages } from '../../shared/messages/transfer.ts';
import type { FolderSettings } from '../../shared/partners/channels/folder.ts';
import { counted } from '../../shared/values/words.ts';
import { moveIntoPlace, writeAside } from '../store/new-file.ts';
import { rename } from '../store/rename.ts';
import { errorCode, reasonOf } from '../store/system-error.ts';
import type { Connection, Surroundings } from './channel.ts';
import { connectMailbox } from './mailbox/connection.ts';
import { Declined, type Entry, ifDeclined, isMissing, type Place, type Site } from './mailbox/site.ts';
import { checkSize } from './rules.ts';

const deadlineSeconds = 120;

/** Any other failure may be that of a share which did the work and lost only the reply. */
const refusals: Record<string, Declined['why'] | undefined> = {
  ENOENT: 'missing',
  ENOTDIR: 'missing',
  EACCES: 'denied',
  EPERM: 'denied',
  EROFS: 'denied',
  ENOSPC: 'other',
  EBUSY: 'other',
  ELOOP: 'other',
};

function problemOf(cause: unknown, step: string): Problem {
  const why = refusals[errorCode(cause) ?? ''];
  const reason = reasonOf(cause);
  return why ? new Declined(why, step, reason) : new Problem(transferMessages.refused({ step, reason }), { cause });
}

/** A network share can stall as a server can, so each step has a deadline. */
function attempt<Result>(step: string, work: Promise<Result>): Promise<Result> {
  return new Promise((resolve, reject) => {
    const stalled = transferMessages.folderStalled({ step, limit: counted(deadlineSeconds, 'second') });
    const timer = setTimeout(() => reject(new Problem(stalled)), deadlineSeconds * 1000);
    void work.then(resolve, (cause: unknown) => reject(problemOf(cause, step))).finally(() => clearTimeout(timer));
  });
}

const pathOf = ({ folder, name }: Place) => join(folder, name);

async function entries(folder: string): Promise<Entry[]> {
  const step = `listing the folder ${folder}`;
  const found: Entry[] = [];
  for (const entry of await attempt(step, readdir(folder, { withFileTypes: true }))) {
    const { name } = entry;
    const facts = await attempt(step, stat(join(folder, name))).catch(ifDeclined(undefined));
    // A file that cannot be examined is listed, so that collecting it says why.
    if (entry.isDirectory() || (facts ?? entry).isFile()) {
      found.push({ name, isFolder: entry.isDirectory(), size: facts?.size });
    }
  }
  return found;
}

async function move(from: string, to: string): Promise<void> {
  try {
    await rename(from, to);
  } catch (error) {
    if (errorCode(error) !== 'EXDEV') throw error;
    await copyFile(from, to, constants.COPYFILE_EXCL);
    await unlink(from);
  }
}

async function demandWritable(folder: string): Promise<void> {
  if (!(await stat(folder)).isDirectory()) throw Object.assign(new Error('not a directory'), { code: 'ENOTDIR' });
  await access(folder, constants.W_OK);
}

const drives = (surroundings: Surroundings): Site => ({
  resolve: (folder) => attempt(`opening the folder ${folder}`, realpath(folder)).catch(ifDeclined(resolve(folder))),

  visit: (folder) => attempt(`opening the folder ${folder}`, demandWritable(folder)),

  entries,

  // A file appears here whole or not at all, so an empty one is not ours to replace.
  look: (place) =>
    attempt(`looking for ${pathOf(place)}`, lstat(pathOf(place))).then(
      () => 'taken',
      (error: unknown) => (isMissing(error) ? 'absent' : ifDeclined('unknown')(error)),
    ),

  async read(place) {
    const path = pathOf(place);
    checkSize(place.name, (await attempt(`reading ${path}`, stat(path))).size);
    const bytes = await attempt(`reading ${path}`, readFile(path));
    surroundings.progress(bytes.length);
    return bytes;
  },

  async write(place, bytes, writing) {
    const path = pathOf(place);
    const step = `writing ${path}`;
    const aside = await attempt(step, writeAside(place.folder, bytes));
    surroundings.progress(bytes.length);
    writing.mayHold(bytes.length);
    return attempt(step, writing.mayReplace ? rename(aside, path).then(() => true) : moveIntoPlace(aside, path));
  },

  rename: (from, to) => attempt(`moving ${pathOf(from)} to ${pathOf(to)}`, move(pathOf(from), pathOf(to))),
  remove: (place) => attempt(`deleting ${pathOf(place)}`, unlink(pathOf(place))),
  close: () => Promise.resolve(),
});

export const connectFolder = (settings: FolderSettings, surroundings: Surroundings): Connection =>
  connectMailbox({ site: drives(surroundings), settings, log: (step) => surroundings.log(step) });
