import type { Finding } from '../../../shared/messages/finding.ts';
import type { Access } from '../workspace.ts';
import type { StopFlag } from './cancelling.ts';
import type { JobInput, JobName } from './jobs.ts';

export interface JobRequest<Name extends JobName = JobName> {
  folder: string;
  access: Access;
  name: Name;
  input: JobInput<Name>;
  stop?: StopFlag;
}

export type JobReport =
  | { type: 'progress'; text: string }
  | { type: 'done'; result: unknown }
  | { type: 'failed'; finding: Finding; findings: Finding[] };
