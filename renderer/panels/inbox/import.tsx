import { isError } from '../../../shared/messages/finding.ts';
import { isCancellation } from '../../../shared/messages/jobs.ts';
import { panelMessages } from '../../../shared/messages/panels.ts';
import { Problem } from '../../../shared/messages/problem.ts';
import { sheetMessages } from '../../../shared/messages/sheet.ts';
import type { Command } from '../../frame/commands.ts';
import { chooseFiles } from '../../frame/files.ts';
import { demand } from '../../frame/rights.ts';
import { openPanel } from '../../frame/stack.ts';
import { withProgress } from '../../frame/status.ts';
import { api, change, upload, useWorkspace } from '../../state/api.ts';
import { withPartner } from '../partners/choose.ts';
import { importProfile } from '../partners/partner-form.tsx';
import { showResults, type FileResult } from './results.tsx';
import { statedAbout } from './sheet-preview.tsx';
import { Sheets } from './sheets.tsx';

/** One file's refusal does not stop the others. */
async function importFile(partnerId: string, file: File, wantsPreview: boolean): Promise<FileResult | undefined> {
  const { name } = file;
  try {
    const body = await upload(file);
    const stated = await statedAbout(file, 'claims', wantsPreview);
    if (!stated) return undefined;
    const { type, worksheet } = stated;
    return await withProgress(`Importing ${name}`, () =>
      change(api.files.$post({ query: { partnerId, name, type, worksheet } }, body)),
    );
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
    const outcome = isCancellation(error.finding) ? 'stored' : 'refused';
    return { name, outcome, notice: error.finding, findings: error.findings };
  }
}

function leftOut({ name }: File): FileResult {
  return { name, outcome: 'refused', notice: sheetMessages.notImported({ name }), findings: [] };
}

async function importFiles(partnerId: string, chosen: readonly File[], wantsPreview = false) {
  const files: FileResult[] = [];
  for (const file of chosen) {
    const result = await importFile(partnerId, file, wantsPreview);
    if (!result && chosen.length === 1) return leftOut(file).notice;
    files.push(result ?? leftOut(file));
    if (result && isCancellation(result.notice)) break;
  }
  if (files.length === 0) return;
  showResults('Import results', {
    files,
    findings: files.flatMap(({ findings }) => findings),
    more: [{ ...sheetsCommand, label: 'Sheets' }],
  });
  const notices = files.map(({ notice }) => notice);
  return (
    notices.find(isCancellation) ??
    notices.find(isError) ??
    (files.length > 1 ? panelMessages.filesImported({ count: files.length }) : notices[0])
  );
}

const question = 'Import for which partner?';

export const importCommand: Command = {
  name: 'IMPORT',
  label: 'Import files',
  needs: 'work',
  run: () => withPartner(question, async ({ id }) => importFiles(id, await chooseFiles())),
};

const previewCommand: Command = {
  name: 'PREVIEW',
  label: 'Preview a sheet',
  needs: 'work',
  look: 'primary',
  run: () => withPartner(question, async ({ id }) => importFiles(id, await chooseFiles({ multiple: false }), true)),
};

export const sheetsCommand: Command = {
  name: 'SHEETS',
  label: 'Spreadsheets',
  run: () => openPanel(<Sheets previewCommand={previewCommand} />),
};

export function takeDroppedFiles(files: File[]) {
  const [first] = files;
  if (!useWorkspace.getState().workspace) return panelMessages.chooseFirst();
  demand('work');
  if (first && files.length === 1 && /\.json$/i.test(first.name)) return importProfile(first);
  return withPartner(question, ({ id }) => importFiles(id, files));
}
