import { Problem } from '../../shared/messages/problem.ts';
import { vaultMessages } from '../../shared/messages/vault.ts';
import type { User } from '../../shared/users/roles.ts';
import { writeBacklog } from './audit/backlog.ts';
import { keepListedCopy } from './claims/finder/keep.ts';
import { cancellableJobs } from './jobs/cancelling.ts';
import type { Errand } from './jobs/errands.ts';
import type { JobInput, JobName, JobResult } from './jobs/jobs.ts';
import type { WorkerPool } from './jobs/pool.ts';
import { openWorkspace, type Workspace } from './workspace.ts';

/** A `progress` with no text says that the work is over. `request` is the name that its caller gave it, if any. */
export type DeskEvent =
  { type: 'changed' } | { type: 'progress'; text: string; request?: string; isCancellable?: boolean };

export type Listener = (event: DeskEvent) => void;

/** Read it on this thread; change it only through `run`, which works on another. */
export interface DeskWorkspace extends Workspace {
  /** `handed` is memory in the input that goes to the job without a copy, and is empty here afterwards. */
  run<Name extends JobName>(name: Name, input: JobInput<Name>, handed?: ArrayBuffer[]): Promise<JobResult<Name>>;
  /** The same data with another acting, in jobs too. */
  as(actor: string, user?: User): DeskWorkspace;
  /** The same, with its jobs as part of an errand. */
  on(errand: Errand): DeskWorkspace;
  /** Returns the way to stop listening. */
  listen(listener: Listener): () => void;
}

const watchMilliseconds = 400;

/** Every write empties this cache, and filling a larger one slows the first panel more than it speeds the others. */
const cacheMegabytes = 16;

/** Shorter work is over before anyone could mean to cancel it. */
const longWorkMilliseconds = 700;

/** Passes on a job's progress, and offers to cancel it once it has lasted. */
function progressOf(job: JobName, errand: Errand | undefined, tell: Listener) {
  const doing = errand && cancellableJobs[job]?.doing;
  let latest = { text: doing ?? '', request: errand?.name, isCancellable: false };
  const amend = (change: Partial<typeof latest>) => tell({ type: 'progress', ...(latest = { ...latest, ...change }) });
  const offer = doing ? setTimeout(amend, longWorkMilliseconds, { isCancellable: true }) : undefined;
  return {
    say: (text: string) => amend({ text }),
    end: () => {
      clearTimeout(offer);
      amend({ text: '', isCancellable: false });
    },
  };
}

export function openDeskWorkspace(folder: string, key: Buffer, pool: WorkerPool, listeners: Set<Listener>) {
  const tell = (event: DeskEvent) => listeners.forEach((listener) => listener(event));
  const base = openWorkspace(folder, (text) => tell({ type: 'progress', text }), { key });
  base.store.setCache(cacheMegabytes);
  let isOpen = true;

  const listedCopy = keepListedCopy(base.store);

  // Watching the database itself catches our own workers and other processes alike.
  let seenVersion = base.store.dataVersion();
  const tellOfChanges = () => {
    if (!isOpen) return;
    const version = base.store.dataVersion();
    if (version !== seenVersion) tell({ type: 'changed' });
    seenVersion = version;
    // Unattended work lists no claims, and is spared the memory.
    if (listeners.size > 0) listedCopy.catchUp();
  };
  const watch = setInterval(tellOfChanges, watchMilliseconds).unref();

  const as = (actor: string, user?: User, errand?: Errand): DeskWorkspace => ({
    ...base,
    actor,
    user,
    as,
    on: (errand) => as(actor, user, errand),
    run(name, input, handed) {
      if (!isOpen) return Promise.reject(new Problem(vaultMessages.reopening()));
      if (errand) errand.job = name;
      const { say, end } = progressOf(name, errand, tell);
      const request = { folder, access: { key, actor, user }, name, input, stop: errand?.stop };
      return pool.run(request, say, handed).finally(() => {
        end();
        tellOfChanges();
      });
    },
    listen(listener) {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
  });
  const close = () => {
    isOpen = false;
    clearInterval(watch);
    listedCopy.stop();
    writeBacklog(base);
    base.store.close();
  };
  return { workspace: as(base.actor), close };
}
