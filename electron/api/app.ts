import { Hono } from 'hono';
import { HTTPException } from 'hono/http-exception';
import { generalMessages } from '../../shared/messages/general.ts';
import { Problem, problemOf } from '../../shared/messages/problem.ts';
import { userMessages } from '../../shared/messages/users.ts';
import type { Desk } from '../services/desk.ts';
import { Errands } from '../services/jobs/errands.ts';
import { Sessions } from '../services/users/sessions.ts';
import { access } from './access.ts';
import { auditRequests } from './audit.ts';
import type { Env } from './input.ts';
import { as2Routes } from './routes/as2.ts';
import { attachmentRoutes } from './routes/attachments.ts';
import { auditRoutes } from './routes/audit.ts';
import { automationRoutes } from './routes/automation.ts';
import { backupRoutes, restoreRoutes } from './routes/backups.ts';
import { batchRoutes } from './routes/batches.ts';
import { claimStatusRoutes } from './routes/claim-status.ts';
import { claimWorkRoutes } from './routes/claim-work.ts';
import { claimRoutes } from './routes/claims.ts';
import { codeListRoutes } from './routes/code-lists.ts';
import { editRoutes } from './routes/edits.ts';
import { eventRoutes } from './routes/events.ts';
import { fileRoutes } from './routes/files.ts';
import { inquiryRoutes } from './routes/inquiries.ts';
import { jobRoutes, namedRequests } from './routes/jobs.ts';
import { keyRingRoutes } from './routes/keys.ts';
import { officeRoutes } from './routes/office.ts';
import { partnerRoutes } from './routes/partners.ts';
import { paymentRoutes } from './routes/payments.ts';
import { premiumRoutes } from './routes/premiums.ts';
import { queueRoutes } from './routes/queue.ts';
import { reconcilingRoutes } from './routes/reconciling.ts';
import { referenceRoutes } from './routes/references.ts';
import { reportRoutes } from './routes/reports.ts';
import { secondaryRoutes } from './routes/secondary.ts';
import { sessionRoutes } from './routes/session.ts';
import { sheetImportRoutes } from './routes/sheets.ts';
import { userRoutes } from './routes/users.ts';
import { encryptionRoutes, unlockRoutes } from './routes/vault.ts';
import { handedFileRoutes, viewerRoutes } from './routes/viewer.ts';
import { worklistRoutes } from './routes/worklists.ts';

const statuses = new Map<string, 401 | 403 | 404 | 413 | 429 | 500>([
  [generalMessages.noSession.definition.id, 401],
  [userMessages.signInFirst.definition.id, 401],
  [userMessages.wrongPassword.definition.id, 401],
  [userMessages.readOnly.definition.id, 403],
  [userMessages.administratorsOnly.definition.id, 403],
  [userMessages.noProductionRight.definition.id, 403],
  [userMessages.unlisted.definition.id, 403],
  [generalMessages.notFound.definition.id, 404],
  [generalMessages.tooLarge.definition.id, 413],
  [userMessages.slowDown.definition.id, 429],
  [generalMessages.defect.definition.id, 500],
]);

export function createApi(desk: Desk, options: { token: string; clock?: () => number; handedFiles?: string[] }) {
  const sessions = new Sessions(() => desk.workspace('office'), options.token, options.clock);
  const errands = new Errands();
  return new Hono<Env>()
    .basePath('/api')
    .use(auditRequests(desk), access(desk, sessions), namedRequests(errands))
    .route('/', sessionRoutes(desk))
    .route('/', officeRoutes)
    .route('/events', eventRoutes(sessions))
    .route('/jobs', jobRoutes(errands))
    .route('/partners', partnerRoutes)
    .route('/claims', claimRoutes)
    .route('/batches', batchRoutes)
    .route('/files', fileRoutes)
    .route('/', paymentRoutes)
    .route('/inquiries', inquiryRoutes)
    .route('/code-lists', codeListRoutes)
    .route('/viewer', viewerRoutes)
    .route('/viewer/handed', handedFileRoutes(options.handedFiles))
    .route('/edits', editRoutes)
    .route('/references', referenceRoutes)
    .route('/sheets', sheetImportRoutes)
    .route('/claim-work', claimWorkRoutes)
    .route('/reconciling', reconcilingRoutes)
    .route('/worklists', worklistRoutes)
    .route('/secondary', secondaryRoutes)
    .route('/claim-status', claimStatusRoutes)
    .route('/attachments', attachmentRoutes)
    .route('/reports', reportRoutes)
    .route('/keys', keyRingRoutes)
    .route('/queue', queueRoutes)
    .route('/as2', as2Routes)
    .route('/automation', automationRoutes)
    .route('/vault', encryptionRoutes(desk))
    .route('/unlock', unlockRoutes(desk))
    .route('/backups', backupRoutes)
    .route('/backups', restoreRoutes(desk))
    .route('/users', userRoutes(desk, sessions))
    .route('/audit', auditRoutes)
    .route('/premiums', premiumRoutes)
    .notFound((context) => context.json({ error: generalMessages.notFound({ thing: 'address' }) }, 404))
    .onError((thrown, context) => {
      // Hono's only exception here is for a body that does not parse.
      const { finding, findings } =
        thrown instanceof HTTPException
          ? new Problem(generalMessages.badValue({ name: 'The request', fault: 'is not valid JSON' }))
          : problemOf(thrown);
      return context.json({ error: finding, findings }, statuses.get(finding.id) ?? 400);
    });
}

export type Api = ReturnType<typeof createApi>;
