import { channelKinds } from '../../../shared/partners/channels/index.ts';
import type { Chip } from '../../frame/chip.tsx';
import type { Column } from '../../frame/columns.tsx';
import { ListPanel } from '../../frame/list/list-panel.tsx';
import { api, listQuery, read } from '../../state/api.ts';
import { column, idOf, modeColumn } from '../common/columns.ts';
import type { Partner } from './choose.ts';
import { partnerLineCommands } from './line-commands.tsx';
import { addPartner, chooseProfile } from './partner-form.tsx';

const hostKeyChips: Record<Partner['hostKey'], Chip | undefined> = {
  none: undefined,
  unpinned: { text: 'Not approved', tone: 'warning' },
  pinned: { text: 'Approved', tone: 'good' },
  changed: { text: 'Changed', tone: 'bad' },
};

const columns: Column<Partner>[] = [
  column('id', 'Partner', { width: 12 }),
  column('name', 'Name'),
  column('preset', 'Preset', { width: 17, extra: true }),
  modeColumn,
  { heading: 'Route', sort: 'channel', width: 8, value: ({ channel }) => channelKinds[channel].name },
  column('address', 'Address', { extra: true }),
  { heading: 'Host key', width: 13, value: ({ hostKey }) => hostKeyChips[hostKey] },
  column('claimsReady', 'Ready', { kind: 'count' }),
  column('batchesWaiting', 'Waiting', { kind: 'count', width: 8 }),
];

export const PartnerList = () => (
  <ListPanel<Partner>
    name="PARTNERS"
    title="Trading partners"
    help="The clearinghouses and payers that you exchange files with. Ready counts the claims that can be batched for each, and Waiting the batches not yet sent."
    commands={[
      { name: 'ADD', label: 'Add a partner', needs: 'administer', look: 'primary', run: addPartner },
      { name: 'IMPORT', label: 'Import a profile', needs: 'administer', run: () => chooseProfile() },
    ]}
    load={(query) => read(api.partners.$get({ query: listQuery(query) }))}
    columns={columns}
    keyOf={idOf}
    nameOf={({ id }) => `partner ${id}`}
    lineCommands={partnerLineCommands}
    emptyNeeds="administer"
    empty={() => 'No partners yet. Add the clearinghouse or payer that you send claims to, or import its profile file.'}
  />
);
