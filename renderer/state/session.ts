import { create } from 'zustand';
import { usePalette } from '../frame/palette.ts';
import { refresh } from '../frame/stack.ts';
import { report } from '../frame/status.ts';
import { noteProgress } from '../frame/work.ts';
import { api, read, useWorkspace, type Workspace } from './api.ts';
import { listen } from './events.ts';
import { announceNotices } from './notices.ts';
import { noteUser } from './user.ts';

/** Whether anything sent from here could be a real claim; unknown until the partners have loaded. */
export const useProduction = create<{ isProduction: boolean | undefined }>(() => ({ isProduction: undefined }));

export const allPartners = async () => (await read(api.partners.$get({ query: { limit: '1000' } }))).rows;

async function noteModes() {
  const partners = await allPartners();
  useProduction.setState({ isProduction: partners.some(({ mode }) => mode === 'production') });
}

let listening = new AbortController();

export function enterWorkspace(workspace: Workspace): void {
  listening.abort();
  listening = new AbortController();
  useWorkspace.setState({ workspace });
  useProduction.setState({ isProduction: undefined });
  void listen(listening.signal, (event) => {
    if (event.type === 'progress') {
      noteProgress(event);
      return;
    }
    refresh();
    noteModes().catch(report);
    noteUser().catch(report);
    announceNotices().catch(report);
  });
}

export const rememberWorkspace = (workspace: Workspace) => read(api.preferences.$put({ json: { workspace } }));

/** Takes up the stored preferences, and resolves to where the last window was working. */
export async function resumeSession(): Promise<Workspace | undefined> {
  const [{ preferences }] = await Promise.all([read(api.session.$get()), noteUser()]);
  if (preferences.palette) usePalette.setState({ palette: preferences.palette });
  usePalette.subscribe(({ palette }) => void read(api.preferences.$put({ json: { palette } })).catch(report));
  return preferences.workspace;
}
