import { app, type BrowserWindow, Menu, protocol } from 'electron';
import { z } from 'zod';
import installer from '../../build/electron-builder.json' with { type: 'json' };
import { FILES_HANDED } from '../../shared/viewer/handed.ts';
import { openWorkstation } from '../server/workstation.ts';
import { dataFolderFrom, makeProfileFolder } from './folders.ts';
import { filesFrom } from './handed-files.ts';
import { menuTemplate } from './menu.ts';
import { fail, finishWorkBeforeQuitting } from './quitting.ts';
import { bringToFront, createWindow, showWindow } from './window.ts';

const SCHEME = 'app';

/** What a second launch tells the first. Its arguments would not do: Chromium reorders them on the way. */
const secondLaunch = z.object({ files: z.array(z.string()) }).catch({ files: [] });

async function start(): Promise<void> {
  // Everything above the first await has to happen before Electron is ready.
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, supportFetchAPI: true, stream: true } },
  ]);
  const args = process.argv.slice(1);
  const dataFolder = dataFolderFrom(args);
  const handedFiles = filesFrom(args, app.getAppPath());
  app.setPath('userData', makeProfileFolder(dataFolder));
  if (!app.requestSingleInstanceLock({ files: handedFiles })) {
    app.quit();
    return;
  }
  // Windows shows notifications only under the id that the installer gave the shortcut.
  if (process.platform === 'win32' && app.isPackaged) app.setAppUserModelId(installer.appId);

  let window: BrowserWindow | undefined = undefined;
  function handOver(files: string[]): void {
    handedFiles.push(...files);
    if (!window || window.isDestroyed()) return;
    bringToFront(window);
    // A page that is not listening yet, or any more, asks by itself when it next starts.
    window.webContents.executeJavaScript(`dispatchEvent(new Event('${FILES_HANDED}'))`).catch(() => undefined);
  }
  app.on('second-instance', (_event, _args, _folder, told) => handOver(secondLaunch.parse(told).files));
  app.on('open-file', (event, path) => {
    event.preventDefault();
    handOver([path]);
  });
  await app.whenReady();

  const workstation = openWorkstation({ dataFolder, handedFiles });
  protocol.handle(SCHEME, workstation.fetch);
  Menu.setApplicationMenu(Menu.buildFromTemplate(menuTemplate(process.platform)));
  window = createWindow();
  finishWorkBeforeQuitting(window, workstation);
  await window.loadURL(`${SCHEME}://claimdesk${workstation.startPath}`);
  showWindow(window);
  // `npm start` waits for this line; without it, it serves the workstation to a browser instead.
  console.log('Claimdesk is open.');
}

// No top-level await: Electron is ready only once this module has finished loading. Linux shows no dialog before that.
start().catch((error: unknown) => app.whenReady().then(() => fail('Claimdesk could not start')(error)));
