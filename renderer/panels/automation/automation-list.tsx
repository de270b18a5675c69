import type { ListQuery } from '../../../shared/values/list.ts';
import type { Chip } from '../../frame/chip.tsx';
import { type Column, displayMoment } from '../../frame/columns.tsx';
import type { Command } from '../../frame/commands.ts';
import { Notice } from '../../frame/detail/sections.tsx';
import { useLoaded } from '../../frame/detail/use-loaded.ts';
import type { LineCommand } from '../../frame/list/line-commands.ts';
import { ListPanel } from '../../frame/list/list-panel.tsx';
import { localPage } from '../../frame/list/local-list.ts';
import { openPanel } from '../../frame/stack.ts';
import { withProgress } from '../../frame/status.ts';
import { api, byId, change, read, type Result, type RowOf } from '../../state/api.ts';
import { column, idOf } from '../common/columns.ts';
import { editAutomation, editMailServer, testMailServer } from './forms.tsx';
import { NoticeList } from './notice-list.tsx';

type Row = RowOf<typeof api.automation.$get>;

const one = api.automation[':id'];
const loadOverview = () => read(api.automation.$get());

const outcomeChips = {
  info: { text: 'Done', tone: 'good' },
  warning: { text: 'Look', tone: 'warning' },
  error: { text: 'Failed', tone: 'bad' },
} satisfies Record<string, Chip>;

/** A rule that has told of a failure has done its work. */
const outcomeChip = ({ settings, lastOutcome }: Row): Chip | null =>
  lastOutcome && (settings.kind === 'rule' ? { text: 'Told', tone: 'neutral' } : outcomeChips[lastOutcome.severity]);

const nextOf = ({ isHeld, nextAt }: Row): Chip | string =>
  isHeld ? { text: 'On hold', tone: 'warning' } : nextAt ? displayMoment(nextAt) : 'As it comes';

const columns: Column<Row>[] = [
  column('task', 'Task', { width: 20 }),
  { heading: 'Partner', sort: 'partner', width: 8, value: ({ settings }) => settings.partner ?? 'All' },
  column('detail', 'When or where'),
  { heading: 'Next run', width: 16, value: nextOf },
  column('lastAt', 'Last run', { kind: 'moment' }),
  { heading: 'Outcome', sort: 'outcome', width: 8, value: outcomeChip },
  { heading: 'What happened', extra: true, value: ({ lastOutcome }) => lastOutcome?.short },
];

const holding = (letter: string, label: string, isHeld: boolean): LineCommand<Row> => ({
  letter,
  label,
  needs: 'administer',
  applies: (row) => row.isHeld !== isHeld,
  run: async ({ id }) => (await change(one.held.$put({ ...byId(id), json: { isHeld } }))).notice,
});

const lineCommands: LineCommand<Row>[] = [
  { letter: 'U', label: 'Update', needs: 'administer', run: (row) => editAutomation(row.settings.kind, row) },
  {
    letter: 'V',
    label: 'Last outcome',
    applies: ({ lastOutcome }) => lastOutcome !== null,
    run: ({ lastOutcome }) => lastOutcome ?? undefined,
  },
  {
    letter: 'G',
    label: 'Run now',
    needs: 'administer',
    applies: ({ settings }) => settings.kind === 'schedule',
    run: async ({ id }) => (await withProgress('Running the schedule', () => change(one.run.$post(byId(id))))).notice,
  },
  holding('H', 'Hold', true),
  holding('R', 'Release', false),
  {
    letter: 'D',
    label: 'Remove',
    needs: 'administer',
    removes: true,
    confirm: (rows) => ({
      title: `Remove ${rows.map(({ task }) => `“${task}”`).join(', ')}?`,
      body: 'What was done so far is kept. To stop for a while, hold instead.',
      action: 'Remove',
      grave: true,
    }),
    run: async ({ id }) => (await change(one.$delete(byId(id)))).notice,
  },
];

const commands: Command[] = [
  {
    name: 'SCHEDULE',
    label: 'Add a schedule',
    needs: 'administer',
    look: 'primary',
    run: () => editAutomation('schedule'),
  },
  { name: 'WATCH', label: 'Watch a folder', needs: 'administer', run: () => editAutomation('watch') },
  { name: 'RULE', label: 'Add a notice rule', needs: 'administer', run: () => editAutomation('rule') },
  { name: 'NOTICES', label: 'Notices', run: () => openPanel(<NoticeList />) },
  { name: 'MAIL', label: 'Mail server', needs: 'administer', run: editMailServer },
  { name: 'TEST', label: 'Test e-mail', needs: 'administer', run: testMailServer },
];

function runningText({ isRunning, isUnattended }: Result<typeof api.automation.$get>): string {
  if (!isRunning) return 'Nothing is running these at the moment. Press F5 to look again.';
  return isUnattended
    ? 'Running. “claimdesk run” keeps these going when this window is closed.'
    : 'Running while Claimdesk is open. To keep these going when it is closed, start “claimdesk run”.';
}

function Running() {
  const { data } = useLoaded(loadOverview);
  return data ? <Notice tone={data.isRunning ? 'good' : 'warning'}>{runningText(data)}</Notice> : null;
}

const load = async (query: ListQuery) => localPage((await loadOverview()).rows, columns, query);

export const AutomationList = () => (
  <ListPanel<Row>
    name="AUTOMATION"
    title="Automation"
    help="Schedules build, send and collect for a partner. Watch folders import the files that another program leaves. Rules tell you, on the desktop or by e-mail, of failures, rejections, payments, and passwords or certificates that expire. V beside a row says what happened last."
    commands={commands}
    load={load}
    columns={columns}
    keyOf={idOf}
    nameOf={({ task, settings }) => [task, settings.partner].filter(Boolean).join(' for ')}
    lineCommands={lineCommands}
    emptyNeeds="administer"
    empty={() =>
      'Nothing is automatic yet. Add a schedule, watch a folder, or add a notice rule that tells you of news.'
    }
  >
    <Running />
  </ListPanel>
);
