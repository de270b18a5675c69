import type { Filters } from '../../../shared/reports/filters.ts';
import { type Day, stampOf } from '../../../shared/values/dates.ts';
import { counted } from '../../../shared/values/words.ts';
import type { Condition } from '../../store/listing.ts';
import { claimFields, type ClaimRow } from '../claims/list.ts';
import type { Workspace } from '../workspace.ts';
import { everyFilter } from './report.ts';

export const testCaution = 'TEST: this went through a partner in test mode, and is no real filing or payment.';

/** Unless a mode is asked for, tests count only while there is nothing else. Either way the caution says so. */
export function inMode<Row extends { mode: string }>(
  all: Row[],
  mode: Filters['mode'],
  [one, many]: [one: string, many?: string],
): { rows: Row[]; cautions: string[] } {
  const tests = all.filter((row) => row.mode === 'test');
  const real = all.filter((row) => row.mode !== 'test');
  const named = counted(tests.length, `test ${one}`, many && `test ${many}`);
  if (tests.length === 0) return { rows: mode === 'test' ? [] : all, cautions: [] };
  if (mode === 'test' || (real.length === 0 && mode !== 'production'))
    return { rows: tests, cautions: [`TEST: these figures are of ${named}, and are not real money.`] };
  if (mode === 'all') return { rows: all, cautions: [`These figures include ${named}.`] };
  return { rows: real, cautions: [`These figures leave out ${named}.`] };
}

export const isInPeriod = (day: string | null, { from, to }: Filters): boolean =>
  (!from || (day ?? '') >= from) && (!to || (day !== null && day <= to));

export const ofClaims = { filters: everyFilter, period: 'Dates of service' };

export const claimsInScope = <Name extends keyof ClaimRow>(
  workspace: Workspace,
  { from, to, payer, partner }: Filters,
  names: readonly Name[],
  ...only: Condition[]
) => claimFields(workspace, { from, to, payer, partner }, names, ...only);

export const idsOf = ({ store }: Workspace, sql: string): Set<number> => new Set(store.numbers(sql));

/** The office's own day, for a stored moment. */
export const localDay = (moment: string): Day => stampOf(new Date(moment)).day;
