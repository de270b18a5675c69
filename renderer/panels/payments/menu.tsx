import type { MenuOption } from '../../frame/menu.ts';
import { openPanel } from '../../frame/stack.ts';
import { BuildPremiums } from '../premiums/build.tsx';
import { DepositList } from './deposit-list.tsx';
import { ForwardBalanceList } from './forward-balances.tsx';
import { keyPaper } from './paper-form.tsx';
import { PaymentList } from './payment-list.tsx';
import { UnmatchedList } from './unmatched-list.tsx';

export const paymentMenu: MenuOption[] = [
  { code: '3', label: 'Payments', open: () => openPanel(<PaymentList />) },
  { code: '3.1', label: 'To tick off', open: () => openPanel(<PaymentList view="unticked" />) },
  { code: '3.2', label: 'Unmatched', open: () => openPanel(<UnmatchedList />) },
  { code: '3.3', label: 'Deposits', open: () => openPanel(<DepositList />) },
  { code: '3.4', label: 'Key paper', needs: 'work', open: () => keyPaper() },
  { code: '3.5', label: 'Owed back', open: () => openPanel(<ForwardBalanceList />) },
  { code: '3.6', label: 'Premiums', needs: 'work', open: () => openPanel(<BuildPremiums />) },
];
