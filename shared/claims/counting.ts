import type { Amendment, ClaimEvent } from './history.ts';

export const submissionOf = (event: ClaimEvent): number | undefined =>
  'submission' in event ? event.submission : undefined;

/** What payers say, that a file reached them, and the office's own entries outlast an abandoned correction. */
const lastingKinds = new Set<ClaimEvent['kind']>([
  'adjudicated',
  'acknowledged',
  'told',
  'sent',
  'written-off',
  'collected',
  'retracted',
  'scheduled',
]);

/** A history without its abandoned corrections, and without its tests once the claim is meant for real. */
export function countingEvents(events: readonly ClaimEvent[]): ClaimEvent[] {
  if (!events.some(({ kind }) => kind === 'promoted' || kind === 'abandoned')) return [...events];
  const realFrom = events.findLastIndex(({ kind }) => kind === 'promoted') + 1;
  const tests = events.slice(0, realFrom).flatMap((event) => submissionOf(event) ?? []);
  let counting: ClaimEvent[] = [];
  for (const event of events.slice(realFrom)) {
    if (event.kind === 'abandoned') {
      const opened = counting.findLastIndex(({ kind }) => kind === 'amended');
      counting = counting.filter((each, index) => index < opened || lastingKinds.has(each.kind));
    } else if (!tests.some((test) => test === submissionOf(event))) counting.push(event);
  }
  return counting;
}

export const lastAmendment = (counting: readonly ClaimEvent[]): Amendment | undefined =>
  counting.findLast((event) => event.kind === 'amended');

/** What has happened since the latest correction or void was opened; everything, if there is none. */
export function sinceAmendment(counting: readonly ClaimEvent[]): ClaimEvent[] {
  return counting.slice(counting.findLastIndex(({ kind }) => kind === 'amended') + 1);
}

const happened = (events: readonly ClaimEvent[], kind: ClaimEvent['kind'], submission: number | undefined) =>
  events.some((event) => event.kind === kind && submissionOf(event) === submission);

/** The submissions whose batch was not undone, oldest first. */
export const submissionsIn = (events: readonly ClaimEvent[]): number[] =>
  events
    .map((event) => (event.kind === 'batched' ? event.submission : undefined))
    .filter(
      (submission): submission is number => submission !== undefined && !happened(events, 'unbatched', submission),
    );

/** The submission that is on its way or with the payer, if there is one. */
export function liveSubmission(counting: readonly ClaimEvent[]): number | undefined {
  const round = sinceAmendment(counting);
  const latest = submissionsIn(round).at(-1);
  return happened(round, 'reopened', latest) ? undefined : latest;
}
