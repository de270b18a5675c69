import { stat, writeFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import type { Settings } from '../../../shared/automation/settings.ts';
import { automationMessages } from '../../../shared/messages/automation.ts';
import type { Message } from '../../../shared/messages/catalogue.ts';
import { isError } from '../../../shared/messages/finding.ts';
import { generalMessages } from '../../../shared/messages/general.ts';
import { Problem, problemOf } from '../../../shared/messages/problem.ts';
import { stampOf } from '../../../shared/values/dates.ts';
import { counted } from '../../../shared/values/words.ts';
import { explainStoreError } from '../../store/database.ts';
import { reasonOf, unlessMissing } from '../../store/system-error.ts';
import { digestOfChunks } from '../digest.ts';
import { chunksToImport } from '../inbox/disk-file.ts';
import { receiveFile } from '../inbox/import.ts';
import { hasLeftAsBatch } from '../queue/sent-files.ts';
import type { Workspace } from '../workspace.ts';
import { type Happening, newsOf, noteHappening } from './happenings.ts';
import { addNotice } from './notices.ts';
import { automationsOf, noteOutcome, working } from './records.ts';
import { covers } from './rules.ts';
import { shelve } from './shelve.ts';
import { type Sighting, signatureOf } from './sightings.ts';
import { foldersOf } from './watch-folders.ts';

/** The file may be sound, so it stays where it is. */
class Stuck extends Problem {}

/** Trouble in a folder shows on the desktop even with no rule, and once however long it lasts. */
export function noteWatch(workspace: Workspace, { id, at, outcome }: { id: number; at: Date; outcome: Message }): void {
  workspace.store.transaction(() => {
    const watch = automationsOf(workspace, 'watch').find((each) => each.id === id);
    if (!watch) return;
    noteOutcome(workspace, id, at, outcome);
    const isRefusal = outcome.id === automationMessages.fileRefused.definition.id;
    if (!isError(outcome) || (!isRefusal && outcome.id === watch.lastOutcome?.id)) return;
    const happening: Happening = {
      kind: isRefusal ? 'file-refused' : 'watch-failed',
      partner: watch.settings.partner,
      code: isRefusal ? null : outcome.id,
    };
    noteHappening(workspace, happening);
    const news = newsOf(workspace, happening);
    const isShown = working(workspace, 'rule').some(({ settings }) => !settings.email && covers(settings, news));
    if (!isShown) addNotice(workspace, at, news.message);
  });
}

/** A refusal is thrown. A file that was imported and could not be moved is not stored over and over. */
async function takeIn(workspace: Workspace, partnerId: string, path: string, sha256: string): Promise<Message> {
  const name = basename(path);
  const isKnownRepeat = workspace.store.get(
    `SELECT 1 FROM files WHERE sha256 = ? AND partner_id = ? AND name = ? AND outcome = 'duplicate'`,
    sha256,
    partnerId,
    name,
  );
  if (isKnownRepeat) return automationMessages.fileTaken({ imported: 0, duplicates: 'all' });
  const bytes = chunksToImport(path);
  const { outcome, notice, findings, imported, duplicates } = await receiveFile(workspace, { partnerId, name, bytes });
  if (outcome === 'refused') throw new Problem(notice, { findings });
  const errors = findings.filter(isError).length;
  return errors > 0
    ? automationMessages.fileFaulty({ errors: counted(errors, 'error') })
    : automationMessages.fileTaken({ imported, duplicates });
}

/** The file is stored before it is moved. One that changes meanwhile stays, and is taken when it has settled again. */
async function takeFile(workspace: Workspace, watch: Settings<'watch'>, { name, signature }: Sighting, at: Date) {
  const path = join(watch.folder, name);
  const { archive, refused } = foldersOf(watch);
  const isUnchanged = async () => {
    const stats = await stat(path).catch(unlessMissing);
    return stats !== undefined && signatureOf(stats) === signature;
  };
  const stuck = (step: string, cause: unknown) =>
    new Stuck(automationMessages.fileStuck({ name, step, why: reasonOf(cause) }), { cause });
  const attempt = <Result>(step: string, work: Promise<Result>) =>
    work.catch((cause: unknown) => {
      throw stuck(step, cause);
    });

  if (!(await attempt('read', isUnchanged()))) return undefined;
  try {
    const sha256 = digestOfChunks(chunksToImport(path));
    if (!(await isUnchanged())) return undefined;
    // The folder may have become a partner's upload folder since it was first watched.
    if (hasLeftAsBatch(workspace, sha256)) {
      throw new Stuck(automationMessages.fileStuck({ name, step: 'taken', why: 'it is a batch that you sent' }));
    }
    const outcome = await takeIn(workspace, watch.partner, path, sha256);
    if (await isUnchanged()) await attempt('archived', shelve(path, join(archive, stampOf(at).day)));
    return outcome;
  } catch (error) {
    if (!(error instanceof Problem) || error instanceof Stuck) throw error;
    if (!(await isUnchanged())) return undefined;
    if (error.finding.id === generalMessages.unreadableFile.definition.id) throw stuck('read', error.cause);
    const shelved = await attempt('set aside', shelve(path, refused));
    const reasons = new Set([error.finding, ...error.findings].map(({ message }) => `${message}\n`));
    await writeFile(`${shelved}.why.txt`, [...reasons].join('')).catch(() => undefined);
    return automationMessages.fileRefused({ name, why: error.finding.short, folder: refused });
  }
}

/** Takes one file that has stopped changing. `isStuck` says that it is still there, and should be left for a while. */
export async function importWatched(workspace: Workspace, { id, file, at }: { id: number; file: Sighting; at: Date }) {
  const watch = working(workspace, 'watch').find((each) => each.id === id);
  let result: { outcome?: Message; isStuck: boolean };
  try {
    result = { outcome: watch && (await takeFile(workspace, watch.settings, file, at)), isStuck: false };
  } catch (error) {
    result = { outcome: problemOf(explainStoreError(error, workspace.folder)).finding, isStuck: true };
  }
  if (result.outcome) noteWatch(workspace, { id, at, outcome: result.outcome });
  return result;
}
