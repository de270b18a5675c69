import { FILES_HANDED } from '../../../shared/viewer/handed.ts';
import type { Command } from '../../frame/commands.ts';
import { chooseFiles } from '../../frame/files.ts';
import { openPanel } from '../../frame/stack.ts';
import { report, say, withProgress } from '../../frame/status.ts';
import { api, byId, read, upload } from '../../state/api.ts';
import { downloadFile } from '../inbox/download.ts';
import { Viewer } from './viewer.tsx';

/** Shows a file without importing or keeping it. */
async function viewFile(file: File) {
  const view = await withProgress(`Opening ${file.name}`, async () =>
    read(api.viewer.$post({ query: { name: file.name } }, await upload(file))),
  );
  openPanel(<Viewer view={view} />);
}

export async function viewChosenFile() {
  const [file] = await chooseFiles({ multiple: false });
  if (file) await viewFile(file);
}

export async function viewStoredFile(id: number, { raw } = { raw: false }) {
  const view = await withProgress('Opening the file', () => read(api.viewer.files[':id'].$post(byId(id))));
  const download: Command = { name: 'DOWNLOAD', label: 'Download', run: () => downloadFile(id, view.name) };
  openPanel(<Viewer view={view} startsRaw={raw} commands={[download]} />);
}

async function viewHandedFiles() {
  const response = await api.viewer.handed.$post();
  if (response.status === 204) return;
  const { views, findings } = await response.json();
  for (const view of views) openPanel(<Viewer view={view} />);
  if (findings[0]) say(findings[0]);
}

const onFilesHanded = () => void viewHandedFiles().catch(report);

/** Shows the files that the desktop app was started with, and later those that it is handed. */
export function followHandedFiles(): void {
  window.addEventListener(FILES_HANDED, onFilesHanded);
  onFilesHanded();
}
