import type { Message } from '../../../shared/messages/catalogue.ts';
import { type Finding, isError } from '../../../shared/messages/finding.ts';
import { inboxMessages } from '../../../shared/messages/inbox.ts';
import { Problem } from '../../../shared/messages/problem.ts';
import { sheetLimits } from '../../../shared/sheets/limits.ts';
import type { SheetOptions } from '../../../shared/sheets/sheet.ts';
import { counted } from '../../../shared/values/words.ts';
import { type Chunks, startOf } from '../../../shared/x12/input/chunks.ts';
import { MEGABYTE } from '../../../shared/x12/limits.ts';
import { looksLikeX12 } from '../../../shared/x12/read.ts';
import { takeInClaims } from '../claims/intake.ts';
import type { IncomingClaim } from '../claims/prepare.ts';
import { postableContents } from '../keys/unwrap.ts';
import { profileOf } from '../partners/profiles.ts';
import { readClaimSheet } from '../sheets/claims.ts';
import type { Outcome, Workspace } from '../workspace.ts';
import { type FileOutcome, type FileRow, fileRow } from './files.ts';
import { postOlderFile } from './post-older.ts';
import { postX12 } from './post-x12.ts';
import { newPosting, type Posting } from './posting.ts';
import { rematchNumbered } from './rematch.ts';

export interface FileResult extends Outcome {
  file: number;
  name: string;
  outcome: FileOutcome;
  /** Claims, for a file of claims; responses (payments, acknowledgments), for a file of those. */
  imported: number;
  duplicates: number;
}

const mostPhrases = 3;
const mostStoredFindings = 1000;

function readSheet(posting: Posting, row: FileRow, chunks: Chunks, stated: SheetOptions): IncomingClaim[] {
  if (row.origin === 'collected') throw new Problem(inboxMessages.notX12({ name: row.name }));
  // A byte past the limit is enough for the sheet to be refused.
  const bytes = startOf(chunks, sheetLimits.megabytes * MEGABYTE + 1);
  try {
    const { claims, findings } = readClaimSheet(posting.workspace, bytes, stated);
    for (const finding of findings) posting.findings.push(finding);
    return claims;
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
    const { short, message } = error.finding;
    throw new Problem(
      inboxMessages.notRecognised({ name: row.name, fault: short, hint: message.slice(short.length + 1) }),
    );
  }
}

/** Posts the answers in a file, and gives the claims in it. */
function postByContent(posting: Posting, row: FileRow, chunks: Chunks, stated: SheetOptions) {
  if (looksLikeX12(chunks)) return postX12(posting, row, chunks);
  return postOlderFile(posting, row.name, chunks) ? [] : readSheet(posting, row, chunks, stated);
}

export function describePosted(phrases: string[]): Message {
  const more = phrases.length - mostPhrases;
  const contents = [...phrases.slice(0, mostPhrases), ...(more > 0 ? [`${more} more`] : [])].join('; ');
  return inboxMessages.posted({ contents });
}

function postContents(workspace: Workspace, row: FileRow, stated: SheetOptions): Omit<FileResult, 'file' | 'name'> {
  const profile = profileOf(workspace, row.partner);
  const posting = newPosting(workspace, profile, row.id);
  if (row.size === 0) throw new Problem(inboxMessages.empty({ name: row.name }));
  const { chunks, findings: unwrapping } = postableContents(workspace, profile, row.id);
  const claims = postByContent(posting, row, chunks, stated);
  rematchNumbered(posting);
  const intake = takeInClaims(workspace, profile.id, row.id, claims);

  const findings = [...unwrapping, ...posting.findings, ...intake.findings];
  if (posting.unmatched > 0) findings.push(inboxMessages.unmatched({ answers: counted(posting.unmatched, 'answer') }));
  const added = intake.ready + intake.invalid + intake.held;
  const counts = { imported: added + posting.posted.length, duplicates: intake.duplicates + posting.duplicates };
  if (counts.imported === 0) {
    if (counts.duplicates > 0) return { outcome: 'duplicate', ...counts, notice: inboxMessages.repeat(), findings };
    const refusal = findings.find(isError) ?? inboxMessages.empty({ name: row.name });
    throw new Problem(refusal, { findings: [...new Set([refusal, ...findings])] });
  }

  const repeats = intake.duplicates > 0 ? ` (${intake.duplicates} more already here)` : '';
  const breakdown = `${intake.ready} ready, ${intake.invalid} with errors${intake.held > 0 ? `, ${intake.held} on hold` : ''}${repeats}`;
  const notice =
    added > 0
      ? inboxMessages.claimsImported({ claims: counted(added, 'claim'), breakdown })
      : describePosted(posting.posted);
  return { outcome: 'posted', ...counts, notice, findings };
}

function postWithin<Result>(
  workspace: Workspace,
  file: number,
  stated: SheetOptions,
  transaction: (write: () => FileResult) => Result,
): Result {
  const { store } = workspace;
  const row = fileRow(workspace, file);
  const noted = (result: Omit<FileResult, 'file' | 'name'>): FileResult => {
    const findings = result.findings.map((finding): Finding => ({ ...finding, file: row.name }));
    store.update('files', file, {
      outcome: result.outcome,
      summary: result.notice.short,
      findings: JSON.stringify(findings.slice(0, mostStoredFindings)),
    });
    return { file, name: row.name, ...result, findings };
  };
  workspace.progress('Reading the file');
  try {
    return transaction(() => noted(postContents(workspace, row, stated)));
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
    const { finding: notice, findings } = error;
    return transaction(() => noted({ outcome: 'refused', imported: 0, duplicates: 0, notice, findings }));
  }
}

/** Posts a stored file whole or not at all, and notes on the file what came of it. */
export const postFile = (workspace: Workspace, file: number, stated: SheetOptions = {}): FileResult =>
  postWithin(workspace, file, stated, (write) => workspace.store.transaction(write));

/** The same, unless another process has been first: a listener and a collection may both be posting. */
export const postIfUnposted = (workspace: Workspace, file: number): FileResult | undefined =>
  postWithin(workspace, file, {}, (write) =>
    workspace.store.transaction(() => (fileRow(workspace, file).outcome === 'stored' ? write() : undefined)),
  );
