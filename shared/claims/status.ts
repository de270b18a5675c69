import { latestReport } from '../claim-status/report.ts';
import type { Reason } from '../codes/reason.ts';
import type { Day } from '../values/dates.ts';
import { gathered } from '../values/gathered.ts';
import { type Cents, sumOf } from '../values/money.ts';
import { distinctReasons, inPayerOrder, lastWords, standingAdjudications } from './adjudication.ts';
import { type Balance, balanceOf, entriesIn } from './balance.ts';
import {
  countingEvents,
  lastAmendment,
  liveSubmission,
  sinceAmendment,
  submissionOf,
  submissionsIn,
} from './counting.ts';
import type { Acknowledgment, Adjudication, Amendment, AmendmentPurpose, ClaimEvent } from './history.ts';
import { isDenial, isEstimate, isReversal, isUndecided } from './history.ts';

export const claimStatuses = [
  'invalid',
  'held',
  'ready',
  'batched',
  'sent',
  'rejected',
  'accepted',
  'paid',
  'denied',
  'reversed',
  'voided',
  'closed',
] as const;

export type ClaimStatus = (typeof claimStatuses)[number];

/** In these, no payer holds the claim, so it may be changed. */
export const isEditable = (status: ClaimStatus): boolean => ['invalid', 'held', 'ready', 'rejected'].includes(status);

/** In these, the claim has reached a payer, which can be asked about it. */
export const hasLeft = (status: ClaimStatus): boolean => !isEditable(status) && status !== 'batched';

/** Where the payers have left a claim. */
interface Position {
  status: ClaimStatus;
  paid: Cents;
  patientResponsibility: Cents;
  payerClaimId: string | undefined;
  reasons: Reason[];
  /** The correction or void that the status is about, until it is settled. */
  amendment?: AmendmentPurpose;
  /** The decisions that were not taken back, and those among them that say what is still owed. */
  standing: Adjudication[];
  deciding: Adjudication[];
}

export interface Standing extends Omit<Position, 'standing' | 'deciding'>, Balance {
  /** The payer's only answer is a predetermination. */
  isEstimated: boolean;
  /** The payer that spoke last passed the claim on, so the next payer is asked before the patient. */
  isForwarded: boolean;
  followUp: Day | undefined;
}

const unpaid = (status: ClaimStatus, reasons: Reason[] = [], payerClaimId?: string): Position => ({
  status,
  paid: 0,
  patientResponsibility: 0,
  payerClaimId,
  reasons,
  standing: [],
  deciding: [],
});

function adjudicatedStanding(adjudications: Adjudication[], charged: Cents): Position {
  const ordered = inPayerOrder(adjudications);
  const { standing, remainder } = standingAdjudications(ordered);
  const deciding = lastWords(standing, charged);
  const status = standing.length === 0 ? 'reversed' : standing.every(isDenial) ? 'denied' : 'paid';
  return {
    status,
    paid: sumOf(standing, ({ paid }) => paid) + remainder,
    patientResponsibility: sumOf(deciding, ({ patientResponsibility }) => patientResponsibility),
    payerClaimId: [...ordered, ...standing].findLast(({ payerClaimId }) => payerClaimId)?.payerClaimId,
    reasons: distinctReasons(gathered(deciding, ({ reasons }) => reasons)),
    standing,
    deciding,
  };
}

/** Oldest first; on one day a rejection comes last, since it is the one that needs a person. */
const inSenderOrder = (acknowledgments: Acknowledgment[]) =>
  acknowledgments.toSorted(
    (a, b) =>
      (a.date ?? '').localeCompare(b.date ?? '') ||
      Number(b.accepted) - Number(a.accepted) ||
      JSON.stringify(a).localeCompare(JSON.stringify(b)),
  );

/** Each sender's last word counts, and one rejection is enough: a clearinghouse's acceptance is not the payer's. */
function acknowledgedStanding(acknowledgments: Acknowledgment[]): Position {
  const ordered = inSenderOrder(acknowledgments);
  const latest = [...new Map(ordered.map((each) => [`${each.type} ${each.sender}`, each])).values()];
  const reasonsOf = (words: Acknowledgment[]) => distinctReasons(words.flatMap(({ reasons }) => reasons));

  const rejections = latest.filter(({ accepted }) => !accepted);
  if (rejections.length > 0) return unpaid('rejected', reasonsOf(rejections));
  const acceptances = latest.filter(({ type }) => type === '277CA');
  if (acceptances.length === 0) return unpaid('sent');
  const payerClaimId = ordered.findLast((each) => each.accepted && each.payerClaimId)?.payerClaimId;
  return unpaid('accepted', reasonsOf(acceptances), payerClaimId);
}

/** A status answer changes a claim's status in one case: its last word is a rejection, and no acceptance is later. */
function returnedBy(events: readonly ClaimEvent[], acknowledgments: Acknowledgment[]) {
  const last = latestReport(
    events.filter((event) => event.kind === 'told').filter(({ outcome }) => outcome !== 'refused'),
  );
  if (last?.outcome !== 'returned') return undefined;
  const isOvertaken = acknowledgments.some(
    ({ type, accepted, date = '' }) => type === '277CA' && accepted && date > (last.date ?? ''),
  );
  return isOvertaken ? undefined : last;
}

/** Where the latest submission stands, or the claim if it has none, leaving payments aside. */
function filingStanding(events: readonly ClaimEvent[], claim: ClaimFacts): Position {
  const submission = liveSubmission(events);
  if (submission === undefined) {
    const hold = sinceAmendment(events).findLast(({ kind }) => kind === 'held' || kind === 'released');
    return hold?.kind === 'held' ? unpaid('held', hold.reasons) : unpaid(claim.hasErrors ? 'invalid' : 'ready');
  }
  const own = events.filter((event) => submissionOf(event) === submission);
  const acknowledgments = own.filter((event) => event.kind === 'acknowledged');
  const returned = returnedBy(own, acknowledgments);
  if (returned) return unpaid('rejected', returned.reasons);
  if (acknowledgments.length > 0) return acknowledgedStanding(acknowledgments);
  return unpaid(own.some(({ kind }) => kind === 'sent') ? 'sent' : 'batched');
}

const remittedIn = (events: readonly ClaimEvent[]) => events.filter((event) => event.kind === 'adjudicated');
const adjudicationsIn = (events: readonly ClaimEvent[]) => remittedIn(events).filter((each) => !isUndecided(each));

const isNamedAnswer = (events: readonly ClaimEvent[], adjudication: Adjudication) =>
  submissionsIn(sinceAmendment(events)).some((submission) => submission === adjudication.submission);

/**
 * Whether the payer has decided on a correction: it answered that very submission; or, once it had it, gave a decision
 * that names none; or took back all that it had decided before. A late answer to the original is none of these.
 */
function isDecided(events: readonly ClaimEvent[], status: ClaimStatus): boolean {
  const adjudications = adjudicationsIn(events);
  if (adjudications.some((each) => !isReversal(each) && isNamedAnswer(events, each))) return true;
  if (isEditable(status)) return false;

  const live = liveSubmission(events);
  const after = (kind: ClaimEvent['kind']) => {
    const index = events.findIndex((event) => event.kind === kind && submissionOf(event) === live);
    return index < 0 ? [] : adjudicationsIn(events.slice(index));
  };
  if (after('sent').some((each) => !isReversal(each) && each.submission === undefined)) return true;
  const recent = after('batched');
  const { standing } = standingAdjudications(inPayerOrder(adjudications));
  return recent.some(isReversal) && standing.every((each) => recent.includes(each));
}

function amendedStanding(events: ClaimEvent[], amendment: Amendment, filing: Position, money: Position): Position {
  const { purpose } = amendment;
  const payerClaimId = filing.payerClaimId ?? amendment.payerClaimId;
  if (purpose === 'correction' && isDecided(events, filing.status)) {
    return { ...money, payerClaimId: money.payerClaimId ?? payerClaimId };
  }
  const isDelivered = filing.status === 'sent' || filing.status === 'accepted';
  if (purpose === 'void' && (isDelivered || adjudicationsIn(events).some((each) => isNamedAnswer(events, each)))) {
    return { ...unpaid('voided', [], amendment.payerClaimId), paid: money.paid };
  }
  return { ...money, status: filing.status, reasons: filing.reasons, payerClaimId, amendment: purpose };
}

function positionOf(events: ClaimEvent[], claim: ClaimFacts): Position {
  const adjudications = adjudicationsIn(events);
  const notice = inPayerOrder(remittedIn(events).filter(isUndecided)).at(-1);
  const filed = filingStanding(events, claim);
  const isOnItsWay = ['batched', 'sent', 'accepted'].includes(filed.status);
  const filing = notice && isOnItsWay ? unpaid('accepted', [], notice.payerClaimId || filed.payerClaimId) : filed;
  const money = adjudications.length > 0 ? adjudicatedStanding(adjudications, claim.charged) : filing;
  const amendment = lastAmendment(events);
  return amendment ? amendedStanding(events, amendment, filed, money) : money;
}

/** The payers' decisions as a clerk saw them on closing the claim. With any other set, it is no longer closed. */
export const decisionsSeen = (events: readonly ClaimEvent[]): string =>
  inPayerOrder(adjudicationsIn(events))
    .map(({ trace, outcome, paid }) => [trace, outcome, paid].join())
    .join(';');

function isClosed(events: readonly ClaimEvent[]): boolean {
  const last = events.findLast(({ kind }) => kind === 'closed' || kind === 'resumed' || kind === 'amended');
  return last?.kind === 'closed' && last.decisions === decisionsSeen(events);
}

const nothingToChase = {
  status: 'closed',
  patientBalance: 0,
  denied: 0,
  denialCode: undefined,
  deniedOn: undefined,
} as const;

interface ClaimFacts {
  /** Read only while the claim has not gone. */
  readonly hasErrors: boolean;
  charged: Cents;
}

/** The office's own events come in the order they happened; the payers' may come in any order. */
export function standingOf(history: readonly ClaimEvent[], claim: ClaimFacts): Standing {
  const events = countingEvents(history);
  const position = positionOf(events, claim);
  const { status, patientResponsibility, payerClaimId, reasons, amendment, deciding } = position;
  const balance = balanceOf(position, claim.charged, entriesIn(events));
  const isEstimated = status === 'accepted' && !amendment && remittedIn(events).some(isEstimate);
  const isForwarded = deciding.some(({ forwardedTo }) => forwardedTo !== undefined);
  // Closing a claim ends its follow-up.
  const planned = events.findLast(({ kind }) => kind === 'scheduled' || kind === 'closed');
  const followUp = planned?.kind === 'scheduled' ? planned.date : undefined;
  const decided = {
    status,
    patientResponsibility,
    payerClaimId,
    reasons,
    amendment,
    isEstimated,
    isForwarded,
    followUp,
  };
  return Object.assign(decided, balance, isClosed(events) ? nothingToChase : {});
}
