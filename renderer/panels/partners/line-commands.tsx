import type { LineCommand } from '../../frame/list/line-commands.ts';
import { openPanel } from '../../frame/stack.ts';
import { api, change } from '../../state/api.ts';
import { openRules } from '../edits/rule-list.tsx';
import { save } from '../inbox/download.ts';
import { testConnection } from './connection-test.tsx';
import { CopyForm } from './copy-form.tsx';
import { ProfileHistory } from './history.tsx';
import { PartnerDetail } from './partner-detail.tsx';
import { updatePartner } from './partner-form.tsx';

const route = api.partners[':partnerId'];

export const partnerLineCommands: LineCommand<{ id: string; name: string }>[] = [
  { letter: 'V', label: 'View', run: ({ id }) => openPanel(<PartnerDetail id={id} />) },
  { letter: 'T', name: 'TEST', label: 'Test connection', needs: 'work', run: (partner) => testConnection(partner) },
  { letter: 'U', name: 'UPDATE', label: 'Update', needs: 'administer', run: ({ id }) => updatePartner(id) },
  { letter: 'E', name: 'RULES', label: 'Rules', run: (partner) => openRules(partner) },
  { letter: 'C', name: 'COPY', label: 'Copy', needs: 'administer', run: ({ id }) => openPanel(<CopyForm from={id} />) },
  { letter: 'H', name: 'HISTORY', label: 'History', run: ({ id }) => openPanel(<ProfileHistory partnerId={id} />) },
  {
    letter: 'G',
    name: 'EXPORT',
    label: 'Export',
    needs: 'administer',
    run: ({ id }) => save(`${id}.json`, route.export.$get({ param: { partnerId: id } })),
  },
  {
    letter: 'D',
    name: 'DELETE',
    label: 'Delete',
    needs: 'administer',
    removes: true,
    confirm: (partners) => ({
      title: `Delete ${partners.map(({ id }) => id).join(', ')}?`,
      body: 'The profile and its stored password are removed. A partner that has claims or files is kept.',
      action: 'Delete',
      grave: true,
    }),
    run: async ({ id }) => (await change(route.$delete({ param: { partnerId: id } }))).notice,
  },
];
