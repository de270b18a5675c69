import { app, BrowserWindow, dialog, Menu, screen } from 'electron';
import { hostMessages } from '../../shared/messages/hosts.ts';
import { textMenuTemplate } from './menu.ts';

const SMALLEST_PAGE = { width: 1024, height: 700 };
const USUAL_PAGE = { width: 1280, height: 800 };
/** Room for the borders, the title and the menu bar. */
const FRAME = { width: 20, height: 70 };

const isAllowed = (permission: string) => permission === 'notifications';

/** The page gets no device, no other window and no other address. Downloads keep Electron's own save dialog. */
function confine({ webContents }: BrowserWindow): void {
  webContents.session.setPermissionCheckHandler((_contents, permission) => isAllowed(permission));
  webContents.session.setPermissionRequestHandler((_contents, permission, answer) => answer(isAllowed(permission)));
  // The spell checker would fetch its dictionaries from the internet.
  webContents.session.setSpellCheckerEnabled(false);
  webContents.session.setSpellCheckerLanguages([]);
  webContents.setWindowOpenHandler(() => ({ action: 'deny' }));
  webContents.on('will-frame-navigate', (navigation) => {
    const isReload = navigation.isMainFrame && navigation.url === webContents.getURL();
    if (!isReload) navigation.preventDefault();
  });
}

/** A browser asks when a page objects to closing. Electron would just leave the window open, without a word. */
function askBeforeLosingEdits(window: BrowserWindow): void {
  window.webContents.on('will-prevent-unload', (objection) => {
    const buttons = ['Keep editing', 'Close without saving'];
    const message = 'This form has changes that are not saved.';
    const choice = dialog.showMessageBoxSync(window, { type: 'warning', message, buttons, defaultId: 0, cancelId: 0 });
    if (choice === 1) objection.preventDefault();
  });
}

/** Electron would leave the window blank. */
function reloadAfterCrash(window: BrowserWindow): void {
  window.webContents.on('render-process-gone', (_event, { reason }) => {
    if (reason === 'clean-exit') return;
    const { message } = hostMessages.windowCrashed({ reason });
    void dialog.showMessageBox(window, { type: 'error', message, buttons: ['Reload'] }).then(() => {
      if (!window.isDestroyed()) window.webContents.reload();
    });
  });
}

function fitsScreen({ width, height }: typeof USUAL_PAGE): boolean {
  const room = screen.getPrimaryDisplay().workAreaSize;
  return width + FRAME.width <= room.width && height + FRAME.height <= room.height;
}

export function createWindow(): BrowserWindow {
  const window = new BrowserWindow({
    ...(fitsScreen(USUAL_PAGE) ? USUAL_PAGE : SMALLEST_PAGE),
    // On a small or scaled screen, a least size would hold the function keys below the edge.
    ...(fitsScreen(SMALLEST_PAGE) && { minWidth: SMALLEST_PAGE.width, minHeight: SMALLEST_PAGE.height }),
    useContentSize: true,
    show: false,
    webPreferences: {
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      spellcheck: false,
      devTools: !app.isPackaged,
    },
  });
  confine(window);
  askBeforeLosingEdits(window);
  reloadAfterCrash(window);
  window.webContents.on('context-menu', (_event, { isEditable, selectionText }) => {
    if (isEditable || selectionText) Menu.buildFromTemplate(textMenuTemplate(isEditable)).popup({ window });
  });
  return window;
}

export function showWindow(window: BrowserWindow): void {
  if (!fitsScreen(USUAL_PAGE)) window.maximize();
  window.show();
}

export function bringToFront(window: BrowserWindow): void {
  if (window.isMinimized()) window.restore();
  window.show();
}
