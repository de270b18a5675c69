import type { ClaimTree } from '../../../shared/claims/claim.ts';
import {
  type Candidate,
  isBeyondDoubt,
  type Marks,
  type Mention,
  pickByClaimId,
} from '../../../shared/claims/match.ts';
import type { Mode } from '../../../shared/partners/profile.ts';
import type { Transaction } from '../../../shared/x12/file.ts';
import { valueOf } from '../../../shared/x12/tree.ts';
import { type Packed, unpacked } from '../../store/packed.ts';
import { type Cell, type Json, parsed } from '../../store/store.ts';
import { found, type Workspace } from '../workspace.ts';
import type { Posting } from './posting.ts';

/** A waiting batch counts, since its file may have been delivered by hand. */
const isNotUndone = `t.state <> 'cancelled'`;

const usageModes = new Map<string, Mode>([
  ['T', 'test'],
  ['P', 'production'],
]);

export interface Submission extends Candidate {
  batch: number;
  /** Its segments' ordinals in the set. */
  first: number;
  last: number;
  /** 1 if its claim has no other submission. */
  wentOnce: number;
}

export type Found = Submission | 'none' | 'several';

interface Row extends Omit<Submission, 'marks' | 'payerClaimIds' | 'samePartner'> {
  marks: Json<Marks>;
  numbers: Json<string[]>;
  partner: string;
}

const numbersOfClaim = `SELECT json_group_array(event ->> 'payerClaimId') FROM events
  WHERE claim = s.claim AND instr(event, 'payerClaimId') AND event ->> 'payerClaimId' <> ''`;

function submissionsWhere({ workspace, profile }: Posting, condition: string, ...values: Cell[]): Submission[] {
  const rows = workspace.store.all<Row>(
    `SELECT s.id AS submission, s.claim, s.marks, s.first_segment AS first, s.last_segment AS last,
            (${numbersOfClaim}) AS numbers, b.id AS batch, b.partner_id AS partner, b.mode,
            NOT EXISTS (SELECT 1 FROM submissions WHERE claim = s.claim AND id <> s.id) AS wentOnce
     FROM submissions s CROSS JOIN batch_sets e ON e.id = s.batch_set
       CROSS JOIN batches b ON b.id = e.batch CROSS JOIN transfers t ON t.batch = b.id
     WHERE ${condition} AND ${isNotUndone} ORDER BY +s.id`,
    ...values,
  );
  return rows.map(({ submission, claim, marks, first, last, numbers, batch, partner, mode, wentOnce }) => ({
    submission,
    claim,
    marks: parsed(marks),
    first,
    last,
    payerClaimIds: parsed(numbers),
    batch,
    samePartner: partner === profile.id,
    mode,
    wentOnce,
  }));
}

export const submissionsInSet = (posting: Posting, set: number): Submission[] =>
  submissionsWhere(posting, 's.batch_set = ?', set);

export const submissionsOfClaim = (posting: Posting, claim: number): Submission[] =>
  submissionsWhere(posting, 's.claim = ?', claim);

/** The claim as it went out. */
export function submittedTree({ workspace: { store } }: Pick<Posting, 'workspace'>, submission: number): ClaimTree {
  const row = store.get<{ tree: Packed<ClaimTree> }>('SELECT tree FROM submissions WHERE id = ?', submission);
  return unpacked(found(row, 'claim').tree);
}

/** Looks submissions up by their billing provider's NPI or tax id. With no id, it gives them all. */
export function providersIn(all: Submission[]): (providerId?: string) => Submission[] {
  const byNpi = Map.groupBy(all, ({ marks }) => marks.billingNpi);
  const byTaxId = Map.groupBy(all, ({ marks }) => marks.billingTaxId);
  return (id) => (id === undefined ? all : (byNpi.get(id) ?? byTaxId.get(id) ?? []));
}

/** By ISA15. A file without an envelope does not say. */
export const modeOf = ({ isa }: Pick<Transaction, 'isa'>): Mode | undefined => usageModes.get(valueOf(isa, 15));

/**
 * Looks among all partners' submissions, since a payer may answer directly what went through a clearinghouse. It is for
 * answers that are recorded together afterwards, so an id that the office reuses is read once.
 */
export function submissionFinder(posting: Posting, set?: number) {
  const read = new Map<string, Submission[]>();
  const unrecordedNumbers = new Map<number, string[]>();

  function where(condition: string, ...values: Cell[]): Submission[] {
    const key = JSON.stringify(values);
    const submissions =
      read.get(key) ??
      (set === undefined
        ? submissionsWhere(posting, condition, ...values)
        : submissionsWhere(posting, `${condition} AND +s.batch_set = ?`, ...values, set));
    read.set(key, submissions);
    return submissions.map((each) => {
      const numbers = unrecordedNumbers.get(each.claim);
      return numbers ? { ...each, payerClaimIds: [...each.payerClaimIds, ...numbers] } : each;
    });
  }

  return {
    find(mention: Mention): Found {
      const { claimId } = mention;
      if (claimId === '') return 'none';
      const longer = () => where('s.claim_id > ? AND s.claim_id < ?', claimId, `${claimId}\uffff`);
      return pickByClaimId(mention, where('s.claim_id = ?', claimId), longer, set !== undefined);
    },
    /** The payer's number in one answer may be what places the next. */
    noteNumber(claim: number, payerClaimId: string): void {
      unrecordedNumbers.set(claim, [...(unrecordedNumbers.get(claim) ?? []), payerClaimId]);
    },
  };
}

export type SubmissionFinder = ReturnType<typeof submissionFinder>;

export const findSubmission = (posting: Posting, mention: Mention, set?: number): Found =>
  submissionFinder(posting, set).find(mention);

/** Of each claim id in turn, the submission that is the only one of that id and of its claim. */
const soleSubmissions = `SELECT key AS place, s.id AS submission, s.claim, s.marks
  FROM json_each(?) CROSS JOIN submissions s ON s.id = (SELECT id FROM submissions WHERE claim_id = value LIMIT 1)
    CROSS JOIN batch_sets e ON e.id = s.batch_set CROSS JOIN transfers t ON t.batch = e.batch
  WHERE ${isNotUndone} AND value <> ''
    AND NOT EXISTS (SELECT 1 FROM submissions WHERE claim_id = s.claim_id AND id <> s.id)
    AND NOT EXISTS (SELECT 1 FROM submissions WHERE claim = s.claim AND id <> s.id)`;

type Sole = Pick<Row, 'submission' | 'claim' | 'marks'> & { place: number };

/** By the mention's place: what `findSubmission` will give, where no other answer can change that. Most are so. */
export function certainSubmissions({ store }: Workspace, mentions: Mention[]): Map<number, Sole> {
  const certain = new Map<number, Sole>();
  for (const sole of store.all<Sole>(soleSubmissions, JSON.stringify(mentions.map(({ claimId }) => claimId)))) {
    const mention = mentions[sole.place];
    if (mention && isBeyondDoubt(mention, parsed(sole.marks))) certain.set(sole.place, sole);
  }
  return certain;
}

/** The set that went out under this BHT03. */
export const setWithReference = ({ workspace }: Posting, reference: string) =>
  workspace.store.get<{ id: number; batch: number }>(
    `SELECT e.id, e.batch FROM batch_sets e JOIN transfers t USING (batch) WHERE reference = ? AND ${isNotUndone}`,
    reference.toUpperCase(),
  );
