import { jobMessages } from '../../../shared/messages/jobs.ts';
import { Problem } from '../../../shared/messages/problem.ts';
import { note } from '../audit/backlog.ts';
import { operationOf } from '../audit/job-audit.ts';
import type { DeskWorkspace } from '../desk-workspace.ts';
import { type Outcome, outcomeOf } from '../workspace.ts';
import { cancellableJobs, newStopFlag, raise, type StopFlag } from './cancelling.ts';
import type { JobName } from './jobs.ts';

/** A request that its caller has named, so as to follow or cancel the jobs that it starts. */
export interface Errand {
  name: string;
  stop: StopFlag;
  /** The latest. There is none while a file is still arriving. */
  job?: JobName;
}

/** The named requests that have no answer yet. */
export class Errands {
  readonly #owners = new Map<Errand, DeskWorkspace>();

  async during(owner: DeskWorkspace, name: string, work: (workspace: DeskWorkspace) => Promise<void>): Promise<void> {
    const errand = { name, stop: newStopFlag() };
    this.#owners.set(errand, owner);
    try {
      await work(owner.on(errand));
    } finally {
      this.#owners.delete(errand);
    }
  }

  /** Only whoever had the right to start the work may stop it. */
  cancel({ user }: DeskWorkspace, name: string): Outcome {
    const found = [...this.#owners].find(([errand, owner]) => errand.name === name && owner.user?.id === user?.id);
    if (!found) throw new Problem(jobMessages.notRunning());
    const [{ job, stop }, owner] = found;
    if (job && !cancellableJobs[job]) throw new Problem(jobMessages.notCancellable());
    raise(stop);
    note(owner, { action: 'changed', operation: `cancel ${job ? operationOf(job) : 'request'}` });
    return outcomeOf(jobMessages.cancelling());
  }
}
