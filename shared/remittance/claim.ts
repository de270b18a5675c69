import { adjustmentReasons } from '../codes/adjustment-reasons.ts';
import type { Reason } from '../codes/reason.ts';
import { remarks } from '../codes/remarks.ts';
import { wordingOf } from '../codes/wording.ts';
import { adjustmentGroups, claimOutcomes, pendedOutcomes } from '../guides/codes/index.ts';
import { type Day, dayOfX12 } from '../values/dates.ts';
import { gathered } from '../values/gathered.ts';
import { sumOf } from '../values/money.ts';
import { personIn } from '../values/names.ts';
import { remembered } from '../values/remembered.ts';
import { type Loop, type Segment, segmentIn, segmentsIn, valueOf } from '../x12/tree.ts';
import { adjustmentEntries, amountIn, remittedLinesOf } from './amounts.ts';
import { withNotes } from './line-notes.ts';
import { particularsOf, remarkElements } from './particulars.ts';
import type { Adjustment, DecidedClaim, DecidedLine, RemittedClaim } from './remittance.ts';

const modifierComponents = [3, 4, 5, 6];

const outcomes = { ...claimOutcomes, ...pendedOutcomes };

const procedureIn = (svc: Segment | undefined, element: number) => ({
  procedure: valueOf(svc, element, 2),
  modifiers: modifierComponents.map((component) => valueOf(svc, element, component)).filter(Boolean),
});

/** The outcomes and remarks that say that the payer passed the claim on. */
const forwardingCodes = ['19', '20', '21', 'MA07', 'MA18', 'N89'];

function forwardingIn(loop: Loop, codes: string[]): string | undefined {
  const carrier = segmentIn(loop, 'NM1', 'TT');
  return carrier || codes.some((code) => forwardingCodes.includes(code)) ? valueOf(carrier, 3) : undefined;
}

const holdsRemarks = new Set(Object.keys(remarkElements));

function remarksIn(loop: Loop): Reason[] {
  if (!loop.segments.some((segment) => holdsRemarks.has(segment[0] ?? ''))) return [];
  const codes = Object.entries(remarkElements).flatMap(([id, elements]) =>
    segmentsIn(loop, id).flatMap((segment) => elements.map((element) => valueOf(segment, element))),
  );
  return [...new Set(codes)].filter(Boolean).map((code) => ({ code, text: wordingOf(remarks, code, 'remarks') }));
}

const groupWording = remembered((group) => wordingOf(adjustmentGroups, group));
const reasonWording = remembered((reason) => wordingOf(adjustmentReasons, reason, 'adjustment-reasons'));

const adjustmentsIn = (loop: Loop): Adjustment[] =>
  adjustmentEntries(loop).map(({ group, reason, amount }) => ({
    code: `${group}-${reason}`,
    text: reasonWording(reason),
    group,
    groupText: groupWording(group),
    reason,
    amount: amount ?? 0,
  }));

const totalAdjusted = (adjustments: Adjustment[]) => sumOf(adjustments, ({ amount }) => amount);

/** The first of these dates that the loop gives. */
function dayIn(loop: Loop, qualifiers: string[]): Day | undefined {
  let day: Day | undefined;
  for (const qualifier of qualifiers) day ??= dayOfX12(valueOf(segmentIn(loop, 'DTM', qualifier), 2));
  return day;
}

function readLine(loop: Loop, claimDay: Day | undefined): DecidedLine {
  const svc = segmentIn(loop, 'SVC');
  const charged = amountIn(svc, 2) ?? 0;
  const paid = amountIn(svc, 3) ?? 0;
  const adjustments = adjustmentsIn(loop);
  const { procedure, modifiers } = procedureIn(svc, 1);
  return {
    procedure,
    modifiers,
    revenueCode: valueOf(svc, 1, 1) === 'NU' ? valueOf(svc, 1, 2) : valueOf(svc, 4),
    submitted: valueOf(svc, 6, 2) ? procedureIn(svc, 6) : undefined,
    submittedUnits: valueOf(svc, 7),
    serviceDate: dayIn(loop, ['472', '150', '151']) ?? claimDay,
    // The guide lets a payer leave out a count of one.
    units: valueOf(svc, 5) || '1',
    controlNumber: valueOf(segmentIn(loop, 'REF', '6R'), 2),
    charged,
    allowed: amountIn(segmentIn(loop, 'AMT', 'B6'), 2),
    paid,
    adjustments,
    remarks: remarksIn(loop),
    gap: charged - totalAdjusted(adjustments) - paid,
  };
}

/** Reads a loop 2100. An amount that is missing or no number counts as zero, and so shows as a gap. */
export function readDecidedClaim(loop: Loop): DecidedClaim {
  const clp = segmentIn(loop, 'CLP');
  const patient = segmentIn(loop, 'NM1', 'QC');
  const subscriber = segmentIn(loop, 'NM1', 'IL');
  const claimDay = dayIn(loop, ['232', '233']);
  const lines = remittedLinesOf(loop).map((line) => readLine(line, claimDay));
  const adjustments = adjustmentsIn(loop);
  const everyAdjustment = adjustments.concat(gathered(lines, (line) => line.adjustments));
  const claimRemarks = remarksIn(loop);
  const remarkCodes = claimRemarks.concat(gathered(lines, (line) => line.remarks)).map(({ code }) => code);
  const charged = amountIn(clp, 3) ?? 0;
  const paid = amountIn(clp, 4) ?? 0;
  return {
    claimId: valueOf(clp, 1),
    outcome: { code: valueOf(clp, 2), text: wordingOf(outcomes, valueOf(clp, 2)) },
    payerClaimId: valueOf(clp, 7),
    patient: personIn(patient ?? subscriber),
    memberId: valueOf(subscriber, 9) || valueOf(patient, 9),
    serviceDate: lines.reduce(
      (first, { serviceDate: day }) => (day && (!first || day < first) ? day : first),
      claimDay,
    ),
    charged,
    paid,
    patientResponsibility: amountIn(clp, 5) ?? totalAdjusted(everyAdjustment.filter(({ group }) => group === 'PR')),
    adjustments,
    remarks: claimRemarks,
    lines,
    forwardedTo: forwardingIn(loop, [valueOf(clp, 2), ...remarkCodes]),
    gap: charged - totalAdjusted(everyAdjustment) - paid,
  };
}

export function readRemittedClaim(loop: Loop): RemittedClaim {
  const [claim, loops] = [readDecidedClaim(loop), remittedLinesOf(loop)];
  const lines = claim.lines.map((line, index) => ({ ...line, particulars: particularsOf(loops[index]) }));
  return { ...claim, lines: withNotes(lines), particulars: particularsOf(loop) };
}
