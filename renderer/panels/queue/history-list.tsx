import type { ListQuery } from '../../../shared/values/list.ts';
import type { Column } from '../../frame/columns.tsx';
import { ListPanel } from '../../frame/list/list-panel.tsx';
import { openPanel } from '../../frame/stack.ts';
import { api, listQuery, read } from '../../state/api.ts';
import { column, idOf } from '../common/columns.ts';
import { type Attempt, AttemptDetail, attemptCommands, completionChip } from './attempt-detail.tsx';

const columns: Column<Attempt>[] = [
  column('startedAt', 'Started', { kind: 'moment' }),
  column('partner', 'Partner', { width: 8 }),
  { heading: 'Way', sort: 'direction', width: 3, value: ({ direction }) => (direction === 'send' ? 'Out' : 'In') },
  { heading: 'File', sort: 'fileName', width: 31, value: ({ fileName }) => fileName ?? '(no file)' },
  column('bytes', 'Bytes', { kind: 'count', width: 10, extra: true }),
  { heading: 'Code', sort: 'code', width: 13, value: completionChip },
  { heading: 'Result', value: ({ message }) => message?.short },
];

const views = {
  all: {},
  send: { direction: 'send' },
  collect: { direction: 'collect' },
  troubled: { troubled: 'true' },
} as const;

type View = keyof typeof views;

export function HistoryList({ batch }: { batch?: { id: number; fileName: string } }) {
  const load = (query: ListQuery, view: View) =>
    read(api.queue.history.$get({ query: { ...listQuery(query), ...views[view], batch: batch?.id.toString() } }));
  return (
    <ListPanel<Attempt, View>
      name="TRANSFERS"
      title={batch ? `Transfers of ${batch.fileName}` : 'Transfer history'}
      help="Every attempt to send a file, and every collection. FILTER finds a file, partner, day, checksum, receipt or message. Code 0 is done; 4, not confirmed when the attempt ended; 8, failed; 16, refused. View one for its steps, and save its log for the partner’s help desk."
      views={[
        { id: 'all', label: 'All' },
        { id: 'send', label: 'Sent' },
        { id: 'collect', label: 'Collected' },
        { id: 'troubled', label: 'With trouble' },
      ]}
      load={load}
      columns={columns}
      keyOf={idOf}
      nameOf={({ id }) => `transfer ${id}`}
      lineCommands={[
        { letter: 'V', label: 'View', run: ({ id }) => openPanel(<AttemptDetail id={id} />) },
        ...attemptCommands,
      ]}
      empty={() => 'No transfers here. Each send and each collection adds a line.'}
    />
  );
}
