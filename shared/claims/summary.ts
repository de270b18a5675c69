import { type Day, dayOfX12 } from '../values/dates.ts';
import { centsOf } from '../values/money.ts';
import { findLoop, findLoops, segmentIn, valueOf, type Loop } from '../x12/tree.ts';
import { readPath } from './binding/access.ts';
import { parsePath } from './binding/path.ts';
import type { ClaimSummary, ClaimTree } from './claim.ts';

/** The date, or range, that a line without one has from its claim: the statement period, or a dental claim's date. */
export const serviceDateOf = (claimLoop: Loop | undefined, line?: Loop): string =>
  valueOf(segmentIn(line, 'DTP', '472') ?? segmentIn(claimLoop, 'DTP', '472') ?? segmentIn(claimLoop, 'DTP', '434'), 3);

/** The first and last days of every service, earliest first. A predetermination has none. */
export function serviceDaysOf(claim: Loop): Day[] {
  const claimLoop = findLoop(claim, '2300');
  const days: Day[] = [];
  const add = (text: string) => {
    const day = dayOfX12(text);
    if (day && day !== days.at(-1)) days.push(day);
  };
  const addEnds = (date: string) => (date.includes('-') ? date.split('-').forEach(add) : add(date));
  addEnds(valueOf(segmentIn(claimLoop, 'DTP', '434'), 3));
  for (const line of findLoops(claimLoop, '2400')) addEnds(serviceDateOf(claimLoop, line));
  return days.length > 1 ? days.sort() : days;
}

export function summarizeClaim(claim: ClaimTree): ClaimSummary {
  const at = (path: string) => readPath(claim, parsePath(path));
  const patient = segmentIn(findLoop(claim, '2010CA') ?? findLoop(claim, '2010BA'), 'NM1');
  return {
    claimId: at('2300 CLM01'),
    patient: { lastName: valueOf(patient, 3), firstName: valueOf(patient, 4) },
    memberId: at('2010BA NM109'),
    payerName: at('2010BB NM103'),
    billingNpi: at('2010AA NM109'),
    billingTaxId: at('2010AA REF02 EI') || at('2010AA REF02 SY'),
    serviceDate: serviceDaysOf(claim)[0],
    charged: centsOf(at('2300 CLM02')) ?? 0,
    lineCount: findLoops(claim, '2400').length,
  };
}
