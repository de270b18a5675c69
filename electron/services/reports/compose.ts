import { Problem } from '../../../shared/messages/problem.ts';
import { reportMessages } from '../../../shared/messages/reports.ts';
import type { Document } from '../../../shared/reports/document.ts';
import { type Filters, readFilters } from '../../../shared/reports/filters.ts';
import {
  filterFields,
  type ReportFormat,
  reportFormats,
  reportLimits,
  type ReportRequest,
} from '../../../shared/reports/request.ts';
import { displayDay } from '../../../shared/values/dates.ts';
import { isPractice, setting } from '../office/settings.ts';
import { profileOf } from '../partners/profiles.ts';
import { today, type Workspace } from '../workspace.ts';
import { reports } from './kinds/index.ts';
import type { DocumentReport, Report } from './report.ts';

/** None, for a file that is handed over as it came. */
export const formatsOf = (report: Report): readonly ReportFormat[] =>
  'file' in report ? [] : report.isLetter ? ['pdf'] : reportFormats;

export function described(report: Report) {
  const { name, title, summary, subject, filters = [], period } = report;
  return { name, title, summary, subject, filters, period, formats: formatsOf(report) };
}

export const listReports = () => reports.map(described);

export function reportNamed(name: string): Report {
  const report = reports.find((each) => each.name === name.trim().toLowerCase());
  if (report) return report;
  throw new Problem(reportMessages.unknownReport({ name, known: reports.map((each) => each.name).join(', ') }));
}

/** Refuses what the report would otherwise ignore, or cannot do without. */
export function reportAskedFor(request: ReportRequest): Report {
  const report = reportNamed(request.name);
  const { name, subject, filters = [] } = report;
  const stray = filterFields.find(({ id }) => request[id] && !filters.includes(id));
  if (stray) throw new Problem(reportMessages.notTaken({ name, option: `--${stray.id}` }));
  if (subject && request.id === undefined)
    throw new Problem(reportMessages.needsSubject({ name, subject, option: 'its id' }));
  const { text } = request;
  if (text === undefined) return report;
  if (!('isLetter' in report)) throw new Problem(reportMessages.notTaken({ name, option: '--text' }));
  const most = reportLimits.letterCharacters;
  if (text.trim() === '' || text.length > most || text.includes('\0'))
    throw new Problem(reportMessages.badLetter({ most }));
  return report;
}

function scopeOf({ period }: Report, { from, to, payer, partner }: Filters): string {
  const span = [from && `from ${displayDay(from)}`, to && `to ${displayDay(to)}`].filter(Boolean).join(' ');
  const parts = [
    `As of ${displayDay(today())}`,
    span && `${period} ${span}`,
    payer && `Payer "${payer}"`,
    partner && `Partner ${partner}`,
  ];
  return parts.filter(Boolean).join(' · ');
}

const practiceCaution = 'PRACTICE: this is practice data, and no real filing or payment.';

/** In practice everything is a test, but rows that are left out must still be owned up to. */
const cautionsIn = (workspace: Workspace, cautions: string[] = []) =>
  isPractice(workspace) ? [practiceCaution, ...cautions.filter((each) => !each.startsWith('TEST:'))] : cautions;

/** Its rows are read later, so the caller holds one snapshot over both. */
export function compose(workspace: Workspace, report: DocumentReport, request: ReportRequest): Document {
  const filters = readFilters(request);
  // A mistyped partner is refused, rather than reported as having nothing.
  if (filters.partner) profileOf(workspace, filters.partner);
  const office = setting(workspace, 'office');
  const content = report.build(workspace, { ...filters, id: request.id ?? 0, text: request.text });
  return {
    title: report.title,
    letterhead: office ? [office.name] : [],
    scope: scopeOf(report, filters),
    layout: 'portrait',
    ...content,
    cautions: cautionsIn(workspace, content.cautions),
  };
}
