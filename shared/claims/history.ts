import { describeReport, type StatusReport } from '../claim-status/report.ts';
import type { Reason } from '../codes/reason.ts';
import { pendedOutcomes } from '../guides/codes/index.ts';
import { type Day, displayDay } from '../values/dates.ts';
import { type Cents, displayAmount } from '../values/money.ts';

/** What one 835 says about a claim. */
export interface Adjudication {
  kind: 'adjudicated';
  /** The submission that it answers. Absent when that could be the latest as well as an earlier one. */
  submission?: number;
  /** CLP02. */
  outcome: string;
  /** The payment's trace number and date, and this claim's ordinal in it. */
  trace: string;
  date: Day | undefined;
  ordinal: number;
  payerClaimId: string;
  charged: Cents;
  paid: Cents;
  patientResponsibility: Cents;
  /** What went to deductible, coinsurance or copay. */
  costShare: Cents;
  /** Every adjustment that is not the patient's to pay. */
  adjusted: Cents;
  denial?: Denial;
  /** The next payer that it was passed on to; empty when the payer does not name it. */
  forwardedTo?: string;
  reasons: Reason[];
}

/** What was refused, of the whole claim or of some of its lines. */
export interface Denial {
  amount: Cents;
  /** How much of it the payer counts as adjusted, and how much as the patient's. */
  adjusted: Cents;
  patientShare: Cents;
  /** The reason with the most money behind it: `CO-50`. Empty when the payer gives none. */
  code: string;
}

export interface Acknowledgment {
  kind: 'acknowledged';
  submission: number;
  type: 'TA1' | '999' | '997' | '824' | '277CA';
  sender: string;
  accepted: boolean;
  date?: Day;
  payerClaimId?: string;
  reasons: Reason[];
}

/** Money that the office itself enters. `entry` counts a claim's entries from 1, so that one can be undone. */
export interface Entry {
  kind: 'written-off' | 'collected';
  entry: number;
  amount: Cents;
  /** How much of it comes off the patient's balance. */
  patientShare: Cents;
  /** Why it was written off, or how it was paid. */
  text: string;
}

export type AmendmentPurpose = 'correction' | 'void';

/** The office has opened a claim that the payer holds, to replace or cancel it. */
export interface Amendment {
  kind: 'amended';
  purpose: AmendmentPurpose;
  payerClaimId: string;
}

/** These are stored as JSON: a released shape may gain fields, and nothing else. */
export type ClaimEvent =
  | { kind: 'keyed' | 'imported' | 'replaced' | 'released' | 'deleted' | 'restored' | 'abandoned' | 'promoted' }
  | { kind: 'edited'; field?: string }
  | { kind: 'copied'; original: string }
  | { kind: 'moved'; partner: string }
  | { kind: 'held'; reasons?: Reason[] }
  | { kind: 'batched' | 'unbatched' | 'sent' | 'reopened'; submission: number }
  | { kind: 'noted'; text: string }
  | { kind: 'asked' }
  | { kind: 'attached' | 'detached' | 'enclosed'; name: string; control: string }
  | { kind: 'scheduled'; date?: Day }
  | { kind: 'retracted'; entry: number }
  | { kind: 'closed'; decisions: string }
  | { kind: 'resumed' }
  | Entry
  | StatusReport
  | Amendment
  | Acknowledgment
  | Adjudication;

/** Some payers call a reversal processed, and only negate its amounts. */
export const isReversal = ({ outcome, charged }: Adjudication): boolean => outcome === '22' || charged < 0;

/** A predetermination says what the payer would pay. It decides nothing. */
export const isEstimate = ({ outcome }: Pick<Adjudication, 'outcome'>): boolean => outcome === '25';

/** A 4010 remittance may also list a claim that the payer is still holding. */
const isPended = ({ outcome, paid }: Pick<Adjudication, 'outcome' | 'paid'>) =>
  paid === 0 && Object.hasOwn(pendedOutcomes, outcome);

export const isUndecided = (adjudication: Pick<Adjudication, 'outcome' | 'paid'>): boolean =>
  isEstimate(adjudication) || isPended(adjudication);

export const isDenial = ({ outcome, paid, costShare }: Pick<Adjudication, 'outcome' | 'paid' | 'costShare'>): boolean =>
  outcome === '4' || (paid === 0 && costShare === 0 && !isUndecided({ outcome, paid }));

const plainEvents = {
  keyed: 'Keyed in',
  imported: 'Imported',
  edited: 'Changed',
  replaced: 'Replaced by a corrected import',
  held: 'Put on hold',
  released: 'Released from hold',
  batched: 'Put in a batch',
  unbatched: 'Taken out of its batch before sending',
  sent: 'Delivered',
  reopened: 'Opened to be sent again',
  deleted: 'Deleted',
  restored: 'Restored',
  abandoned: 'Put back as the payer has it',
  promoted: 'Opened to be sent for real; the test and its answers no longer count',
  asked: 'Asked the payer for its status',
  closed: 'Closed',
  resumed: 'Reopened',
};

const attachmentEvents = { attached: 'Attached', detached: 'Removed attachment', enclosed: 'Delivered attachment' };

const acknowledged = { TA1: 'File', '999': 'Batch', '997': 'Batch', '824': 'Submission', '277CA': 'Claim' };

function describeAdjudication(adjudication: Adjudication): string {
  const { paid, patientResponsibility, trace } = adjudication;
  if (isReversal(adjudication)) return `Took back ${displayAmount(-paid)} on payment ${trace}`;
  if (isEstimate(adjudication)) return `Estimated, not paid, on notice ${trace}`;
  if (isPended(adjudication)) return `Not yet decided, on notice ${trace}`;
  const owed = patientResponsibility === 0 ? '' : `; the patient owes ${displayAmount(patientResponsibility)}`;
  return `${isDenial(adjudication) ? 'Denied' : `Paid ${displayAmount(paid)}`} on payment ${trace}${owed}`;
}

function describeEntry({ kind, entry, amount, text }: Entry): string {
  const done = kind === 'collected' ? 'The patient paid' : 'Wrote off';
  return `${done} ${displayAmount(amount)}${text && `: ${text}`} (entry ${entry})`;
}

export function describeEvent(event: ClaimEvent): string {
  if (event.kind === 'adjudicated') return describeAdjudication(event);
  if (event.kind === 'acknowledged') return `${acknowledged[event.type]} ${event.accepted ? 'accepted' : 'rejected'}`;
  if (event.kind === 'amended') return `Opened as a ${event.purpose} of the payer's claim ${event.payerClaimId}`;
  if (event.kind === 'copied') return `Copied from claim ${event.original}`;
  if (event.kind === 'moved') return `Moved to partner ${event.partner}`;
  if (event.kind === 'edited' && event.field) return `Changed: ${event.field}`;
  if (event.kind === 'noted') return `Note: ${event.text}`;
  if (event.kind === 'told') return describeReport(event);
  if ('control' in event) return `${attachmentEvents[event.kind]} ${event.name} (${event.control})`;
  if (event.kind === 'scheduled') return event.date ? `Follow up on ${displayDay(event.date)}` : 'Follow-up cleared';
  if (event.kind === 'retracted') return `Undid entry ${event.entry}`;
  if ('patientShare' in event) return describeEntry(event);
  return plainEvents[event.kind];
}
