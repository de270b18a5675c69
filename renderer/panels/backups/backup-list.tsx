import type { ListQuery } from '../../../shared/values/list.ts';
import { MEGABYTE } from '../../../shared/x12/limits.ts';
import type { Column } from '../../frame/columns.tsx';
import { withPrimary, type Command } from '../../frame/commands.ts';
import { Messages } from '../../frame/detail/sections.tsx';
import { useLoaded } from '../../frame/detail/use-loaded.ts';
import { confirm } from '../../frame/dialogs/confirm.tsx';
import type { LineCommand } from '../../frame/list/line-commands.ts';
import { ListPanel } from '../../frame/list/list-panel.tsx';
import { needing } from '../../frame/rights.ts';
import { openPanel } from '../../frame/stack.ts';
import { withProgress } from '../../frame/status.ts';
import { api, change, listQuery, read, type RowOf } from '../../state/api.ts';
import { column, idOf } from '../common/columns.ts';
import { backUpNow, editPlan } from './forms.tsx';
import { RestoreForm } from './restore-form.tsx';
import { Result } from './result.tsx';

type Backup = RowOf<typeof api.backups.$get>;

const columns: Column<Backup>[] = [
  column('at', 'When', { kind: 'moment' }),
  { heading: 'Kind', sort: 'kind', width: 9, value: ({ kind }) => (kind === 'daily' ? 'Daily' : 'On demand') },
  {
    heading: 'Result',
    sort: 'problem',
    width: 9,
    value: ({ problem }) => (problem ? { text: 'Failed', tone: 'bad' } : { text: 'Verified', tone: 'good' }),
  },
  {
    heading: 'MB',
    sort: 'size',
    kind: 'count',
    value: ({ size }) => (size === null ? '' : (size / MEGABYTE).toFixed(1)),
  },
  { heading: 'File', sort: 'path', value: ({ path, problem }) => problem?.short ?? path },
];

async function checkIntegrity() {
  const outcome = await withProgress('Checking the data', () => read(api.backups.check.$post()));
  const help = 'Reads every page and reference in the database, and compares each stored file with its checksum.';
  openPanel(<Result name="CHECK" title="Integrity check" help={help} outcome={outcome} />);
}

async function stopDaily() {
  const body = 'The backups that are there stay, but no more are made.';
  if (!(await confirm({ title: 'Stop the daily backups?', body, action: 'Stop them', grave: true }))) return;
  return (await change(api.backups.plan.$delete())).notice;
}

const commands = needing<Command>('administer', [
  { name: 'NOW', label: 'Back up now', run: backUpNow },
  { name: 'DAILY', label: 'Daily backups', run: editPlan },
  { name: 'STOP', label: 'Stop daily backups', run: stopDaily },
  { name: 'RESTORE', label: 'Restore a backup', run: () => openPanel(<RestoreForm />) },
  { name: 'CHECK', label: 'Integrity check', run: checkIntegrity },
]);

const lineCommands: LineCommand<Backup>[] = [
  {
    letter: 'R',
    label: 'Restore',
    needs: 'administer',
    applies: ({ problem }) => !problem,
    run: ({ path }) => openPanel(<RestoreForm path={path} />),
  },
  {
    letter: 'W',
    label: 'Why it failed',
    applies: ({ problem }) => problem !== null,
    run: ({ problem }) => problem ?? undefined,
  },
];

const load = (query: ListQuery) => read(api.backups.$get({ query: listQuery(query) }));

export function BackupList() {
  const { data: standing } = useLoaded(() => read(api.backups.plan.$get()));
  const fitting = commands.filter(({ name }) => name !== 'STOP' || standing?.plan !== null);
  return (
    <ListPanel<Backup>
      name="BACKUP"
      title="Backup"
      help="The backups of this office, the latest first. Each is one encrypted file, verified after writing, that opens on any computer with its passphrase or the recovery key."
      commands={withPrimary(fitting, standing?.notice.severity === 'info' ? 'NOW' : 'DAILY')}
      load={load}
      columns={columns}
      keyOf={idOf}
      nameOf={({ id }) => `backup ${id}`}
      lineCommands={lineCommands}
      emptyNeeds="administer"
      empty={() => 'No backup is on record yet. Choose Daily backups, or Back up now.'}
    >
      {standing && <Messages messages={[standing.notice]} />}
    </ListPanel>
  );
}
