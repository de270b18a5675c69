import { basename } from 'node:path';
import { batchMessages } from '../../../shared/messages/batches.ts';
import type { Finding } from '../../../shared/messages/finding.ts';
import { generalMessages } from '../../../shared/messages/general.ts';
import { isCancellation } from '../../../shared/messages/jobs.ts';
import { Problem } from '../../../shared/messages/problem.ts';
import { stateGroups } from '../../../shared/transfers/states.ts';
import { sumOf } from '../../../shared/values/money.ts';
import { buildBatches, previewBatches } from '../../services/batches/build.ts';
import type { BatchItem } from '../../services/batches/queueing.ts';
import { undoBatch } from '../../services/batches/undo.ts';
import { collect } from '../../services/inbox/collect.ts';
import { chunksToImport } from '../../services/inbox/disk-file.ts';
import { receiveFile } from '../../services/inbox/import.ts';
import type { FileResult } from '../../services/inbox/post.ts';
import { profileOf } from '../../services/partners/profiles.ts';
import { sendQueued } from '../../services/queue/send.ts';
import { settleTransfer } from '../../services/queue/settle.ts';
import type { Outcome, Workspace } from '../../services/workspace.ts';
import { batchNamed } from '../batch-name.ts';
import { onData } from '../data.ts';
import type { PartnerOption } from '../invocation.ts';
import { exitStatus, outcomeReport, type Report } from '../report.ts';
import { untilInterrupted } from '../stop-signals.ts';
import { amountColumn, column, table } from '../table.ts';
import { type SheetChoices, takeSheetChoices } from './sheets.ts';

const fileTotals = (files: FileResult[]) => ({
  imported: sumOf(files, ({ imported }) => imported),
  duplicates: sumOf(files, ({ duplicates }) => duplicates),
  files: files.map(({ name, outcome, imported, duplicates }) => ({ name, outcome, imported, duplicates })),
});

const isTakenIn = ({ outcome }: FileResult) => outcome !== 'refused';

export const fileLines = (files: FileResult[]): string[] =>
  files.filter(isTakenIn).map(({ name, notice }) => `${name}: ${notice.short}`);

export const importFiles = onData<PartnerOption & SheetChoices>(async (workspace, paths, options) => {
  const partnerId = profileOf(workspace, options.partner).id;
  const stated = takeSheetChoices(workspace, options);
  const unread: Finding[] = [];
  const files: FileResult[] = [];
  for (const path of paths) {
    try {
      files.push(
        await receiveFile(workspace, { ...stated, partnerId, name: basename(path), bytes: chunksToImport(path) }),
      );
    } catch (error) {
      if (!(error instanceof Problem)) throw error;
      unread.push(error.finding);
    }
  }
  const findings = [...unread, ...files.flatMap((file) => file.findings)];
  return {
    json: { ...fileTotals(files), findings },
    lines: fileLines(files),
    findings,
    status: files.some(isTakenIn) ? undefined : exitStatus.nothingDone,
  };
});

function preview(workspace: Workspace, partnerId: string): Report {
  const { batches, findings } = previewBatches(workspace, { partnerId });
  const lines = batches.flatMap(({ fileName, type, mode, items }) => [
    `${fileName} would be built (${type}, ${mode}):`,
    ...table<BatchItem>(items, '', [
      column('Claim', ({ claimId }) => claimId),
      column('Patient', ({ patient }) => patient),
      column('Payer', ({ payerName }) => payerName),
      amountColumn('Charged', ({ charged }) => charged),
    ]),
  ]);
  const nothing = batchMessages.nothingReady({ name: profileOf(workspace, partnerId).name });
  return { json: { batches, findings }, lines: batches.length > 0 ? lines : [nothing.message], findings };
}

export const build = onData<PartnerOption & { preview?: boolean }>((workspace, _, options) => {
  if (options.preview) return preview(workspace, options.partner);
  const outcome = buildBatches(workspace, { partnerId: options.partner });
  return outcomeReport(outcome, { batches: outcome.batches.map(({ id, ...batch }) => batch) });
});

/** A script must not take a transfer that was stopped for a whole one. */
const statusOf = ({ findings }: Outcome) => (findings.some(isCancellation) ? exitStatus.needsPerson : undefined);

export const send = onData<PartnerOption>(async (workspace, _, { partner }) => {
  const outcome = await untilInterrupted(workspace, 'sendQueued', (own) => sendQueued(own, { partnerId: partner }));
  const report = outcomeReport(outcome, { sent: outcome.sent, ...fileTotals(outcome.files) });
  return { ...report, lines: [...report.lines, ...fileLines(outcome.files)], status: statusOf(outcome) };
});

export const receive = onData<PartnerOption>(async (workspace, _, { partner }) => {
  const outcome = await untilInterrupted(workspace, 'collect', (own) => collect(own, { partnerId: partner }));
  const report = outcomeReport(outcome, fileTotals(outcome.files));
  return { ...report, lines: [...fileLines(outcome.files), ...report.lines], status: statusOf(outcome) };
});

export const undo = onData((workspace, [fileName]) =>
  outcomeReport(undoBatch(workspace, { id: batchNamed(workspace, fileName, stateGroups.unsent) })),
);

export const settle = onData<{ delivered?: boolean }>((workspace, [fileName], { delivered }) => {
  if (delivered === undefined) throw new Problem(generalMessages.usage({ fault: 'Say --delivered or --no-delivered' }));
  return outcomeReport(
    settleTransfer(workspace, {
      id: batchNamed(workspace, fileName, ['in-doubt', 'running', ...stateGroups.unsent]),
      delivered,
    }),
  );
});
