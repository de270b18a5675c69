import type { MenuOption } from '../../frame/menu.ts';
import { openPanel } from '../../frame/stack.ts';
import { AuditList } from './audit-list.tsx';

export const auditMenu: MenuOption[] = [
  { code: '0.9', label: 'Audit', needs: 'administer', open: () => openPanel(<AuditList />) },
];
