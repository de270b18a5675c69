import type { MenuOption } from '../../frame/menu.ts';
import { openPanel } from '../../frame/stack.ts';
import { as2Menu } from '../as2/menu.tsx';
import { auditMenu } from '../audit/menu.tsx';
import { automationMenu } from '../automation/menu.tsx';
import { backupMenu } from '../backups/menu.tsx';
import { BatchList } from '../batches/batch-list.tsx';
import { collectCommand, previewCommand } from '../batches/commands.tsx';
import { statusMenu } from '../claim-status/menu.tsx';
import { keyClaim } from '../claims/claim-form.tsx';
import { ClaimList } from '../claims/claim-list.tsx';
import { codeListMenu } from '../code-lists/menu.tsx';
import { askCoverage } from '../coverage/inquiry-form.tsx';
import { InquiryList } from '../coverage/inquiry-list.tsx';
import { importCommand } from '../inbox/import.tsx';
import { Inbox } from '../inbox/inbox.tsx';
import { keyRingMenu } from '../keys/menu.tsx';
import { addPartner } from '../partners/partner-form.tsx';
import { PartnerList } from '../partners/partner-list.tsx';
import { paymentMenu } from '../payments/menu.tsx';
import { queueMenu } from '../queue/menu.tsx';
import { referenceMenu } from '../references/menu.tsx';
import { reportMenu } from '../reports/menu.tsx';
import { editClaimDefaults, editOffice } from '../settings/office-form.tsx';
import { Settings } from '../settings/settings.tsx';
import { openAccount } from '../users/account.tsx';
import { userMenu } from '../users/menu.tsx';
import { vaultMenu } from '../vault/menu.tsx';
import { viewerMenu } from '../viewer/menu.tsx';
import { worklistMenu } from '../worklists/menu.tsx';

export const menu: MenuOption[] = [
  { code: '1', label: 'Claims', open: () => openPanel(<ClaimList />) },
  { code: '1.1', label: 'Import', needs: 'work', open: () => importCommand.run('') },
  { code: '1.2', label: 'Key a claim', needs: 'work', open: () => keyClaim() },
  { code: '2', label: 'Batches', open: () => openPanel(<BatchList />) },
  { code: '2.1', label: 'Preview', needs: 'work', open: () => previewCommand.run('') },
  { code: '2.2', label: 'Collect', needs: 'work', open: () => collectCommand.run('') },
  ...queueMenu,
  ...paymentMenu,
  { code: '4', label: 'Coverage', open: () => openPanel(<InquiryList />) },
  { code: '4.1', label: 'Ask a payer', needs: 'work', open: () => askCoverage() },
  ...statusMenu,
  { code: '5', label: 'Inbox', open: () => openPanel(<Inbox />) },
  { code: '5.1', label: 'Not posted', open: () => openPanel(<Inbox view="refused" />) },
  { code: '6', label: 'Partners', open: () => openPanel(<PartnerList />) },
  { code: '6.1', label: 'New partner', needs: 'administer', open: () => addPartner() },
  ...keyRingMenu,
  ...as2Menu,
  ...viewerMenu,
  ...referenceMenu,
  ...worklistMenu,
  ...reportMenu,
  {
    code: '0',
    label: 'Settings',
    summary: 'Office, code lists, automation, users, backup',
    open: () => openPanel(<Settings />),
  },
  { code: '0.0', label: 'Lock or sign out', open: openAccount },
  { code: '0.1', label: 'Office', needs: 'administer', open: () => editOffice() },
  { code: '0.2', label: 'Claim defaults', needs: 'administer', open: () => editClaimDefaults() },
  ...codeListMenu,
  ...automationMenu,
  ...userMenu,
  ...backupMenu,
  ...vaultMenu,
  ...auditMenu,
];
