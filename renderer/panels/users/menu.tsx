import type { MenuOption } from '../../frame/menu.ts';
import { openPanel } from '../../frame/stack.ts';
import { UserList } from './user-list.tsx';

export const userMenu: MenuOption[] = [
  { code: '0.6', label: 'Users', needs: 'administer', open: () => openPanel(<UserList />) },
];
