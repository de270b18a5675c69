import { auditMessages } from '../../../shared/messages/audit.ts';
import { generalMessages } from '../../../shared/messages/general.ts';
import { Problem } from '../../../shared/messages/problem.ts';
import { type AuditEntry, type AuditQuery, exportAudit, listAudit } from '../../services/audit/list.ts';
import { previewPurge, purgeExpired, retentionOf, saveRetention } from '../../services/audit/retention.ts';
import { makeSupportBundle } from '../../services/audit/support-bundle.ts';
import { verifyAudit } from '../../services/audit/verify.ts';
import { writeWholeFile } from '../../services/reports/write-file.ts';
import type { Workspace } from '../../services/workspace.ts';
import { onData } from '../data.ts';
import { outcomeReport, wholeOutcomeReport } from '../report.ts';
import { column, momentColumn, table } from '../table.ts';

type Filters = Omit<AuditQuery, 'limit'>;

async function saved(workspace: Workspace, path: string, { bytes }: { bytes: Uint8Array }) {
  await writeWholeFile(workspace, path, bytes);
  return outcomeReport({ notice: auditMessages.written({ path }), findings: [] }, { file: path });
}

export const list = onData<Filters & { limit: string }>((workspace, _, { limit, ...filters }) => {
  if (!/^\d{1,9}$/.test(limit))
    throw new Problem(generalMessages.badValue({ name: '--limit', fault: 'must be a whole number' }));
  const { rows } = listAudit(workspace, { ...filters, limit: Number(limit) });
  return {
    json: rows,
    lines: table<AuditEntry>(rows, 'No such entries.', [
      column('Entry', ({ id }) => id),
      momentColumn('Time', ({ at }) => at),
      column('User', ({ user }) => user),
      column('Action', ({ action }) => action),
      column('Operation', ({ operation }) => operation),
      column('Outcome', ({ outcome }) => outcome),
      column('Things', ({ things }) => things),
    ]),
  };
});

export const exportLog = onData<Filters & { out: string }>(async (workspace, _, options) =>
  saved(workspace, options.out, await exportAudit(workspace, options)),
);

export const verify = onData<{ head?: string }>((workspace, _, options) =>
  wholeOutcomeReport(verifyAudit(workspace, options)),
);

export const retention = onData((workspace, [years]) => {
  if (years === '') return wholeOutcomeReport(retentionOf(workspace));
  return wholeOutcomeReport(saveRetention(workspace, { years: years.toLowerCase() === 'forever' ? '' : years }));
});

export const purge = onData<{ confirm?: string }>((workspace, _, { confirm }) =>
  wholeOutcomeReport(confirm === undefined ? previewPurge(workspace) : purgeExpired(workspace, { code: confirm })),
);

export const supportBundle = onData<{ out: string }>(async (workspace, _, { out }) =>
  saved(workspace, out, await makeSupportBundle(workspace)),
);
