import { contentsHeading, holdsClaims } from '../../../shared/partners/contents.ts';
import type { ListQuery } from '../../../shared/values/list.ts';
import type { Column } from '../../frame/columns.tsx';
import { withPrimary } from '../../frame/commands.ts';
import { useLoaded } from '../../frame/detail/use-loaded.ts';
import { ListPanel } from '../../frame/list/list-panel.tsx';
import { openPanel } from '../../frame/stack.ts';
import { api, listQuery, read } from '../../state/api.ts';
import { column, idOf, modeColumn } from '../common/columns.ts';
import { nextStep } from '../home/next-step.ts';
import { QueueList } from '../queue/queue-list.tsx';
import { batchChip, type Batch } from './batch.ts';
import { collectCommand, previewCommand, sendCommand } from './commands.tsx';
import { batchLineCommands } from './line-commands.tsx';

const columns: Column<Batch>[] = [
  column('fileName', 'File'),
  column('partner', 'Partner', { width: 8 }),
  column('builtAt', 'Built', { kind: 'moment' }),
  column('itemCount', 'Items', { kind: 'count', width: 5 }),
  {
    heading: 'Kind',
    sort: 'type',
    width: 10,
    extra: true,
    value: contentsHeading,
  },
  {
    heading: 'Charged',
    sort: 'charged',
    kind: 'amount',
    width: 11,
    value: (batch) => (holdsClaims(batch) ? batch.charged : null),
  },
  { heading: 'State', sort: 'state', width: 9, value: batchChip },
  { heading: 'Problem', extra: true, value: ({ problem, overdue }) => (problem ?? overdue)?.short },
  modeColumn,
];

const onlyIn = {
  all: {},
  waiting: { group: 'sendable' },
  'in-doubt': { state: 'in-doubt' },
  overdue: { overdue: 'true' },
  done: { state: 'done' },
} as const;

type View = keyof typeof onlyIn;

const load = (query: ListQuery, view: View) =>
  read(api.batches.$get({ query: { ...listQuery(query), ...onlyIn[view] } }));

const emptyViews: Partial<Record<View, string>> = {
  'in-doubt': 'No batch is in doubt.',
  overdue: 'No answer is overdue.',
};

const queueCommand = { name: 'QUEUE', label: 'Queue', run: () => openPanel(<QueueList />) };

export function BatchList({ view }: { view?: View }) {
  const { data: overview } = useLoaded(() => read(api.overview.$get()));
  return (
    <ListPanel<Batch, View>
      name="BATCHES"
      title="Batches and transfers"
      help="Each batch is one file for a partner. Preview and build it, send it, then collect the answers. One that is waiting can be undone. One that is in doubt is never sent again until an acknowledgment or a person settles it."
      commands={withPrimary(
        [previewCommand, sendCommand, collectCommand, queueCommand],
        overview && nextStep(overview),
      )}
      views={[
        { id: 'all', label: 'All' },
        { id: 'waiting', label: 'Waiting', count: overview?.batchesWaiting },
        { id: 'in-doubt', label: 'In doubt', count: overview?.batchesInDoubt, tone: 'bad' },
        { id: 'overdue', label: 'Overdue', count: overview?.batchesOverdue, tone: 'warning' },
        { id: 'done', label: 'Delivered' },
      ]}
      firstView={view}
      load={load}
      columns={columns}
      keyOf={idOf}
      nameOf={({ fileName }) => `batch ${fileName}`}
      lineCommands={batchLineCommands}
      emptyNeeds="work"
      empty={(id) => emptyViews[id] ?? 'No batches here. Preview a batch of what is ready, then build and send it.'}
    />
  );
}
