import type { Finding } from '../../../shared/messages/finding.ts';
import { jobMessages } from '../../../shared/messages/jobs.ts';
import { Cancelled } from '../../../shared/messages/problem.ts';
import type { Workspace } from '../workspace.ts';
import type { JobName } from './jobs.ts';

interface Cancellable {
  /** What a window shows until the job has more to tell. */
  doing: string;
  /** Its result is dropped, however late the cancel came. */
  onlyReads?: true;
  /** What is left behind, if anything is. */
  leaves?: Finding;
}

const reading = (doing: string): Cancellable => ({ doing, onlyReads: true });
const checkingClaims = { doing: 'Checking claims' };
const changingClaims = { doing: 'Changing claims' };

/**
 * The jobs that stop where they tell of progress. Each does so only before or inside its one transaction, or between
 * the files of a transfer. Any other job runs to its end.
 */
export const cancellableJobs: Partial<Record<JobName, Cancellable>> = {
  receiveFile: { doing: 'Importing', leaves: jobMessages.notPosted() },
  reopenFile: { doing: 'Posting', leaves: jobMessages.notPosted() },
  importInquiries: { doing: 'Importing' },
  askAboutUnsent: { doing: 'Readying inquiries' },
  buildBatches: { doing: 'Building' },
  sendQueued: { doing: 'Sending' },
  collect: { doing: 'Collecting' },
  exchangeInquiries: { doing: 'Asking' },
  actOnClaims: changingClaims,
  changeClaims: changingClaims,
  sendTestedForReal: changingClaims,
  importCodeList: { doing: 'Importing' },
  redateCodeList: checkingClaims,
  removeCodeList: checkingClaims,
  importRuleTable: checkingClaims,
  saveOwnRule: checkingClaims,
  deleteOwnRule: checkingClaims,
  setRuleSeverity: checkingClaims,
  savePartner: checkingClaims,
  importPartner: checkingClaims,
  makeBackup: { doing: 'Backing up' },
  purgeExpired: { doing: 'Purging' },
  stageRestore: reading('Checking the backup'),
  checkIntegrity: reading('Checking the data'),
  shortPreview: reading('Preparing the preview'),
  previewSheet: reading('Reading the sheet'),
  showReport: reading('Preparing the report'),
  writeReport: reading('Writing the report'),
  verifyAudit: reading('Checking the audit log'),
  exportAudit: reading('Exporting the audit log'),
  previewPurge: reading('Finding what has expired'),
};

/** Shared memory, since a thread that is busy hears no messages. */
export type StopFlag = Int32Array;

export const newStopFlag = (): StopFlag => new Int32Array(new SharedArrayBuffer(4));

export const raise = (flag: StopFlag): void => void Atomics.store(flag, 0, 1);

/** Does a job's work so that it stops once the flag is raised. */
export async function untilCancelled<Result>(
  workspace: Workspace,
  { name, stop }: { name: JobName; stop?: StopFlag },
  work: (workspace: Workspace) => Result | Promise<Result>,
): Promise<Result> {
  const job = cancellableJobs[name];
  if (!job || !stop) return work(workspace);
  const stopIfAsked = () => {
    if (Atomics.load(stop, 0)) throw new Cancelled(job.leaves ?? jobMessages.cancelled());
  };
  const result = await work({
    ...workspace,
    progress(text, { mustGoOn } = {}) {
      workspace.progress(text);
      if (!mustGoOn) stopIfAsked();
    },
  });
  if (job.onlyReads) stopIfAsked();
  return result;
}
