import { readFile, stat } from 'node:fs/promises';
import { basename } from 'node:path';
import type { Finding } from '../../../shared/messages/finding.ts';
import { generalMessages } from '../../../shared/messages/general.ts';
import { Problem, problemOf } from '../../../shared/messages/problem.ts';
import { viewerMessages } from '../../../shared/messages/viewer.ts';
import { MEGABYTE } from '../../../shared/x12/limits.ts';
import { reasonOf } from '../../store/system-error.ts';
import type { DeskWorkspace } from '../desk.ts';
import { mostFileMegabytes } from '../limits.ts';
import { mostViews, openView } from './views.ts';

async function bytesAt(path: string): Promise<Uint8Array> {
  try {
    const facts = await stat(path);
    // Reading a pipe or a device might never end.
    if (!facts.isFile()) throw new Error('it is not a file');
    if (facts.size <= mostFileMegabytes * MEGABYTE) return await readFile(path);
  } catch (cause) {
    throw new Problem(generalMessages.unreadableFile({ path, why: reasonOf(cause) }), { cause });
  }
  throw new Problem(generalMessages.tooLarge({ name: basename(path), megabytes: mostFileMegabytes }));
}

/** Views the files that the system has asked Claimdesk to open. One that fails does not stop the others. */
export async function viewHandedFiles(workspace: DeskWorkspace, paths: string[]) {
  const views = [];
  const findings: Finding[] = [];
  for (const path of paths.slice(0, mostViews)) {
    try {
      views.push(await openView(workspace, basename(path), await bytesAt(path)));
    } catch (thrown) {
      findings.push(problemOf(thrown).finding);
    }
  }
  if (paths.length > mostViews) findings.push(viewerMessages.tooMany({ most: mostViews, count: paths.length }));
  return { views, findings };
}
