import type { Column } from '../../frame/columns.tsx';
import { Facts } from '../../frame/detail/sections.tsx';
import { DetailPanel } from '../../frame/detail/detail-panel.tsx';
import { fieldsIn } from '../../frame/form/form.ts';
import { textsOf } from '../../frame/form/schema.ts';
import { ListPanel } from '../../frame/list/list-panel.tsx';
import { localPage } from '../../frame/list/local-list.ts';
import { openPanel } from '../../frame/stack.ts';
import { api, read, type RowOf } from '../../state/api.ts';
import { column, idOf } from '../common/columns.ts';
import { partnerPages } from './fields.ts';

const route = api.partners[':partnerId'].history;

type Change = RowOf<typeof route.$get> & { label: string };

/** Each setting goes by its label on the form, where it has one. */
async function loadChanges(partnerId: string): Promise<Change[]> {
  const param = { partnerId };
  const [{ profile }, { rows }] = await Promise.all([
    read(api.partners[':partnerId'].$get({ param })),
    read(route.$get({ param, query: { limit: '1000' } })),
  ]);
  const pages = partnerPages(textsOf(profile), { isNew: false, hasSecrets: false });
  const labels = new Map([
    ['channel.hostKey', 'Connection: Host key'],
    ...pages.flatMap(({ title, sections }, page) =>
      fieldsIn(sections).map(({ id, label }) => [id, page === 0 ? label : `${title}: ${label}`] as const),
    ),
  ]);
  return rows.map((row) => ({ ...row, label: labels.get(row.setting) ?? row.setting }));
}

const columns: Column<Change>[] = [
  column('at', 'When', { kind: 'moment' }),
  column('label', 'Setting', { width: 34 }),
  column('oldValue', 'Was'),
  column('newValue', 'Became'),
  column('setting', 'In a profile file', { extra: true }),
];

const help =
  'The latest 1,000 changes to the profile, the newest first. A password shows only that it was stored or forgotten.';

const WholeChange = ({ change }: { change: Change }) => (
  <DetailPanel
    name="CHANGE"
    help={help}
    load={() => Promise.resolve(change)}
    view={({ at, label, setting, oldValue, newValue }) => ({
      title: `Change to ${label}`,
      body: (
        <Facts
          facts={[
            ['When', at, 'moment'],
            ['Was', oldValue ?? 'Not set'],
            ['Became', newValue ?? 'Not set'],
            ['In a profile file', setting],
          ]}
        />
      ),
    })}
  />
);

export const ProfileHistory = ({ partnerId }: { partnerId: string }) => (
  <ListPanel<Change>
    name="HISTORY"
    title={`History of partner ${partnerId}`}
    help={help}
    load={async (query) => localPage(await loadChanges(partnerId), columns, query)}
    columns={columns}
    keyOf={idOf}
    nameOf={({ label }) => `the change to ${label}`}
    lineCommands={[{ letter: 'V', label: 'View', run: (change) => openPanel(<WholeChange change={change} />) }]}
    empty={() => 'The profile has no recorded changes.'}
  />
);
