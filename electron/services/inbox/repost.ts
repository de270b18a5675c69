import { acknowledgmentMessages } from '../../../shared/messages/acknowledgments.ts';
import { Problem } from '../../../shared/messages/problem.ts';
import { counted } from '../../../shared/values/words.ts';
import { looksLikeX12 } from '../../../shared/x12/read.ts';
import { postableContents } from '../keys/unwrap.ts';
import { profileOf } from '../partners/profiles.ts';
import type { Workspace } from '../workspace.ts';
import { type FileRow, fileRow } from './files.ts';
import { postX12 } from './post-x12.ts';
import { describePosted, type FileResult, postFile } from './post.ts';
import { newPosting } from './posting.ts';
import { rematchFile } from './rematch.ts';

/** Its claims are left alone: under today's defaults and mappings they might read as other claims. */
function postAnswersAgain(workspace: Workspace, row: FileRow): FileResult {
  const { id: file, name } = row;
  const posting = newPosting(workspace, profileOf(workspace, row.partner), file);
  // A posted file with no postings held only claims, or a keyed payment that was taken back and must stay so.
  if (row.outcome === 'duplicate' || workspace.store.get('SELECT 1 FROM postings WHERE file = ?', file)) {
    const { chunks } = postableContents(workspace, posting.profile, file);
    if (looksLikeX12(chunks)) postX12(posting, row, chunks);
  }

  let matched = 0;
  for (const first of posting.repeated) matched += rematchFile(workspace, first);
  const result = { file, name, imported: posting.posted.length + matched, duplicates: posting.duplicates };
  if (posting.posted.length > 0) {
    const notice = describePosted(posting.posted);
    workspace.store.update('files', file, { outcome: 'posted', summary: notice.short });
    return { ...result, outcome: 'posted', notice, findings: posting.findings };
  }
  const notice =
    matched > 0
      ? acknowledgmentMessages.matchedSince({ name, answers: counted(matched, 'answer') })
      : acknowledgmentMessages.nothingNew({ name });
  return { ...result, outcome: row.outcome, notice, findings: [] };
}

/** Reads a file in the Inbox again. Nothing in it is posted twice, and its unmatched answers look again for their claims. */
export function repostFile(workspace: Workspace, { id }: { id: number }): FileResult {
  const row = fileRow(workspace, id);
  if (row.origin === 'built') throw new Problem(acknowledgmentMessages.ownFile({ name: row.name }));
  if (row.outcome === 'stored' || row.outcome === 'refused') return postFile(workspace, id);
  return workspace.store.transaction(() => postAnswersAgain(workspace, row));
}
