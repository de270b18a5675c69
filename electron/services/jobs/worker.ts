import { parentPort } from 'node:worker_threads';
import { problemOf } from '../../../shared/messages/problem.ts';
import { auditedJob } from '../audit/job-audit.ts';
import { withWorkspace, type Workspace } from '../workspace.ts';
import { untilCancelled } from './cancelling.ts';
import { jobs } from './jobs.ts';
import type { JobReport, JobRequest } from './protocol.ts';

const report = (message: JobReport) => parentPort?.postMessage(message);

async function work({ folder, access, name, input, stop }: JobRequest): Promise<void> {
  // The sender's types have already paired this input with this job.
  const job = (workspace: Workspace) => jobs[name](workspace, input as never);
  try {
    const result = await withWorkspace<unknown>(
      folder,
      (text) => report({ type: 'progress', text }),
      (workspace) =>
        auditedJob<unknown>(workspace, { name, input }, () => untilCancelled<unknown>(workspace, { name, stop }, job)),
      // A buffer crosses threads as plain bytes.
      { ...access, key: Buffer.from(access.key) },
    );
    report({ type: 'done', result });
  } catch (thrown) {
    const { finding, findings } = problemOf(thrown);
    report({ type: 'failed', finding, findings });
  }
}

parentPort?.on('message', (request: JobRequest) => void work(request));
