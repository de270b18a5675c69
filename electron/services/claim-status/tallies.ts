import { listAttachments } from '../attachments/list.ts';
import type { Workspace } from '../workspace.ts';
import { countStatusInquiries } from './list.ts';

/** For the first panel. */
export const followUpTallies = (workspace: Workspace) => ({
  statusAttention: countStatusInquiries(workspace, 'attention'),
  statusReady: countStatusInquiries(workspace, 'ready'),
  attachmentsRejected: listAttachments(workspace, { status: 'rejected', limit: 0 }).total,
});
