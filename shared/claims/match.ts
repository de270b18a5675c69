import type { Mode } from '../partners/profile.ts';
import { billedRank } from '../secondary/order.ts';
import type { Day } from '../values/dates.ts';
import type { Cents } from '../values/money.ts';
import { narrowed } from '../values/narrowed.ts';
import { findLoops, segmentIn, valueOf } from '../x12/tree.ts';
import type { ClaimSummary, ClaimTree } from './claim.ts';
import { filingOf, isAmending } from './refiling.ts';
import { serviceDaysOf, summarizeClaim } from './summary.ts';

/** What a submission can be recognised by. Stored with it. */
export interface Marks extends ClaimSummary {
  lastServiceDate: Day | undefined;
  lineControls: string[];
  /** CLM05-3. */
  frequency: string;
  /** 0 for the first payer. */
  rank: number;
}

export function marksOf(claim: ClaimTree): Marks {
  const lines = findLoops(claim, '2400');
  return Object.assign(summarizeClaim(claim), {
    lastServiceDate: serviceDaysOf(claim).at(-1),
    frequency: filingOf(claim).frequency,
    rank: billedRank(claim),
    lineControls: lines.map((line) => valueOf(segmentIn(line, 'REF', '6R'), 2)),
  });
}

/** What a response says of the claim that it means. Empty text is "not said". */
export interface Mention {
  claimId: string;
  payerClaimId: string;
  patient: { lastName: string; firstName: string };
  memberId: string;
  serviceDate: Day | undefined;
  charged: Cents | undefined;
  lineControls?: string[];
  /** CLP09. */
  frequency?: string;
  /** By CLP02; 0 for the first payer. */
  rank?: number;
  payerName?: string;
  /** What its envelope says that it is. */
  mode?: Mode;
}

export interface Candidate {
  submission: number;
  claim: number;
  marks: Marks;
  /** Every number that a payer has given the claim. */
  payerClaimIds: string[];
  /** It went to the partner that the response came from. */
  samePartner: boolean;
  mode: Mode;
}

const squeezed = (text: string) => text.toUpperCase().replace(/[^A-Z0-9]/g, '');
const same = (a: string, b: string) => a !== '' && (a === b || squeezed(a) === squeezed(b));

/** What the claim itself shows, wherever it went. */
type Traits = Pick<Candidate, 'marks' | 'payerClaimIds'>;

type Evidence<Known = Traits> = (mention: Mention, candidate: Known) => boolean;

/** A line's ordinal, or a payer's filler of zeros, is on many claims. */
const isTelling = (number: string) => number !== '' && !/^0*\d{0,2}$/.test(squeezed(number));

const sameLine: Evidence = ({ lineControls = [] }, { marks }) =>
  lineControls.some((control) => isTelling(control) && marks.lineControls.some((sent) => same(control, sent)));
const samePayerNumber: Evidence = ({ payerClaimId }, candidate) =>
  isTelling(payerClaimId) && candidate.payerClaimIds.some((given) => same(payerClaimId, given));
const sameId: Evidence = ({ claimId }, { marks }) => claimId.toUpperCase() === marks.claimId.toUpperCase();
const sameMember: Evidence = ({ memberId }, { marks }) => same(memberId, marks.memberId);
const sameLastName: Evidence = ({ patient }, { marks }) => same(patient.lastName, marks.patient.lastName);
const sameFirstName: Evidence = ({ patient }, { marks }) => same(patient.firstName, marks.patient.firstName);
const sameMode: Evidence<Candidate> = ({ mode }, candidate) => mode === candidate.mode;
// Many payers put 1 on everything, so only a 7 or an 8 says anything.
const sameFrequency: Evidence = ({ frequency = '' }, { marks }) =>
  isAmending(frequency) && frequency === marks.frequency;
// Likewise many say that they are first whatever their place.
const sameRank: Evidence = ({ rank = 0 }, { marks }) => rank > 0 && rank === marks.rank;
const samePayer: Evidence = ({ payerName = '' }, { marks }) => same(payerName, marks.payerName);
const samePartner: Evidence<Candidate> = (_, candidate) => candidate.samePartner;
const sameCharge: Evidence = ({ charged }, { marks }) => charged !== undefined && Math.abs(charged) === marks.charged;
const sameDays: Evidence = ({ serviceDate }, { marks }) =>
  serviceDate !== undefined &&
  serviceDate >= (marks.serviceDate ?? '') &&
  serviceDate <= (marks.lastServiceDate ?? serviceDate);

const isProved: Evidence = (mention, candidate) => sameLine(mention, candidate) || samePayerNumber(mention, candidate);

/** Offices reuse claim ids, often as account numbers, so an equal id does not outweigh another patient or visit. */
function couldBe(mention: Mention, candidate: Traits): boolean {
  const holds = (evidence: Evidence) => evidence(mention, candidate);
  const { lastName, firstName } = mention.patient;
  const sameName = holds(sameLastName) && (firstName === '' || holds(sameFirstName));
  const samePerson = holds(sameMember) || sameName;
  if (holds(isProved)) return samePerson || holds(sameLastName) || holds(sameCharge);
  if (!samePerson && (mention.memberId !== '' || lastName !== '')) return false;
  if (mention.serviceDate !== undefined && !holds(sameDays)) return false;
  // An id that the payer cut short proves little by itself.
  return holds(sameId) || (samePerson && holds(sameCharge));
}

const strongestFirst = [
  sameLine,
  samePayerNumber,
  sameId,
  sameMember,
  sameLastName,
  sameFirstName,
  sameDays,
  sameRank,
  samePayer,
  sameMode,
  samePartner,
  sameCharge,
];

const likeliest = <Each extends Candidate>(
  mention: Mention,
  candidates: readonly Each[],
  evidences: Evidence<Candidate>[],
) =>
  candidates.length < 2
    ? candidates
    : narrowed(
        candidates,
        evidences.map((evidence) => (candidate: Candidate) => evidence(mention, candidate)),
      );

/**
 * Picks the submission that a response means from those whose claim id begins with the response's, oldest first.
 * `traced` says that they all come from the very batch that the response names, where an equal id is proof enough.
 */
export function pickSubmission<Each extends Candidate>(
  mention: Mention,
  candidates: readonly Each[],
  traced = false,
): Each | 'none' | 'several' {
  let possible = candidates.filter((candidate) => couldBe(mention, candidate));
  if (traced && possible.length === 0) possible = candidates.filter((candidate) => sameId(mention, candidate));
  const fitting = likeliest(mention, possible, strongestFirst);
  const latest = fitting.at(-1);
  if (!latest) return 'none';
  return fitting.every(({ claim }) => claim === latest.claim) ? latest : 'several';
}

/**
 * Picks among the submissions with the very id, and, unless that leaves no doubt, among the `longer` ones too: the payer
 * may have cut another claim's id down to this one's.
 */
export function pickByClaimId<Each extends Candidate>(
  mention: Mention,
  exact: readonly Each[],
  longer: () => readonly Each[],
  traced = false,
): Each | 'none' | 'several' {
  const whole = pickSubmission(mention, exact, traced);
  if (whole === 'none') return pickSubmission(mention, longer(), traced);
  if (whole === 'several' || isProved(mention, whole)) return whole;
  const hasItsCharge = mention.charged === undefined || sameCharge(mention, whole);
  if (hasItsCharge && !mention.lineControls?.some(isTelling)) return whole;

  const cut = pickSubmission(mention, longer());
  if (typeof cut !== 'string' && isProved(mention, cut)) return cut;
  return cut === 'none' || hasItsCharge ? whole : 'several';
}

/** Whether `pickByClaimId` picks the only submission with the very id, whatever numbers payers have given any claim. */
export function isBeyondDoubt(mention: Mention, marks: Marks): boolean {
  const candidate = { marks, payerClaimIds: [] };
  const hasOtherLines = mention.lineControls?.some(isTelling) && !sameLine(mention, candidate);
  return !hasOtherLines && sameCharge(mention, candidate) && couldBe(mention, candidate);
}

/** Which of one claim's submissions, oldest first, a decision answers. Unknown if the latest and another both fit. */
export function answeredSubmission(mention: Mention, submissions: readonly Candidate[]): number | undefined {
  const fitting = likeliest(mention, submissions, [sameFrequency, sameLine, sameMode, sameCharge, sameDays]);
  const latest = fitting.at(-1);
  return fitting.length > 1 && latest === submissions.at(-1) ? undefined : latest?.submission;
}
