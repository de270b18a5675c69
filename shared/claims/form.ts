import type { Day } from '../values/dates.ts';
import { centsOf, sumOf, x12Amount } from '../values/money.ts';
import { findLoop, findLoops, segmentIn, valueOf, type Loop } from '../x12/tree.ts';
import { copyOfLoop, heldValues, readField, readFields } from './binding/access.ts';
import { currentDay, tidyValue, valuesOf } from './binding/codecs.ts';
import { fillCopies } from './binding/copies.ts';
import { parseSlot, writeSlot } from './binding/path.ts';
import { ensureLoop, newLoop, removeLoops, writeFields } from './binding/write.ts';
import { SELF } from './catalogue/people.ts';
import { type ClaimForm, type ClaimTree, type FieldValues, markOfType, typeOfClaim } from './claim.ts';
import { kindOfClaim } from './kinds.ts';
import { LinePayments } from './line-payments.ts';
import { isDependent, settlePatient } from './patient.ts';

const subscriberRelationship = parseSlot('SBR02');
const totalCharge = parseSlot('CLM02');

/** The claim's own fields. A subscriber who is the patient carries the relationship, having no patient loop. */
export function fieldsOfClaim(claim: ClaimTree): FieldValues {
  const fields = readFields(kindOfClaim(claim).binding, claim);
  if (findLoop(claim, '2000C')) return fields;
  return { ...fields, relationship: valueOf(segmentIn(findLoop(claim, '2000B'), 'SBR'), 2) };
}

export const formOfClaim = (claim: ClaimTree): ClaimForm => ({
  ...markOfType(typeOfClaim(claim)),
  fields: fieldsOfClaim(claim),
  lines: findLoops(claim, '2400').map((line, origin) => ({
    origin,
    fields: readFields(kindOfClaim(claim).lineBinding, line),
  })),
});

/** PAT05 to PAT09 (death, weight, pregnancy) are about the patient, at whichever level the patient is. */
function movePatientFacts(from: Loop, to: Loop): void {
  const facts = segmentIn(from, 'PAT')?.slice(5) ?? [];
  const others = (loop: Loop) => loop.segments.filter((segment) => segment[0] !== 'PAT');
  from.segments = others(from);
  if (facts.some(Boolean)) to.segments = [...others(to), ['PAT', '', '', '', '', ...facts]];
}

/** Puts the claim loop under the subscriber or under a dependent. */
function placeClaim(claim: ClaimTree, underDependent: boolean): void {
  const { binding } = kindOfClaim(claim);
  const subscriber = ensureLoop(binding, claim, '2000B');
  const coverage = segmentIn(subscriber, 'SBR');
  if (coverage) writeSlot(coverage, subscriberRelationship, underDependent ? '' : SELF);
  if (underDependent === (findLoop(claim, '2000C') !== undefined)) return;

  const claimLoop = ensureLoop(binding, claim, '2300');
  const dependent = ensureLoop(binding, claim, '2000C');
  const [from, to] = underDependent ? [subscriber, dependent] : [dependent, subscriber];
  removeLoops(claim, (loop) => loop === claimLoop);
  to.loops.push(claimLoop);
  movePatientFacts(from, to);
  if (!underDependent) removeLoops(claim, (loop) => loop === dependent);
}

function linesOfForm(form: ClaimForm, claim: ClaimTree, before: ClaimTree | undefined, today: Day): Loop[] {
  const { lineBinding } = kindOfClaim(claim);
  const [storedLines, payments] = [findLoops(claim, '2400'), new LinePayments(claim, before)];
  const blank = heldValues(lineBinding, newLoop(lineBinding, '2400'));
  const taken = new Set<Loop>();
  const lines = form.lines.flatMap(({ origin, fields }) => {
    const stored = origin === undefined ? undefined : storedLines[origin];
    const line = stored ? copyOfLoop(stored) : newLoop(lineBinding, '2400');
    // A copy of a line must not answer to the first one's control number.
    if (stored && taken.has(stored))
      line.segments = line.segments.filter((own) => own !== segmentIn(line, 'REF', '6R'));
    if (stored) taken.add(stored);
    writeFields(lineBinding, line, fields, today, (emptied) => {
      fillCopies(lineBinding, line, stored);
      payments.complete(line, stored, emptied);
    });
    return heldValues(lineBinding, line).every((value, place) => !value || value === blank[place]) ? [] : [line];
  });
  payments.dropMovedDates();
  return lines;
}

export function addUpCharges(claim: ClaimTree, claimLoop: Loop): void {
  const charge = kindOfClaim(claim).lineFields.find(({ id }) => id === 'charge');
  const total = sumOf(findLoops(claimLoop, '2400'), (line) => (charge && centsOf(readField(line, charge))) ?? 0);
  const header = segmentIn(claimLoop, 'CLM');
  if (header && centsOf(valueOf(header, 2)) !== total) writeSlot(header, totalCharge, x12Amount(total));
}

/**
 * The claim that a form describes. Of a `stored` claim, only the fields that the form changes are written, and its type stays; a field that
 * the form leaves out is unchanged. Wholly blank lines are left out.
 */
export function claimFromForm(form: ClaimForm, stored?: ClaimTree, today: Day = currentDay()): ClaimTree {
  const { binding } = kindOfClaim(stored ?? form);
  const claim: ClaimTree = stored
    ? copyOfLoop(stored)
    : { ...newLoop(binding, '2000A'), ...markOfType(typeOfClaim(form)) };
  const shown = fieldsOfClaim(claim);
  const fields = settlePatient(
    valuesOf(binding.fields, (field) => {
      const [before = '', typed = before] = [shown[field.id], form.fields[field.id]];
      return typed === before ? before : tidyValue(field, typed, today);
    }),
  );
  const forDependent = isDependent(fields);
  placeClaim(claim, forDependent);
  writeFields(binding, claim, forDependent ? fields : { ...fields, relationship: '' }, today, () =>
    fillCopies(binding, claim, stored),
  );

  const claimLoop = ensureLoop(binding, claim, '2300');
  const lines = linesOfForm(form, claim, stored, today);
  claimLoop.loops = [...claimLoop.loops.filter((loop) => loop.id !== '2400'), ...lines];
  addUpCharges(claim, claimLoop);
  return claim;
}
