import type { api, Result } from '../../state/api.ts';

export type Overview = Result<typeof api.overview.$get>;

/** The name of the command that most moves the work on. */
export function nextStep(overview: Overview): string {
  const { claims, batchesWaiting, inquiriesReady, inquiriesUnanswered, statusReady } = overview;
  if (batchesWaiting > 0) return 'SEND';
  if (claims.ready.count + inquiriesReady + statusReady > 0) return 'PREVIEW';
  return claims.sent.count + claims.accepted.count + inquiriesUnanswered > 0 ? 'COLLECT' : 'IMPORT';
}

/** Unknown while there are batches that a send would not take, since the tally of batched claims holds theirs too. */
export const amountToSend = ({ claims, batchesHeld, batchesInDoubt, batchesUnconfirmed }: Overview) =>
  batchesHeld + batchesInDoubt + batchesUnconfirmed > 0 ? undefined : claims.batched.charged;
