import { readConcordiaAcknowledgment } from '../../../shared/acknowledgments/concordia.ts';
import { readClaimAcknowledgment } from '../../../shared/acknowledgments/read.ts';
import { claimsInFile } from '../../../shared/claims/split.ts';
import { inboxMessages } from '../../../shared/messages/inbox.ts';
import { Problem } from '../../../shared/messages/problem.ts';
import type { Transaction } from '../../../shared/x12/file.ts';
import type { Chunks } from '../../../shared/x12/input/chunks.ts';
import type { SetHeader } from '../../../shared/x12/interchanges.ts';
import { outlineX12, transactionsIn } from '../../../shared/x12/read.ts';
import { valueOf } from '../../../shared/x12/tree.ts';
import { postStatusAnswers } from '../claim-status/post.ts';
import type { IncomingClaims } from '../claims/intake.ts';
import { postPremiums } from '../premiums/post.ts';
import type { FileRow } from './files.ts';
import { postApplicationAdvice } from './post-advice.ts';
import { postGroupAcknowledgment, postInterchangeAcknowledgment } from './post-batch-acknowledgment.ts';
import { postClaimAcknowledgment } from './post-claim-acknowledgment.ts';
import { postCoverage } from './post-coverage.ts';
import { postRemittance } from './post-remittance.ts';
import type { Posting } from './posting.ts';

const posters: Record<string, ((posting: Posting, transaction: Transaction) => void) | undefined> = {
  '999': postGroupAcknowledgment,
  '997': postGroupAcknowledgment,
  '824': postApplicationAdvice,
  '277CA': postClaimAcknowledgment(readClaimAcknowledgment),
  '277A': postClaimAcknowledgment(readConcordiaAcknowledgment),
  '277': postStatusAnswers,
  '835': postRemittance,
  '271': postCoverage,
  '820': postPremiums,
};

/** An 820 is read without its guide, so any version will do. */
const posterOf = ({ guide, type }: SetHeader) => posters[type === '820' ? type : (guide?.name ?? '')];

function postResponses(posting: Posting, chunks: Chunks, count: number): void {
  let done = 0;
  for (const transaction of transactionsIn(chunks, (header) => posterOf(header) !== undefined)) {
    if (done++ > 0) posting.workspace.progress(`Reading part ${done} of ${count}`);
    posterOf(transaction)?.(posting, transaction);
  }
}

/** Posts the responses in an X12 file, and returns the claims in it, which are read only when asked for. */
export function postX12(posting: Posting, row: FileRow, chunks: Chunks): IncomingClaims {
  const { condition, findings, headers, billedClaims, interchangeAcknowledgments } = outlineX12(chunks);
  if (condition === 'cut-off') throw new Problem(inboxMessages.cutOff({ name: row.name }));
  posting.findings.push(...findings);
  for (const { ta1 } of interchangeAcknowledgments) postInterchangeAcknowledgment(posting, ta1);
  const responses = headers.filter(posterOf);
  if (responses.length > 0) postResponses(posting, chunks, responses.length);

  // Claims found in a mailbox are an echo of our own, or someone else's: never work to send.
  const holdsClaims = ({ guide }: SetHeader) => guide?.type === '837' && row.origin === 'imported';
  const unsupported = headers
    .filter((header) => !posterOf(header) && !holdsClaims(header))
    .map(({ type, version }) => `a transaction of type ${type} (${version || 'no version'})`);
  for (const what of new Set(unsupported)) posting.findings.unshift(inboxMessages.unsupported({ what }));
  const { name, mode } = posting.profile;
  if (mode === 'production' && posting.posted.length > 0 && valueOf(headers[0]?.isa, 15) === 'T') {
    posting.findings.push(inboxMessages.testFile({ name }));
  }
  if (!headers.some(holdsClaims)) return [];
  return {
    length: billedClaims,
    *[Symbol.iterator]() {
      for (const tree of claimsInFile(chunks)) yield { tree };
    },
  };
}
