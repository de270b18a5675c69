import type { ClaimTree } from '../../../shared/claims/claim.ts';
import { type Candidate, type Marks, type Mention, pickByClaimId } from '../../../shared/claims/match.ts';
import type { Mode } from '../../../shared/partners/profile.ts';
import type { Transaction } from '../../../shared/x12/file.ts';
import { valueOf } from '../../../shared/x12/tree.ts';
import { type Packed, unpacked } from '../../store/packed.ts';
import { type Cell, type Json, listed, parsed } from '../../store/store.ts';
import { found } from '../workspace.ts';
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

const withLongerId = (claimId: string) => ['s.claim_id > ? AND s.claim_id < ?', claimId, `${claimId}\uffff`] as const;

/** Looks among all partners' submissions, since a payer may answer directly what went through a clearinghouse. */
export function findSubmission(posting: Posting, mention: Mention, set?: number): Found {
  const { claimId } = mention;
  if (claimId === '') return 'none';
  const where = (condition: string, ...values: Cell[]) =>
    set === undefined
      ? submissionsWhere(posting, condition, ...values)
      : submissionsWhere(posting, `${condition} AND +s.batch_set = ?`, ...values, set);
  const longer = () => where(...withLongerId(claimId));
  return pickByClaimId(mention, where('s.claim_id = ?', claimId), longer, set !== undefined);
}

/** Finds as `findSubmission` does, for many answers that are recorded together afterwards. */
export class SubmissionFinder {
  readonly #posting: Posting;
  readonly #byClaimId: Map<string, Submission[]>;
  readonly #unrecordedNumbers = new Map<number, string[]>();

  constructor(posting: Posting, claimIds: string[]) {
    const submissions = submissionsWhere(posting, `s.claim_id IN ${listed}`, JSON.stringify(claimIds));
    this.#posting = posting;
    this.#byClaimId = Map.groupBy(submissions, ({ marks }) => marks.claimId.toUpperCase());
  }

  find(mention: Mention): Found {
    const { claimId } = mention;
    if (claimId === '') return 'none';
    const longer = () => this.#numbered(submissionsWhere(this.#posting, ...withLongerId(claimId)));
    return pickByClaimId(mention, this.#numbered(this.#byClaimId.get(claimId.toUpperCase()) ?? []), longer);
  }

  /** The payer's number in one answer may be what places the next. */
  noteNumber(claim: number, payerClaimId: string): void {
    this.#unrecordedNumbers.set(claim, [...(this.#unrecordedNumbers.get(claim) ?? []), payerClaimId]);
  }

  #numbered(submissions: Submission[]): Submission[] {
    return submissions.map((each) => {
      const numbers = this.#unrecordedNumbers.get(each.claim);
      return numbers ? { ...each, payerClaimIds: [...each.payerClaimIds, ...numbers] } : each;
    });
  }
}

/** The set that went out under this BHT03. */
export const setWithReference = ({ workspace }: Posting, reference: string) =>
  workspace.store.get<{ id: number; batch: number }>(
    `SELECT e.id, e.batch FROM batch_sets e JOIN transfers t USING (batch) WHERE reference = ? AND ${isNotUndone}`,
    reference.toUpperCase(),
  );
