import type { MenuItemConstructorOptions } from 'electron';

const commonMenus: MenuItemConstructorOptions[] = [
  { role: 'editMenu' },
  { label: 'View', submenu: [{ role: 'zoomIn' }, { role: 'zoomOut' }, { role: 'resetZoom' }] },
];

/** Replaces Electron's default menu, whose shortcuts take function keys that belong to the panels. */
export const menuTemplate = (platform: NodeJS.Platform): MenuItemConstructorOptions[] =>
  platform === 'darwin'
    ? [{ role: 'appMenu' }, { role: 'fileMenu' }, ...commonMenus, { role: 'windowMenu' }]
    : [{ role: 'fileMenu' }, ...commonMenus];

/** Unlike a browser, Electron has no menu for a right click on text. */
export const textMenuTemplate = (isEditable: boolean): MenuItemConstructorOptions[] =>
  isEditable ? [{ role: 'cut' }, { role: 'copy' }, { role: 'paste' }, { role: 'selectAll' }] : [{ role: 'copy' }];
