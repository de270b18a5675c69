import { setTimeout as pause } from 'node:timers/promises';
import { app, type BrowserWindow, dialog } from 'electron';
import { hostMessages } from '../../shared/messages/hosts.ts';
import type { Workstation } from '../server/workstation.ts';

const lookMilliseconds = 200;

export const fail = (title: string) => (error: unknown) => {
  const reason = error instanceof Error ? error.message : String(error);
  console.error(reason);
  dialog.showErrorBox(title, reason);
  app.exit(1);
};

async function waitForWork(window: BrowserWindow, workstation: Workstation): Promise<void> {
  const done = new AbortController();
  const { message } = hostMessages.finishingWork();
  const shown = dialog.showMessageBox(window, { type: 'info', message, signal: done.signal });
  while (workstation.isBusy()) await pause(lookMilliseconds);
  done.abort();
  await shown;
}

/** Quitting closes the window first, so every way out passes through here. */
export function finishWorkBeforeQuitting(window: BrowserWindow, workstation: Workstation): void {
  let isWaiting = false;
  window.on('close', (event) => {
    if (!workstation.isBusy()) return;
    event.preventDefault();
    if (isWaiting) return;
    isWaiting = true;
    // Closing again, rather than exiting, lets a form with edits object.
    void waitForWork(window, workstation).finally(() => {
      isWaiting = false;
      if (!window.isDestroyed()) window.close();
    });
  });
  // Windows logs off and shuts down without closing windows.
  window.on('query-session-end', (event) => {
    if (workstation.isBusy()) event.preventDefault();
  });
  app.on('will-quit', (event) => {
    event.preventDefault();
    workstation.close().then(() => app.exit(0), fail('Claimdesk did not close cleanly'));
  });
}
