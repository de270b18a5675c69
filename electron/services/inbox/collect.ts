import { type Finding, isError } from '../../../shared/messages/finding.ts';
import { inboxMessages } from '../../../shared/messages/inbox.ts';
import { isCancellation, jobMessages } from '../../../shared/messages/jobs.ts';
import { Cancelled, Problem } from '../../../shared/messages/problem.ts';
import { queueMessages } from '../../../shared/messages/queue.ts';
import { transferMessages } from '../../../shared/messages/transfer.ts';
import type { Profile, Secrets } from '../../../shared/partners/profile.ts';
import { sumOf } from '../../../shared/values/money.ts';
import { counted } from '../../../shared/values/words.ts';
import type { NamedBytes } from '../../channels/channel.ts';
import { noteHappening } from '../automation/happenings.ts';
import { withConnection } from '../partners/connection.ts';
import { profileOf } from '../partners/profiles.ts';
import { endingOf, forgetEmptyCollections, lastCollectionEndings } from '../queue/attempts.ts';
import { Journal } from '../queue/journal.ts';
import { withPartnerLock } from '../queue/lock.ts';
import { isOwnBatch } from '../queue/sent-files.ts';
import { now, outcomeOf, type Workspace } from '../workspace.ts';
import { postDelivered, storeDelivered } from './delivered.ts';
import { looksUnfinished } from './unfinished.ts';

/** Mailboxes reuse names, so every file is fetched and known by its bytes. It is let go only once it is on disk. */
async function fetchMailbox(workspace: Workspace, profile: Profile) {
  const journal = new Journal(workspace, profile, 'collect');
  const startedAt = now();
  const failures: Finding[] = [];
  const warnings: Finding[] = [];
  const fail = (error: unknown, about: { name?: string; at: string }) => {
    if (!(error instanceof Problem)) throw error;
    if (failures.at(-1)?.message === error.finding.message) return;
    failures.push(error.finding);
    journal.note(about, endingOf(error));
  };
  let stored = 0;

  function keep(file: NamedBytes, secrets: Secrets, at: string): 'own' | 'new' | 'known' {
    if (isOwnBatch(workspace, file.bytes)) {
      warnings.push(transferMessages.ownBatch({ name: file.name }));
      return 'own';
    }
    if (!storeDelivered(workspace, profile, file, secrets)) return 'known';
    journal.note({ ...file, at }, { code: 0, message: queueMessages.stored() });
    stored++;
    return 'new';
  }

  await withConnection(workspace, profile, journal, async (connection, secrets) => {
    await connection.receive?.((file) => void keep(file, secrets, now()));
    const remoteFiles = await connection.list();
    for (const [index, { name, size }] of remoteFiles.entries()) {
      workspace.progress(`Collecting file ${index + 1} of ${remoteFiles.length}`);
      journal.watch(name, size);
      const at = now();
      try {
        const file = { name, bytes: await connection.download(name) };
        const kept = keep(file, secrets, at);
        if (kept === 'own') continue;
        const isNew = kept === 'new';
        // Removing a file that is still being written would lose the rest, so it must be seen twice unchanged.
        if (isNew && looksUnfinished(file.bytes)) journal.log(`Left ${name} in the mailbox: it may be unfinished`);
        else await connection.release(name);
      } catch (error) {
        // One unreadable file must not keep the others in the mailbox.
        fail(error, { name, at });
      }
    }
  }).catch((error: unknown) => {
    if (error instanceof Cancelled) warnings.push(jobMessages.collectingCancelled());
    else fail(error, { at: startedAt });
  });

  if (stored + failures.length === 0 && !warnings.some(isCancellation)) {
    journal.note({ at: startedAt }, { code: 0, message: inboxMessages.mailboxEmpty({ name: profile.name }) });
  }
  journal.save();
  return { failures, warnings };
}

/** The rules hear of a failure when it begins. A schedule tells them of its own. */
export function collect(
  workspace: Workspace,
  { partnerId, isScheduled }: { partnerId: string; isScheduled?: boolean },
) {
  const profile = profileOf(workspace, partnerId);
  const { name } = profile;
  return withPartnerLock(workspace, profile, async () => {
    forgetEmptyCollections(workspace, profile.id);
    const lastEndings = lastCollectionEndings(workspace, profile.id);
    const hasMailbox = !['as2', 'core'].includes(profile.channel.type);
    const { failures, warnings } = hasMailbox ? await fetchMailbox(workspace, profile) : { failures: [], warnings: [] };
    const newFailure = failures.find(({ id }) => !lastEndings.includes(id));
    if (newFailure && !isScheduled) {
      noteHappening(workspace, { kind: 'collection-failed', partner: profile.id, code: newFailure.id });
    }
    const { files, findings: ofFiles } = await postDelivered(workspace, profile);
    const findings = [...failures, ...warnings, ...ofFiles];
    const notice =
      files.length > 0
        ? inboxMessages.collected({ name, files: counted(files.length, 'file') })
        : (findings.find(isError) ?? (hasMailbox ? inboxMessages.mailboxEmpty : queueMessages.noMailbox)({ name }));
    return {
      files,
      imported: sumOf(files, (file) => file.imported),
      duplicates: sumOf(files, (file) => file.duplicates),
      ...outcomeOf(findings.some(isCancellation) ? jobMessages.collectingCancelled() : notice, findings),
    };
  });
}
