import { extname } from 'node:path';
import { Worker } from 'node:worker_threads';
import { Problem, problemOf } from '../../../shared/messages/problem.ts';
import { lendPortsToWorkers } from '../../channels/terminal/serial-port.ts';
import type { JobName, JobResult } from './jobs.ts';
import type { JobReport, JobRequest } from './protocol.ts';

// worker.ts beside the source, worker.js beside the bundle.
const workerUrl = new URL('./worker' + extname(import.meta.url), import.meta.url);

const mostIdleWorkers = 2;

// V8 would take some 100 MB more over long work, and gain no speed.
const resourceLimits = { maxYoungGenerationSizeMb: 48 };

/** Gives each job a thread to itself, so that a slow partner or a large file never holds up other work. */
export class WorkerPool {
  #idle: Worker[] = [];
  readonly #running = new Set<Promise<unknown>>();

  #start(): Worker {
    lendPortsToWorkers();
    const worker = new Worker(workerUrl, { resourceLimits });
    // An error is followed by 'exit'; a running job has its own listeners.
    worker.on('error', () => undefined);
    worker.on('exit', () => (this.#idle = this.#idle.filter((other) => other !== worker)));
    return worker;
  }

  #rest(worker: Worker): void {
    worker.unref();
    if (this.#idle.length < mostIdleWorkers) this.#idle.push(worker);
    else void worker.terminate();
  }

  async run<Name extends JobName>(
    request: JobRequest<Name>,
    progress: (text: string) => void,
    handed: ArrayBuffer[] = [],
  ): Promise<JobResult<Name>> {
    const worker = this.#idle.pop() ?? this.#start();
    const { promise, resolve, reject } = Promise.withResolvers<JobResult<Name>>();
    const onDeath = (thrown: unknown) => reject(problemOf(thrown));
    const onReport = (report: JobReport) => {
      if (report.type === 'progress') {
        progress(report.text);
        return;
      }
      worker.off('message', onReport).off('error', onDeath).off('exit', onDeath);
      this.#rest(worker);
      if (report.type === 'done') resolve(report.result as JobResult<Name>);
      else reject(new Problem(report.finding, { findings: report.findings }));
    };
    worker.on('message', onReport).on('error', onDeath).on('exit', onDeath).ref();
    worker.postMessage(request, handed);
    this.#running.add(promise);
    try {
      return await promise;
    } finally {
      this.#running.delete(promise);
    }
  }

  isBusy(): boolean {
    return this.#running.size > 0;
  }

  async close(): Promise<void> {
    while (this.isBusy()) await Promise.allSettled(this.#running);
    await Promise.all(this.#idle.splice(0).map((worker) => worker.terminate()));
  }
}
