import type { Finding } from '../../../shared/messages/finding.ts';
import type { Mode } from '../../../shared/partners/profile.ts';
import { type StateGroup, stateIsIn, type TransferState } from '../../../shared/transfers/states.ts';
import type { ListQuery, Page } from '../../../shared/values/list.ts';
import type { Cents } from '../../../shared/values/money.ts';
import { type Listing, mapPage, pageOf, rowOf, shownAmount } from '../../store/listing.ts';
import { listed, type Json, parsed } from '../../store/store.ts';
import { found, type Workspace } from '../workspace.ts';
import { overdueBatches } from './overdue.ts';

interface Row {
  id: number;
  file: number;
  fileName: string;
  partner: string;
  /** `837P` or `270`. */
  type: string;
  mode: Mode;
  itemCount: number;
  charged: Cents;
  builtAt: string;
  state: TransferState;
  changedAt: string;
  attempts: number;
  /** 1 goes first. */
  priority: number;
  startAt: string | null;
  /** The next retry, or the end of the wait for a receipt. */
  dueAt: string | null;
  /** How much of it has left, while a slow upload runs. */
  percent: number | null;
  channel: string;
  /** Why the last attempt failed. */
  problem: Json<Finding> | null;
  /** What the partner's TA1, 999, 997 or 824 said of the file. */
  acknowledgment: 'accepted' | 'rejected' | null;
}

/** A join would be made for every batch, also while counting and sorting. */
const fileName = '(SELECT name FROM files WHERE id = b.file)';

const batches: Listing<Row> = {
  from: 'batches b JOIN transfers t ON t.batch = b.id',
  columns: {
    id: 'b.id',
    file: 'b.file',
    fileName,
    partner: 'b.partner_id',
    type: 'b.type',
    mode: 'b.mode',
    itemCount: 'b.item_count',
    charged: 'b.charged',
    builtAt: 'b.built_at',
    state: 't.state',
    changedAt: 't.changed_at',
    attempts: 't.attempts',
    priority: 't.priority',
    startAt: 't.start_at',
    dueAt: 't.due_at',
    percent: 't.percent',
    channel: `(SELECT profile ->> '$.channel.type' FROM partners WHERE id = b.partner_id)`,
    problem: 't.problem',
    acknowledgment: 'b.acknowledgment',
  },
  searched: [fileName, 'b.partner_id, b.type, b.mode, t.state, b.acknowledgment', shownAmount('b.charged')],
  order: 'b.id DESC',
  key: 'b.id',
};

const shown = (row: Row) => ({
  ...row,
  problem: row.problem === null ? null : parsed(row.problem),
  /** It has left, or was saved for a portal, and word of its arrival is awaited. */
  awaitsReceipt: row.state === 'running' && row.dueAt !== null,
});

export type BatchRow = ReturnType<typeof shown>;

export interface BatchQuery extends ListQuery {
  partner?: string;
  state?: TransferState;
  group?: StateGroup;
  fileName?: string;
  /** Only those with an overdue answer. */
  overdue?: boolean;
}

export type ListedBatch = BatchRow & { overdue: Finding | null };

export function listBatches(workspace: Workspace, query: BatchQuery): Page<ListedBatch> {
  const overdue =
    (query.group ?? query.state ?? 'done') === 'done' ? overdueBatches(workspace) : new Map<number, Finding>();
  const page = pageOf(
    workspace.store,
    query.group ? { ...batches, order: 't.priority, b.id' } : batches,
    query,
    [query.group ? stateIsIn(query.group) : `t.state <> 'cancelled'`],
    ['b.partner_id = ?', query.partner],
    ['t.state = ?', query.state],
    [`${fileName} = ?`, query.fileName],
    [`b.id IN ${listed}`, query.overdue ? JSON.stringify([...overdue.keys()]) : undefined],
  );
  return mapPage(page, (row) => ({ ...shown(row), overdue: overdue.get(row.id) ?? null }));
}

export const batchRow = ({ store }: Workspace, id: number): BatchRow =>
  shown(found(rowOf(store, batches, ['b.id = ?', id]), 'batch'));
