import type { ListQuery } from '../../../shared/values/list.ts';
import type { Chip } from '../../frame/chip.tsx';
import type { Column } from '../../frame/columns.tsx';
import type { LineCommand } from '../../frame/list/line-commands.ts';
import { ListPanel } from '../../frame/list/list-panel.tsx';
import { localPage } from '../../frame/list/local-list.ts';
import { api, change, read, type RowOf } from '../../state/api.ts';
import { column, idOf } from '../common/columns.ts';

const { notices } = api.automation;

type Row = RowOf<typeof notices.$get>;

const chips: Record<Row['state'], Chip> = {
  new: { text: 'New', tone: 'info' },
  read: { text: 'Read', tone: 'neutral' },
  waiting: { text: 'To send', tone: 'warning' },
  sent: { text: 'Sent', tone: 'good' },
  failed: { text: 'Not sent', tone: 'bad' },
};

const columns: Column<Row>[] = [
  column('at', 'When', { kind: 'moment' }),
  { heading: 'To', sort: 'address', width: 14, value: ({ address }) => address ?? 'Desktop' },
  { heading: 'State', sort: 'state', width: 8, value: ({ state }) => chips[state] },
  { heading: 'Notice', value: ({ message }) => message.short },
];

const lineCommands: LineCommand<Row>[] = [
  { letter: 'V', label: 'Read it', run: ({ message }) => message },
  {
    letter: 'W',
    label: 'Why it is not sent',
    applies: ({ problem }) => problem !== null,
    run: ({ problem }) => problem ?? undefined,
  },
];

const load = async (query: ListQuery) => localPage((await read(notices.$get({ query: {} }))).rows, columns, query);
const markRead = async () => (await change(notices.read.$post())).notice;

export const NoticeList = () => (
  <ListPanel<Row>
    name="NOTICES"
    title="Notices"
    help="What the rules have told, for 90 days. E-mail that cannot go waits here and is tried for two days. Saving the mail server tries everything unsent again."
    commands={[{ name: 'READ', label: 'Mark all as read', needs: 'work', look: 'primary', run: markRead }]}
    load={load}
    columns={columns}
    keyOf={idOf}
    nameOf={({ message }) => message.short}
    lineCommands={lineCommands}
    empty={() => 'No notices yet. Rules in Automation (0.5) decide what you are told.'}
  />
);
