import { readConcordiaAcknowledgment } from '../../../shared/acknowledgments/concordia.ts';
import { readClaimAcknowledgment } from '../../../shared/acknowledgments/read.ts';
import { inboxMessages } from '../../../shared/messages/inbox.ts';
import { Problem } from '../../../shared/messages/problem.ts';
import type { Transaction } from '../../../shared/x12/file.ts';
import type { Chunks } from '../../../shared/x12/input/chunks.ts';
import type { SetHeader } from '../../../shared/x12/interchanges.ts';
import { outlineX12, transactionsIn } from '../../../shared/x12/read.ts';
import { valueOf } from '../../../shared/x12/tree.ts';
import { postStatusAnswers } from '../claim-status/post.ts';
import type { IncomingClaims } from '../claims/intake.ts';
import { claimsOfFile, incomingFrom } from '../claims/prepare.ts';
import { postPremiums } from '../premiums/post.ts';
import { madeAhead } from '../side-thread/start.ts';
import type { FileRow } from './files.ts';
import { postApplicationAdvice } from './post-advice.ts';
import { postGroupAcknowledgment, postInterchangeAcknowledgment } from './post-batch-acknowledgment.ts';
import { postClaimAcknowledgment } from './post-claim-acknowledgment.ts';
import { postCoverage } from './post-coverage.ts';
import { postPayment } from './post-remittance.ts';
import type { Posting } from './posting.ts';
import { isPayment, paymentsOfFile } from './prepare-payment.ts';

const posters: Record<string, ((posting: Posting, transaction: Transaction) => void) | undefined> = {
  '999': postGroupAcknowledgment,
  '997': postGroupAcknowledgment,
  '824': postApplicationAdvice,
  '277CA': postClaimAcknowledgment(readClaimAcknowledgment),
  '277A': postClaimAcknowledgment(readConcordiaAcknowledgment),
  '277': postStatusAnswers,
  '271': postCoverage,
  '820': postPremiums,
};

/** An 820 is read without its guide, so any version will do. */
const posterOf = ({ guide, type }: SetHeader) => posters[type === '820' ? type : (guide?.name ?? '')];

const isResponse = (header: SetHeader) => isPayment(header) || posterOf(header) !== undefined;

/** In the order of the file. Payments can be large, so they are read apart from the rest. */
function postResponses(posting: Posting, chunks: Chunks, responses: SetHeader[], claimCount: number): void {
  const { workspace, file } = posting;
  const payments = madeAhead(workspace, paymentsOfFile, { file }, responses.length > 1 ? claimCount : 0);
  const others = transactionsIn(chunks, (header) => posterOf(header) !== undefined);
  try {
    responses.forEach((header, index) => {
      if (index > 0) workspace.progress(`Reading part ${index + 1} of ${responses.length}`);
      if (isPayment(header)) postPayment(posting, nextOf(payments));
      else posterOf(header)?.(posting, nextOf(others));
    });
  } finally {
    payments.return(undefined);
  }
}

function nextOf<Item>(sets: Iterator<Item>): Item {
  const step = sets.next();
  if (step.done) throw new Error('A file has fewer sets than its outline.');
  return step.value;
}

/** Posts the responses in an X12 file, and returns the claims in it, which are read only when asked for. */
export function postX12(posting: Posting, row: FileRow, chunks: Chunks): IncomingClaims {
  const { condition, findings, headers, claimCount, interchangeAcknowledgments } = outlineX12(chunks);
  if (condition === 'cut-off') throw new Problem(inboxMessages.cutOff({ name: row.name }));
  posting.findings.push(...findings);
  for (const { ta1 } of interchangeAcknowledgments) postInterchangeAcknowledgment(posting, ta1);
  const responses = headers.filter(isResponse);
  postResponses(posting, chunks, responses, claimCount);

  // Claims found in a mailbox are an echo of our own, or someone else's: never work to send.
  const holdsClaims = ({ guide }: SetHeader) => guide?.type === '837' && row.origin === 'imported';
  const unsupported = headers
    .filter((header) => !isResponse(header) && !holdsClaims(header))
    .map(({ type, version }) => `a transaction of type ${type} (${version || 'no version'})`);
  for (const what of new Set(unsupported)) posting.findings.unshift(inboxMessages.unsupported({ what }));
  const { name, mode } = posting.profile;
  if (mode === 'production' && posting.posted.length > 0 && valueOf(headers[0]?.isa, 15) === 'T') {
    posting.findings.push(inboxMessages.testFile({ name }));
  }
  if (!headers.some(holdsClaims)) return [];
  const { workspace, profile, file } = posting;
  return {
    length: claimCount,
    [Symbol.iterator]: () => incomingFrom(workspace, file),
    // Answers in the same file bear on the claims' checks, and another thread could not see them yet.
    prepared: madeAhead(
      workspace,
      claimsOfFile,
      { partnerId: profile.id, file },
      responses.length > 0 ? 0 : claimCount,
    ),
  };
}
