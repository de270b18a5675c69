import { referenceKinds, referenceNames } from '../../../shared/references/kinds.ts';
import type { MenuOption } from '../../frame/menu.ts';
import { openPanel } from '../../frame/stack.ts';
import { keyClaim } from '../claims/claim-form.tsx';
import { DraftList } from './draft-list.tsx';
import { ReferenceList } from './reference-list.tsx';

export const referenceMenu: MenuOption[] = [
  { code: '1.3', label: 'Institutional', needs: 'work', open: () => keyClaim('837I') },
  { code: '1.4', label: 'Dental', needs: 'work', open: () => keyClaim('837D') },
  { code: '1.5', label: 'Drafts', open: () => openPanel(<DraftList />) },
  {
    code: '7',
    label: 'References',
    summary: 'Patients, providers, facilities, payers, fees',
    open: () => openPanel(<ReferenceList kind="patient" />),
  },
  ...referenceNames.map((kind, index) => ({
    code: `7.${index + 1}`,
    label: referenceKinds[kind].title,
    open: () => openPanel(<ReferenceList kind={kind} />),
  })),
];
