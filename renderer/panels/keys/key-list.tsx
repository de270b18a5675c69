import type { KeyKind } from '../../../shared/keys/kinds.ts';
import { displayDay } from '../../../shared/values/dates.ts';
import type { ListQuery } from '../../../shared/values/list.ts';
import type { Chip } from '../../frame/chip.tsx';
import type { Column } from '../../frame/columns.tsx';
import { withPrimary } from '../../frame/commands.ts';
import { DetailPanel } from '../../frame/detail/detail-panel.tsx';
import { recordCommands } from '../../frame/detail/record-commands.ts';
import { Facts, Section } from '../../frame/detail/sections.tsx';
import type { LineCommand } from '../../frame/list/line-commands.ts';
import { ListPanel } from '../../frame/list/list-panel.tsx';
import { localPage } from '../../frame/list/local-list.ts';
import { openPanel, useLayer } from '../../frame/stack.ts';
import { api, change, read, type RowOf } from '../../state/api.ts';
import { column } from '../common/columns.ts';
import { save } from '../inbox/download.ts';
import { chooseKeyFiles, GenerateForm } from './key-forms.tsx';

type KeyRow = RowOf<typeof api.keys.$get>;

const route = api.keys[':name'];

const kindNames: Record<KeyKind, string> = { x509: 'Certificate', openpgp: 'OpenPGP', ssh: 'SSH' };

const stateChips: Record<KeyRow['state'], Chip> = {
  valid: { text: 'In date', tone: 'good' },
  expiring: { text: 'Ends soon', tone: 'warning' },
  expired: { text: 'Expired', tone: 'bad' },
};

/** A certificate's subject without the label of its first part. */
const holderOf = ({ subject }: KeyRow) => subject.replace(/^CN=/, '');

const columns: Column<KeyRow>[] = [
  column('name', 'Name', { width: 18 }),
  { heading: 'Kind', sort: 'kind', width: 11, value: ({ kind }) => kindNames[kind] },
  { heading: 'Whose', sort: 'isOwn', width: 7, value: ({ isOwn }) => (isOwn ? 'Ours' : 'Theirs') },
  { heading: 'Last day', sort: 'expiresAt', kind: 'day', value: ({ expiresAt }) => expiresAt?.slice(0, 10) },
  { heading: 'State', sort: 'state', width: 11, value: ({ state }) => stateChips[state] },
  { heading: 'Used by', sort: 'usedBy', width: 9, value: ({ usedBy }) => usedBy.join(', ') },
  { heading: 'Issued to', sort: 'subject', value: holderOf },
];

const lineCommands: LineCommand<KeyRow>[] = [
  { letter: 'V', label: 'View', run: (key) => openPanel(<KeyDetail row={key} />) },
  {
    letter: 'G',
    name: 'EXPORT',
    label: 'Export the public part',
    run: ({ name, fileName }) => save(fileName, route.public.$get({ param: { name } })),
  },
  {
    letter: 'D',
    name: 'DELETE',
    label: 'Delete',
    needs: 'administer',
    removes: true,
    confirm: (keys) => ({
      title: `Delete ${keys.map(({ name }) => name).join(', ')}?`,
      body: 'A private key cannot be brought back, and files still encrypted to it can then never be opened. A key that a profile names is kept.',
      action: 'Delete',
      grave: true,
    }),
    run: async ({ name }) => (await change(route.$delete({ param: { name } }))).notice,
  },
];

function KeyDetail({ row }: { row: KeyRow }) {
  const { close } = useLayer();
  return (
    <DetailPanel
      name="KEY"
      help="One entry of the key ring. Before you trust a partner’s key, compare its fingerprint with one that reached you another way, such as by phone."
      load={() => Promise.resolve(row)}
      view={(key) => ({
        title: key.name,
        chip: stateChips[key.state],
        commands: withPrimary(recordCommands(lineCommands, key, close), key.isOwn ? 'EXPORT' : undefined),
        body: (
          <Section title={kindNames[key.kind]}>
            <Facts
              facts={[
                ['Issued to', holderOf(key)],
                ['Algorithm', key.algorithm],
                ['Fingerprint', key.fingerprint],
                ['Last day', key.expiresAt ? displayDay(key.expiresAt.slice(0, 10)) : 'It never expires'],
                ['Private part', key.isOwn ? 'Stored, sealed' : 'Not here'],
                ['Used by', key.usedBy.join(', ') || 'No profile'],
              ]}
            />
          </Section>
        ),
      })}
    />
  );
}

const load = async (query: ListQuery) => localPage((await read(api.keys.$get())).rows, columns, query);

export const KeyList = () => (
  <ListPanel<KeyRow>
    name="KEYS"
    title="Key ring"
    help="Certificates (for AS2 and TLS), OpenPGP keys and SSH keys, which profiles name. Import what a partner sends you. Generate your own, and export its public part for the partner; the private part stays here, sealed."
    commands={[
      { name: 'IMPORT', label: 'Import a key', needs: 'administer', look: 'primary', run: chooseKeyFiles },
      { name: 'GENERATE', label: 'Generate a key', needs: 'administer', run: () => openPanel(<GenerateForm />) },
    ]}
    load={load}
    columns={columns}
    keyOf={({ name }) => name}
    nameOf={({ name }) => name}
    lineCommands={lineCommands}
    emptyNeeds="administer"
    empty={() => 'No keys yet. Import the certificate or key that a partner sent, or generate one of your own.'}
  />
);
