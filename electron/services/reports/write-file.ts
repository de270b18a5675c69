import { realpath, rm, stat, writeFile } from 'node:fs/promises';
import { basename, dirname } from 'node:path';
import { Problem } from '../../../shared/messages/problem.ts';
import { reportMessages } from '../../../shared/messages/reports.ts';
import { writeAside } from '../../store/new-file.ts';
import { rename } from '../../store/rename.ts';
import { errorCode, reasonOf, unlessMissing } from '../../store/system-error.ts';
import type { Workspace } from '../workspace.ts';

async function replace({ folder }: Workspace, path: string, bytes: Uint8Array): Promise<void> {
  const existing = await stat(path).catch(unlessMissing);
  // A pipe or a device must not be renamed over.
  if (existing && !existing.isFile()) return writeFile(path, bytes);
  const target = existing ? await realpath(path) : path;
  if (basename(target).startsWith('claimdesk.') && dirname(target) === (await realpath(folder)))
    throw new Error("it is Claimdesk's own data");
  const aside = await writeAside(dirname(target), bytes, 0o600);
  await rename(aside, target).finally(() => rm(aside, { force: true }));
}

const reasons: Record<string, string> = { ENOENT: 'its folder does not exist', EISDIR: 'it is a folder' };

/** The whole file, for its owner alone, or no change at all. */
export const writeWholeFile = (workspace: Workspace, path: string, bytes: Uint8Array): Promise<void> =>
  replace(workspace, path, bytes).catch((cause: unknown) => {
    const why = reasons[errorCode(cause) ?? ''] ?? reasonOf(cause);
    throw new Problem(reportMessages.unwritable({ path, why }), { cause });
  });
