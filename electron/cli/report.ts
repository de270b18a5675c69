import type { Message } from '../../shared/messages/catalogue.ts';
import { type Finding, isError } from '../../shared/messages/finding.ts';
import { restrainHeap } from './heap.ts';
import { withDecimalAmounts } from './json.ts';

export const exitStatus = { done: 0, needsPerson: 1, nothingDone: 2 } as const;

/** What a command has to say, to a script and to a person. */
export interface Report {
  json: unknown;
  lines: string[];
  findings?: Finding[];
  /** By default, `needsPerson` if a finding is an error. */
  status?: (typeof exitStatus)[keyof typeof exitStatus];
}

/** A report of a change: its fields, its notice and its findings. */
export function outcomeReport(outcome: { notice: Message; findings: Finding[] }, fields: object = {}): Report {
  const { notice, findings } = outcome;
  const isRepeated = findings.some(({ message }) => message === notice.message);
  return {
    json: { ...fields, message: notice.message, findings },
    lines: isRepeated ? [] : [notice.message],
    findings,
  };
}

/** For an outcome whose other fields all belong in the JSON. */
export const wholeOutcomeReport = ({ notice, findings, ...fields }: { notice: Message; findings: Finding[] }): Report =>
  outcomeReport({ notice, findings }, fields);

// Names and payers' texts must not be able to steer the terminal.
const harmless = (text: string) => text.replace(/\p{Cc}/gu, ' ');

function findingLine({ id, severity, message, file, row, segment, element, claimId }: Finding): string {
  const place = [file, row && `row ${row}`, segment && `segment ${segment}`, element, claimId && `claim ${claimId}`];
  const where = place.filter(Boolean).join(', ');
  return `${severity} ${id}${where && ` (${where})`}: ${message}`;
}

const text = (lines: string[]) => lines.map((line) => `${harmless(line).trimEnd()}\n`).join('');

export function printReport(report: Report, asJson: boolean): void {
  const { json, lines, findings = [] } = report;
  const status = report.status ?? (findings.some(isError) ? exitStatus.needsPerson : exitStatus.done);
  process.exitCode = status;
  if (asJson) {
    process.stdout.write(`${JSON.stringify(json, withDecimalAmounts, 2)}\n`);
    return;
  }
  process.stdout.write(text(lines));
  (status === exitStatus.nothingDone ? process.stderr : process.stdout).write(text(findings.map(findingLine)));
}

const quietMilliseconds = 1000;
let lastWord = performance.now();

/** Speaks at most once a second, so that quick work says nothing. */
export function printProgress(line: string): void {
  restrainHeap();
  if (performance.now() - lastWord < quietMilliseconds) return;
  lastWord = performance.now();
  process.stderr.write(text([line]));
}
