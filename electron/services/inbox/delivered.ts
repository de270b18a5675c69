import type { Finding } from '../../../shared/messages/finding.ts';
import { jobMessages } from '../../../shared/messages/jobs.ts';
import { Cancelled, problemOf } from '../../../shared/messages/problem.ts';
import type { Profile, Secrets } from '../../../shared/partners/profile.ts';
import type { NamedBytes } from '../../channels/channel.ts';
import { unwrapFile } from '../keys/unwrap.ts';
import { withoutPassword } from '../partners/envelope-password.ts';
import type { Workspace } from '../workspace.ts';
import { isStored, listInbox, type NewFile, storeFile } from './files.ts';
import { type FileResult, postIfUnposted } from './post.ts';

/** Keeps a file that came from the partner by any channel. Returns whether it is new. */
export function storeDelivered(workspace: Workspace, profile: Profile, { name, bytes }: NamedBytes, secrets?: Secrets) {
  const file: NewFile = {
    partnerId: profile.id,
    origin: 'collected',
    name,
    bytes: withoutPassword(profile, bytes, secrets?.envelopePassword),
  };
  return workspace.store.transaction(() => {
    if (isStored(workspace, file)) return false;
    storeFile(workspace, file);
    return true;
  });
}

/** Posts the partner's stored files, including any that an earlier run was stopped before posting. */
export async function postDelivered(workspace: Workspace, profile: Profile) {
  const { rows } = listInbox(workspace, { partner: profile.id, outcome: 'stored', sort: 'id' });
  const files: FileResult[] = [];
  const failures: Finding[] = [];
  for (const { id, name } of rows.filter(({ origin }) => origin === 'collected')) {
    try {
      await unwrapFile(workspace, id);
      const result = postIfUnposted(workspace, id);
      if (result) files.push(result);
    } catch (error) {
      const finding = error instanceof Cancelled ? jobMessages.notPosted() : problemOf(error).finding;
      failures.push({ ...finding, file: name });
    }
  }
  return { files, findings: [...failures, ...files.flatMap(({ findings }) => findings)] };
}
