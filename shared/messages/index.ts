import { acknowledgmentMessages } from './acknowledgments.ts';
import { as2Messages } from './as2.ts';
import { attachmentMessages } from './attachments.ts';
import { auditMessages } from './audit.ts';
import { automationMessages } from './automation.ts';
import { backupMessages } from './backups.ts';
import { batchMessages } from './batches.ts';
import type { Message, MessageDefinition } from './catalogue.ts';
import { claimStatusMessages } from './claim-status.ts';
import { claimMessages } from './claims.ts';
import { codeListMessages } from './code-lists.ts';
import { editMessages } from './edits.ts';
import { entryMessages } from './entry.ts';
import { ftpMessages } from './ftp.ts';
import { generalMessages } from './general.ts';
import { handoffMessages } from './handoff.ts';
import { hostMessages } from './hosts.ts';
import { httpsMessages } from './https.ts';
import { inboxMessages } from './inbox.ts';
import { inquiryMessages } from './inquiries.ts';
import { jobMessages } from './jobs.ts';
import { keyMessages } from './key.ts';
import { keyRingMessages } from './keys.ts';
import { olderFileMessages } from './older-files.ts';
import { panelMessages } from './panels.ts';
import { partnerMessages } from './partners.ts';
import { premiumMessages } from './premiums.ts';
import { queueMessages } from './queue.ts';
import { realTimeMessages } from './real-time.ts';
import { reconcilingMessages } from './reconciling.ts';
import { referenceMessages } from './references.ts';
import { reportMessages } from './reports.ts';
import { ruleMessages } from './rules.ts';
import { secondaryMessages } from './secondary.ts';
import { sheetMessages } from './sheet.ts';
import { storeMessages } from './store.ts';
import { terminalMessages } from './terminal.ts';
import { transferMessages } from './transfer.ts';
import { userMessages } from './users.ts';
import { vaultMessages } from './vault.ts';
import { viewerMessages } from './viewer.ts';
import { worklistMessages } from './worklists.ts';
import { contentMessages } from './x12-content.ts';
import { x12Messages } from './x12.ts';

const catalogues: Record<string, { definition: MessageDefinition }>[] = [
  batchMessages,
  claimMessages,
  entryMessages,
  generalMessages,
  hostMessages,
  inboxMessages,
  inquiryMessages,
  keyMessages,
  panelMessages,
  partnerMessages,
  ruleMessages,
  sheetMessages,
  storeMessages,
  transferMessages,
  contentMessages,
  x12Messages,
  codeListMessages,
  viewerMessages,
  editMessages,
  referenceMessages,
  acknowledgmentMessages,
  reconcilingMessages,
  worklistMessages,
  secondaryMessages,
  claimStatusMessages,
  attachmentMessages,
  reportMessages,
  keyRingMessages,
  queueMessages,
  as2Messages,
  automationMessages,
  ftpMessages,
  realTimeMessages,
  httpsMessages,
  vaultMessages,
  backupMessages,
  userMessages,
  auditMessages,
  terminalMessages,
  handoffMessages,
  olderFileMessages,
  premiumMessages,
  jobMessages,
];

export const messageDefinitions = catalogues.flatMap((makers) => Object.values(makers).map((make) => make.definition));

export const explainMessage = (id: string): MessageDefinition | undefined =>
  messageDefinitions.find((definition) => definition.id === id);

/** The whole message as a panel says it. What is stored and what programs read keep the usual remedy. */
export function panelText({ id, short, message }: Message): string {
  const remedy = explainMessage(id)?.panelRemedy;
  return remedy ? `${short} ${remedy}` : message;
}
