import { Problem } from '../../../shared/messages/problem.ts';
import { reportMessages } from '../../../shared/messages/reports.ts';
import { type Block, type Cell, lazily, type PagedDocument } from '../../../shared/reports/document.ts';
import { blocksFor, paged } from '../../../shared/reports/layout.ts';
import { type ReportFormat, reportLimits, type ReportRequest } from '../../../shared/reports/request.ts';
import { fileBytes, fileRow } from '../inbox/files.ts';
import { today, type Workspace } from '../workspace.ts';
import { compose, formatsOf, reportAskedFor } from './compose.ts';
import type { Report } from './report.ts';

const writers = {
  pdf: { medium: 'pages', most: reportLimits.pdfRows, load: async () => (await import('./formats/pdf.ts')).pdfOf },
  csv: { medium: 'sheets', most: Infinity, load: async () => (await import('./formats/csv.ts')).csvOf },
  xlsx: {
    medium: 'sheets',
    most: reportLimits.sheetRows,
    load: async () => (await import('./formats/xlsx.ts')).xlsxOf,
  },
} as const;

function notOffered(report: Report, format: string): Problem {
  const offered = formatsOf(report).join(' or ').toUpperCase() || 'it came, with no format';
  return new Problem(reportMessages.notOffered({ name: report.name, format, offered }));
}

/** Refuses before reading a table whose length is known, and otherwise at the first row too many. */
function* withinLimit(blocks: Iterable<Block>, format: ReportFormat): Generator<Block> {
  const { most } = writers[format];
  const refusal = () =>
    new Problem(reportMessages.tooLong({ most: most.toLocaleString('en-US'), format: format.toUpperCase() }));
  let count = 0;
  const counting = (row: Cell[]) => {
    if (++count > most) throw refusal();
    return row;
  };
  for (const block of blocks) {
    if (block.type !== 'table') yield block;
    else if ((block.rowCount ?? 0) > most) throw refusal();
    else yield { ...block, rows: lazily(() => Iterator.from(block.rows).map(counting)) };
  }
}

/** Rows are read as they are written or shown, so that is where a report's time goes. */
function* withProgress(workspace: Workspace, blocks: Iterable<Block>): Generator<Block> {
  let count = 0;
  const telling = (row: Cell[]) => {
    if (count++ % 1000 === 0) workspace.progress(`Reading row ${count} of the report`);
    return row;
  };
  for (const block of blocks) {
    yield block.type === 'table' ? { ...block, rows: lazily(() => Iterator.from(block.rows).map(telling)) } : block;
  }
}

export async function writeReport(
  workspace: Workspace,
  { format, ...request }: ReportRequest & { format?: ReportFormat },
) {
  const report = reportAskedFor(request);
  if ('file' in report && !format) {
    const file = report.file(workspace, request.id ?? 0);
    return { fileName: fileRow(workspace, file).name, bytes: fileBytes(workspace, file), cautions: [] };
  }
  if ('file' in report || !format || !formatsOf(report).includes(format))
    throw notOffered(report, format?.toUpperCase() ?? 'a plain file');

  const { medium, load } = writers[format];
  const write = await load();
  const { bytes, cautions } = workspace.store.snapshot(() => {
    const document = compose(workspace, report, request);
    const blocks = withProgress(workspace, withinLimit(blocksFor(document.blocks, medium), format));
    return { bytes: write({ ...document, blocks }), cautions: document.cautions };
  });
  return { fileName: `${report.name}-${today()}.${format}`, bytes: await bytes, cautions };
}

/** A report cut to what a window can show. Its totals are still those of the whole. */
export function showReport(workspace: Workspace, request: ReportRequest): PagedDocument {
  const report = reportAskedFor(request);
  if ('file' in report) throw notOffered(report, 'a panel');
  const { screenRows, screenSections } = reportLimits;
  return workspace.store.snapshot(() => {
    const document = compose(workspace, report, request);
    const first = withProgress(workspace, blocksFor(document.blocks, 'pages')).take(screenSections + 1);
    const blocks = Array.from(first, (block) => paged(block, screenRows));
    const isCut =
      blocks.splice(screenSections).length > 0 ||
      blocks.some((block) => block.type === 'table' && block.rows.length !== block.rowCount);
    const cut = 'Only the start of this report is shown. Its totals, and a saved file, cover all of it.';
    return { ...document, cautions: [...document.cautions, ...(isCut ? [cut] : [])], blocks };
  });
}
