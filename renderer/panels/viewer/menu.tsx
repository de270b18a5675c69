import type { MenuOption } from '../../frame/menu.ts';
import { viewChosenFile } from './open.tsx';

export const viewerMenu: MenuOption[] = [{ code: '5.2', label: 'View a file', open: viewChosenFile }];
