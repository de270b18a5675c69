import type { Severity } from '../../../shared/messages/catalogue.ts';
import type { ListQuery } from '../../../shared/values/list.ts';
import type { Chip } from '../../frame/chip.tsx';
import type { Column } from '../../frame/columns.tsx';
import { DetailPanel } from '../../frame/detail/detail-panel.tsx';
import { Facts, Notice } from '../../frame/detail/sections.tsx';
import { useLoaded } from '../../frame/detail/use-loaded.ts';
import { ListPanel } from '../../frame/list/list-panel.tsx';
import { openPanel } from '../../frame/stack.ts';
import { api, listQuery, read, type RowOf } from '../../state/api.ts';
import { column, idOf } from '../common/columns.ts';
import { editListener } from './listener-form.tsx';

type Entry = RowOf<typeof api.as2.log.$get>;

const chips: Record<Severity, Chip> = {
  info: { text: 'Done', tone: 'good' },
  warning: { text: 'Warning', tone: 'warning' },
  error: { text: 'Failed', tone: 'bad' },
};

const columns: Column<Entry>[] = [
  column('at', 'When', { kind: 'moment' }),
  column('partner', 'Partner', { width: 10 }),
  { heading: 'Result', sort: 'severity', width: 8, value: ({ severity }) => chips[severity] },
  column('text', 'What happened'),
];

const help =
  'AS2 partners have no mailbox: they bring their answers to this listener, which puts them in the Inbox. The list shows what it took and refused, the latest first.';

const WholeEntry = ({ entry }: { entry: Entry }) => (
  <DetailPanel
    name="AS2ENTRY"
    help={help}
    load={() => Promise.resolve(entry)}
    view={({ at, partner, messageId, severity, text }) => ({
      title: 'AS2 listener entry',
      chip: chips[severity],
      body: (
        <>
          <Notice tone={chips[severity].tone}>{text}</Notice>
          <Facts
            facts={[
              ['When', at, 'moment'],
              ['Partner', partner],
              ['Message-ID', messageId],
            ]}
          />
        </>
      ),
    })}
  />
);

function Standing() {
  const { data } = useLoaded(() => read(api.as2.listener.$get()));
  return data && <Notice>{data.notice.message}</Notice>;
}

const load = (query: ListQuery) => read(api.as2.log.$get({ query: listQuery(query) }));

export const ListenerLog = () => (
  <ListPanel<Entry>
    name="AS2"
    title="AS2 listener"
    help={help}
    commands={[{ name: 'SETUP', label: 'Listener setup', needs: 'administer', look: 'primary', run: editListener }]}
    load={load}
    columns={columns}
    keyOf={idOf}
    nameOf={({ id }) => `entry ${id}`}
    lineCommands={[{ letter: 'V', label: 'View', run: (entry) => openPanel(<WholeEntry entry={entry} />) }]}
    emptyNeeds="administer"
    empty={() => 'Nothing has arrived. Choose Listener setup to say where partners reach you.'}
  >
    <Standing />
  </ListPanel>
);
