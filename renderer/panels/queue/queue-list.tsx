import type { ListQuery } from '../../../shared/values/list.ts';
import { type Column, displayMoment } from '../../frame/columns.tsx';
import { withPrimary } from '../../frame/commands.ts';
import { useLoaded } from '../../frame/detail/use-loaded.ts';
import { ListPanel } from '../../frame/list/list-panel.tsx';
import { openPanel } from '../../frame/stack.ts';
import { api, listQuery, read, type RowOf } from '../../state/api.ts';
import { batchChip } from '../batches/batch.ts';
import { previewCommand, sendCommand } from '../batches/commands.tsx';
import { transferCommands } from '../batches/line-commands.tsx';
import { column, idOf, modeColumn } from '../common/columns.ts';
import { nextStep } from '../home/next-step.ts';
import { HistoryList } from './history-list.tsx';

type Transfer = RowOf<typeof api.queue.$get>;

const pauseWords = {
  portal: 'Send saves it; upload it by hand',
  refused: 'Paused: the last login was refused',
  window: 'Outside the partner’s send windows',
};

/** What happens next, and why. */
function nextOf({ state, channel, dueAt, startAt, pause, problem, percent }: Transfer): string | undefined {
  if (state === 'held') return 'Release it when it may go';
  if (state === 'failed' || state === 'in-doubt') return problem?.short;
  if (state === 'running') {
    if (!dueAt) return percent === null ? undefined : `${percent}% sent`;
    return channel === 'portal' ? 'Upload it, then settle it' : `Receipt due by ${displayMoment(dueAt)}`;
  }
  if (pause) return pauseWords[pause];
  if (dueAt) return `Again ${displayMoment(dueAt)}. ${problem?.short ?? ''}`;
  return startAt ? `Starts ${displayMoment(startAt)}` : 'Goes with the next send';
}

const columns: Column<Transfer>[] = [
  column('fileName', 'File', { width: 31 }),
  column('partner', 'Partner', { width: 8 }),
  column('priority', 'Pri', { kind: 'count', width: 3 }),
  { heading: 'State', sort: 'state', width: 9, value: batchChip },
  column('attempts', 'Tries', { kind: 'count', width: 5, extra: true }),
  { heading: 'Next', sort: 'dueAt', value: nextOf },
  modeColumn,
];

type View = Transfer['state'];

const load = (query: ListQuery, view: View | 'all') =>
  read(api.queue.$get({ query: { ...listQuery(query), state: view === 'all' ? undefined : view } }));

export function QueueList({ view }: { view?: View }) {
  const { data: overview } = useLoaded(() => read(api.overview.$get()));
  return (
    <ListPanel<Transfer, View>
      name="QUEUE"
      title="Transfer queue"
      help="Every batch that is not yet delivered, in the order that it would go. While Claimdesk is open it sends those with a start time, and retries those that could not get through, within the partner’s send windows. A held, failed or in-doubt batch waits for you."
      commands={withPrimary(
        [previewCommand, sendCommand, { name: 'HISTORY', label: 'History', run: () => openPanel(<HistoryList />) }],
        overview && nextStep(overview),
      )}
      views={[
        { id: 'all', label: 'All' },
        { id: 'waiting', label: 'Waiting' },
        { id: 'running', label: 'Under way' },
        { id: 'retry', label: 'Retrying' },
        { id: 'held', label: 'Held', count: overview?.batchesHeld, tone: 'warning' },
        { id: 'failed', label: 'Failed', count: overview?.batchesFailed, tone: 'bad' },
        { id: 'in-doubt', label: 'In doubt', count: overview?.batchesInDoubt, tone: 'bad' },
      ]}
      firstView={view}
      load={load}
      columns={columns}
      keyOf={idOf}
      nameOf={({ fileName }) => `batch ${fileName}`}
      lineCommands={transferCommands}
      emptyNeeds="work"
      empty={(id) =>
        id === 'all'
          ? 'The queue is empty. Preview and build a batch, or see the history for what has gone.'
          : 'No batches here.'
      }
    />
  );
}
