import { as2Jobs } from '../as2/jobs.ts';
import { attachmentJobs } from '../attachments/jobs.ts';
import { auditJobs } from '../audit/jobs.ts';
import { automationJobs } from '../automation/jobs.ts';
import { backupJobs } from '../backups/jobs.ts';
import { buildBatches } from '../batches/build.ts';
import { undoBatch } from '../batches/undo.ts';
import { claimStatusJobs } from '../claim-status/jobs.ts';
import { claimWorkJobs } from '../claim-work/jobs.ts';
import { actOnClaim } from '../claims/actions.ts';
import { saveClaim } from '../claims/save.ts';
import { codeListJobs } from '../code-lists/jobs.ts';
import { coverageJobs } from '../coverage/jobs.ts';
import { editJobs } from '../edits/jobs.ts';
import { collect } from '../inbox/collect.ts';
import { inboxJobs } from '../inbox/jobs.ts';
import { importInquiries } from '../inquiries/many.ts';
import { deleteInquiry } from '../inquiries/save.ts';
import { keyRingJobs } from '../keys/jobs.ts';
import { startPractice } from '../office/practice.ts';
import { saveOffice } from '../office/settings.ts';
import { partnerJobs } from '../partners/jobs.ts';
import { premiumJobs } from '../premiums/jobs.ts';
import { queueJobs } from '../queue/jobs.ts';
import { sendQueued } from '../queue/send.ts';
import { recoverTransfers, settleTransfer } from '../queue/settle.ts';
import { reconcilingJobs } from '../reconciling/jobs.ts';
import { referenceJobs } from '../references/jobs.ts';
import { reportJobs } from '../reports/jobs.ts';
import { secondaryJobs } from '../secondary/jobs.ts';
import { sheetImportJobs } from '../sheets/jobs.ts';
import { userJobs } from '../users/jobs.ts';
import { vaultJobs } from '../vault/jobs.ts';
import { viewerJobs } from '../viewer/jobs.ts';
import { worklistJobs } from '../worklists/jobs.ts';

/** Everything that writes or waits on the network. Each takes a workspace and one input that can cross threads. */
export const jobs = {
  actOnClaim,
  buildBatches,
  collect,
  deleteInquiry,
  importInquiries,
  recoverTransfers,
  saveClaim,
  saveOffice,
  sendQueued,
  settleTransfer,
  startPractice,
  undoBatch,
  ...inboxJobs,
  ...codeListJobs,
  ...viewerJobs,
  ...editJobs,
  ...referenceJobs,
  ...sheetImportJobs,
  ...partnerJobs,
  ...claimWorkJobs,
  ...reconcilingJobs,
  ...worklistJobs,
  ...secondaryJobs,
  ...claimStatusJobs,
  ...attachmentJobs,
  ...reportJobs,
  ...coverageJobs,
  ...keyRingJobs,
  ...queueJobs,
  ...as2Jobs,
  ...automationJobs,
  ...vaultJobs,
  ...backupJobs,
  ...userJobs,
  ...auditJobs,
  ...premiumJobs,
};

export type JobName = keyof typeof jobs;
export type JobInput<Name extends JobName> = Parameters<(typeof jobs)[Name]>[1];
export type JobResult<Name extends JobName> = Awaited<ReturnType<(typeof jobs)[Name]>>;
