import type { Reason } from '../../../shared/codes/reason.ts';
import { particularText } from '../../../shared/remittance/particulars.ts';
import { readRemittedClaim } from '../../../shared/remittance/read.ts';
import type { Particular } from '../../../shared/remittance/remittance.ts';
import { type Day, dayOfX12, displayDay } from '../../../shared/values/dates.ts';
import { type Cents, centsOf, displayAmount } from '../../../shared/values/money.ts';
import { listedName } from '../../../shared/values/words.ts';
import { findLoop, findLoops, type Loop, segmentIn, valueOf } from '../../../shared/x12/tree.ts';

interface Part {
  charged?: Cents;
  paid?: Cents;
  adjustments?: (Reason & { amount: Cents })[];
  remarks?: Reason[];
  notes?: string[];
  particulars?: Particular[];
  gap?: Cents;
}

/** A claim as any kind of file shows it. */
export interface FileClaim extends Part {
  claimId: string;
  patient: { lastName: string; firstName: string };
  outcome?: Reason;
  lines: (Part & { procedure: string; serviceDate?: Day })[];
}

/** Where each kind of service line has its procedure and its charge. */
const serviceSegments = [
  { id: 'SV1', procedure: 1, charge: 2 },
  { id: 'SV2', procedure: 2, charge: 3 },
  { id: 'SV3', procedure: 1, charge: 2 },
];

function billedLines(line: Loop): FileClaim['lines'] {
  const serviceDate = dayOfX12(valueOf(segmentIn(line, 'DTP', '472'), 3).slice(0, 8));
  return serviceSegments.flatMap(({ id, procedure, charge }) => {
    const service = segmentIn(line, id);
    if (!service) return [];
    const code = valueOf(service, procedure, 2) || valueOf(service, 1);
    return { procedure: code, serviceDate, charged: centsOf(valueOf(service, charge)) };
  });
}

export function fileClaim(claim: Loop, ancestors: Loop[]): FileClaim {
  const [opener] = claim.segments;
  if (opener?.[0] === 'CLP') return readRemittedClaim(claim);
  const level = ancestors.at(-1);
  const name = ['2010CA', '2010BA', '2100E', '2100D'].map((id) => findLoop(level, id)).find(Boolean)?.segments[0];
  const isBilled = opener?.[0] === 'CLM';
  return {
    claimId: valueOf(opener, isBilled ? 1 : 2),
    patient: { lastName: valueOf(name, 3), firstName: valueOf(name, 4) },
    charged: centsOf(isBilled ? valueOf(opener, 2) : valueOf(segmentIn(claim, 'STC'), 4)),
    lines: findLoops(claim, '2400').flatMap(billedLines),
  };
}

function partLines(indent: string, title: (string | undefined)[], part: Part): string[] {
  const amount = (label: string, cents?: Cents) => cents !== undefined && `${label} ${displayAmount(cents)}`;
  return [
    indent + [...title, amount('charged', part.charged), amount('paid', part.paid)].filter(Boolean).join('  '),
    ...(part.adjustments ?? []).map((each) => `${indent}  ${each.code} ${displayAmount(each.amount)}  ${each.text}`),
    ...(part.remarks ?? []).map(({ code, text }) => `${indent}  ${code}  ${text}`),
    ...(part.gap ? [`${indent}  Gap: ${displayAmount(part.gap)}`] : []),
    ...(part.notes ?? []).map((note) => `${indent}  ${note}`),
    ...(part.particulars ?? []).map((each) => `${indent}  ${each.label}: ${particularText(each)}`),
  ];
}

export const claimLines = (claim: FileClaim): string[] => [
  '',
  ...partLines('', [claim.claimId, listedName(claim.patient), claim.outcome?.text], claim),
  ...claim.lines.flatMap((line) =>
    partLines('  ', [line.serviceDate && displayDay(line.serviceDate), line.procedure], line),
  ),
];
