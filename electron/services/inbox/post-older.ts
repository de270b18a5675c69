import type { ClaimAcknowledgment } from '../../../shared/acknowledgments/acknowledgment.ts';
import { inboxMessages } from '../../../shared/messages/inbox.ts';
import { olderFileMessages } from '../../../shared/messages/older-files.ts';
import { readOlderFile } from '../../../shared/older-files/read.ts';
import type { ClaimReport, Refusal } from '../../../shared/older-files/reader.ts';
import { displayAmount } from '../../../shared/values/money.ts';
import { counted } from '../../../shared/values/words.ts';
import type { Chunks } from '../../../shared/x12/input/chunks.ts';
import { postAdministrationAnswer } from './post-administration.ts';
import { postBatchAnswer } from './post-batch-acknowledgment.ts';
import { postClaimVerdicts } from './post-claim-acknowledgment.ts';
import { isFirstPosting, type Posting } from './posting.ts';
import { hasTotals, type ReportedSet, reportedSets, shortId } from './reported-batch.ts';
import type { Submission } from './submissions.ts';

type Batch = ClaimAcknowledgment['batches'][number];

function postRefusal(posting: Posting, { control, reason }: Refusal): void {
  const { workspace, profile } = posting;
  // A notice that names no file reads the same every time, so it is news again once another file has been built.
  const about = control || workspace.store.get('SELECT max(id) FROM batches WHERE partner_id = ?', profile.id);
  if (!isFirstPosting(posting, profile.id, reason, about)) return;
  postBatchAnswer(posting, { type: 'TA1', control, accepted: false, reasons: [reason], sets: [] });
  if (!control) posting.findings.push(olderFileMessages.unnamedRefusal({ reason: reason.text }));
}

/** A report may name a provider by an old number of the payer's, and then its totals tell who it is. */
function npiOf(provider: ClaimReport['providers'][number], byNpi: Map<string, Submission[]>): string | undefined {
  if (byNpi.get(provider.id)?.length === provider.count) return provider.id;
  const [only, another] = [...byNpi].filter(([, submissions]) => hasTotals(provider, submissions));
  return another ? undefined : only?.[0];
}

/** A report as a 277CA would have put it. A verdict whose claims are not known goes under the report's own figures. */
function batchesOf(report: ClaimReport, sets: ReportedSet[], figures: string): Batch[] {
  const billers = ({ submissions }: Pick<ReportedSet, 'submissions'>) =>
    Map.groupBy(submissions, ({ marks }) => marks.billingNpi);
  const byNpi = billers({ submissions: sets.flatMap(({ submissions }) => submissions) });
  const providers = report.providers.map((provider) => ({ ...provider, claims: [], npi: npiOf(provider, byNpi) }));
  const unknown = providers.filter(({ npi }) => npi === undefined);
  // While a rejected provider is unknown, any claim might be one of theirs.
  const verdict = unknown.length > 0 && report.verdict?.accepted ? undefined : report.verdict;
  const references = new Map(
    sets.flatMap(({ reference, submissions }) => submissions.map(({ marks }) => [shortId(marks.claimId), reference])),
  );
  const listed = Map.groupBy(report.claims, ({ claimId }) => references.get(shortId(claimId)) ?? figures);
  return [
    ...sets.map((set) => ({
      reference: set.reference,
      verdict: undefined,
      providers: Array.from(billers(set).keys(), (id) => ({
        id,
        verdict: providers.find(({ npi }) => npi === id)?.verdict ?? verdict,
        claims: [],
      })),
    })),
    ...Array.from(listed, ([reference, claims]) => ({
      reference,
      verdict: undefined,
      providers: [{ id: '', verdict: undefined, claims }],
    })),
    { reference: figures, verdict: sets.length === 0 ? verdict : undefined, providers: unknown },
  ];
}

const withoutDates = (key: string, value: unknown) => (key === 'date' ? undefined : value);

function postReport(posting: Posting, report: ClaimReport): void {
  // A resent copy has a new date.
  if (!isFirstPosting(posting, posting.profile.id, JSON.stringify(report, withoutDates))) return;
  const { sender, control, mode, unnamedRejections: rejected } = report;
  const claims = counted(report.count, 'claim');
  const figures = `${control} (${claims} for ${displayAmount(report.charged)})`;
  postClaimVerdicts(posting, { sender, batches: batchesOf(report, reportedSets(posting, report), figures) }, mode);
  if (rejected > 0) posting.findings.push(olderFileMessages.unnamedRejections({ sender, rejected, claims }));
}

/** Posts a partner's own report or notice. False if the file is none of the known kinds. */
export function postOlderFile(posting: Posting, name: string, chunks: Chunks): boolean {
  const { statements, unread } = readOlderFile(name, chunks);
  if (statements.length === 0) return false;
  for (const statement of statements) {
    if (statement.kind === 'refusal') postRefusal(posting, statement);
    else if (statement.kind === 'administration') postAdministrationAnswer(posting, statement);
    else postReport(posting, statement);
  }
  for (const each of unread) posting.findings.push(inboxMessages.notX12({ name: each }));
  return true;
}
