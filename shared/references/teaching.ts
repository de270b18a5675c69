import { heldValues } from '../claims/binding/access.ts';
import type { Binding } from '../claims/binding/bound-field.ts';
import { shownValue } from '../claims/binding/codecs.ts';
import { SELF } from '../claims/catalogue/people.ts';
import { type ClaimTree, type ClaimType, type FieldValues, typeOfClaim } from '../claims/claim.ts';
import { kindOfClaim } from '../claims/kinds.ts';
import { type Finding, isError } from '../messages/finding.ts';
import { billedRank } from '../secondary/order.ts';
import type { Day } from '../values/dates.ts';
import { findLoop, findLoops, type Loop } from '../x12/tree.ts';
import { learnedFields, type Source } from './lessons.ts';

/** What the reference files can learn from a claim. */
export interface Teaching {
  type: ClaimType;
  serviceDate: Day;
  billsFirstPayer: boolean;
  /** The claim, and then its lines. */
  sources: Source[];
}

function withValuesOf(binding: Binding, loop: Loop, values: FieldValues): FieldValues {
  for (const [field, stored] of heldValues(binding, loop)) {
    if (learnedFields.has(field.id)) values[field.id] = shownValue(field, stored);
  }
  return values;
}

export function teachingOf(tree: ClaimTree, findings: readonly Finding[], partner: string, serviceDate = ''): Teaching {
  const { binding, lineBinding } = kindOfClaim(tree);
  const errors = findings.filter(isError);
  const faulty = (line?: number) =>
    errors.filter((error) => !line || !error.line || error.line === line).map(({ field }) => field);
  const values = withValuesOf(binding, tree, { partner, relationship: findLoop(tree, '2000C') ? '' : SELF });
  const lines = findLoops(tree, '2400').map((line, index) => ({
    values: withValuesOf(lineBinding, line, { payer_id: values.payer_id ?? '' }),
    faulty: faulty(index + 1),
  }));
  const sources = [{ values, faulty: faulty() }, ...lines];
  return { type: typeOfClaim(tree), serviceDate, billsFirstPayer: billedRank(tree) === 0, sources };
}
