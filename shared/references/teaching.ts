import type { HeldValues } from '../claims/binding/access.ts';
import { shownValue } from '../claims/binding/codecs.ts';
import { SELF } from '../claims/catalogue/people.ts';
import { type ClaimTree, type ClaimType, type FieldValues, typeOfClaim } from '../claims/claim.ts';
import { heldIn } from '../claims/held.ts';
import { type Finding, isError } from '../messages/finding.ts';
import { billedRank } from '../secondary/order.ts';
import type { Day } from '../values/dates.ts';
import { findLoop } from '../x12/tree.ts';
import { learnedFields, type Source } from './lessons.ts';

/** What the reference files can learn from a claim. */
export interface Teaching {
  type: ClaimType;
  serviceDate: Day;
  billsFirstPayer: boolean;
  /** The claim, and then its lines. */
  sources: Source[];
}

function withValuesOf(held: HeldValues, values: FieldValues): FieldValues {
  held.forEach((stored, field) => {
    if (learnedFields.has(field.id)) values[field.id] = shownValue(field, stored);
  });
  return values;
}

export function teachingOf(
  tree: ClaimTree,
  findings: readonly Finding[],
  partner: string,
  serviceDate = '',
  held = heldIn(tree),
): Teaching {
  const errors = findings.filter(isError);
  const faulty = (line?: number) =>
    errors.filter((error) => !line || !error.line || error.line === line).map(({ field }) => field);
  const values = withValuesOf(held.values, { partner, relationship: findLoop(tree, '2000C') ? '' : SELF });
  const lines = held.lines.map((line, index) => ({
    values: withValuesOf(line.values, { payer_id: values.payer_id ?? '' }),
    faulty: faulty(index + 1),
  }));
  const sources = [{ values, faulty: faulty() }, ...lines];
  return { type: typeOfClaim(tree), serviceDate, billsFirstPayer: billedRank(tree) === 0, sources };
}
