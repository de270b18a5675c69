import type { Finding } from './finding.ts';
import { generalMessages } from './general.ts';

/** A failure that the user can act on. Any other exception is a defect. */
export class Problem extends Error {
  readonly finding: Finding;
  /** Every fault, when there are several; `finding` is the first. */
  readonly findings: Finding[];

  constructor(finding: Finding, options?: ErrorOptions & { findings?: Finding[] }) {
    super(finding.message, options);
    this.name = 'Problem';
    this.finding = finding;
    this.findings = options?.findings ?? [finding];
  }
}

/** Unwinds work that its user has stopped. It is no `Problem`, so that nothing on the way records it as a failure. */
export class Cancelled extends Error {
  readonly finding: Finding;

  constructor(finding: Finding) {
    super(finding.message);
    this.finding = finding;
  }
}

/** Anything thrown, as a `Problem`. A defect's own text is left out, since it could quote patient data. */
export function problemOf(thrown: unknown): Problem {
  if (thrown instanceof Problem) return thrown;
  if (thrown instanceof Cancelled) return new Problem(thrown.finding);
  const error: Error & { code?: unknown } = thrown instanceof Error ? thrown : new Error();
  const place = /([\w.-]+\.[jt]s:\d+):\d+\)?$/m.exec(error.stack ?? '')?.[1];
  const detail = [typeof error.code === 'string' ? error.code : error.name, place].filter(Boolean).join(' at ');
  return new Problem(generalMessages.defect({ detail }), { cause: thrown });
}
