import type { Chip } from '../../frame/chip.tsx';
import type { Column } from '../../frame/columns.tsx';
import { Figures } from '../../frame/detail/sections.tsx';
import { useLoaded } from '../../frame/detail/use-loaded.ts';
import type { LineCommand } from '../../frame/list/line-commands.ts';
import { ListPanel } from '../../frame/list/list-panel.tsx';
import { openPanel } from '../../frame/stack.ts';
import { api, listQuery, read } from '../../state/api.ts';
import { collectCommand } from '../batches/commands.tsx';
import { balanceChip } from '../common/chips.ts';
import { amountColumn, column, idOf } from '../common/columns.ts';
import { downloadFile } from '../inbox/download.ts';
import { openFileText } from '../inbox/file-detail.tsx';
import { DepositList } from './deposit-list.tsx';
import { type Payment, paymentCommands } from './line-commands.ts';
import { keyPaper } from './paper-form.tsx';
import { openPayment } from './payment.tsx';
import { UnmatchedList } from './unmatched-list.tsx';

type View = 'unticked' | 'unbalanced' | 'keyed';

const notYet: Chip = { text: 'Not yet', tone: 'neutral' };

const columns: Column<Payment>[] = [
  column('trace', 'Check or EFT', { width: 15 }),
  column('date', 'Date', { kind: 'day' }),
  column('payer', 'Payer'),
  column('payee', 'Payee', { extra: true }),
  column('method', 'Method', { width: 14, extra: true }),
  column('claimCount', 'Claims', { kind: 'count' }),
  amountColumn('amount', 'Amount', { width: 10 }),
  { heading: 'Balance', sort: 'balanced', width: 9, value: ({ balanced }) => balanceChip(balanced) },
  {
    heading: 'Deposited',
    sort: 'depositedOn',
    kind: 'day',
    value: ({ depositedOn, amount }) => depositedOn ?? (amount === 0 ? null : notYet),
  },
];

const lineCommands: LineCommand<Payment>[] = [
  { letter: 'V', label: 'View', run: ({ id }) => openPayment(id) },
  ...paymentCommands,
  { letter: 'X', label: 'Raw X12', run: ({ file }) => openFileText(file) },
  { letter: 'G', label: 'Download', rare: true, run: ({ file, fileName }) => downloadFile(file, fileName) },
];

/** What every list of payments has. */
export const paymentRows = { columns, lineCommands, keyOf: idOf, nameOf: ({ trace }: Payment) => `payment ${trace}` };

const whenEmpty: Record<View | 'all', string> = {
  all: 'No payments yet. Collect the mailbox, drop a remittance file on this window, or key one from paper.',
  unticked: 'Every payment is ticked off against a deposit.',
  unbalanced: 'Every payment adds up.',
  keyed: 'No payment has been keyed from paper. Type KEY to key one.',
};

export function PaymentList({ view }: { view?: View }) {
  const tallies = useLoaded(() => read(api.overview.$get())).data?.payments;
  return (
    <ListPanel<Payment, View>
      name="PAYMENTS"
      title="Payments"
      help="Every check and bank transfer that a payer has reported. Open one for its claims, and a claim for its lines. A payment whose amounts do not add up is posted all the same, and shows its gap. Type T beside every payment of one bank deposit to tick them off together."
      commands={[
        collectCommand,
        { name: 'KEY', label: 'Key from paper', needs: 'work', run: () => keyPaper() },
        { name: 'DEPOSITS', label: 'Deposits', run: () => openPanel(<DepositList />) },
        { name: 'UNMATCHED', label: 'Unmatched answers', run: () => openPanel(<UnmatchedList />) },
      ]}
      views={[
        { id: 'all', label: 'All' },
        { id: 'unticked', label: 'Not ticked off', count: tallies?.unticked.count },
        { id: 'unbalanced', label: 'With a gap', count: tallies?.unbalanced },
        { id: 'keyed', label: 'Keyed' },
      ]}
      firstView={view}
      load={(query, shown) => read(api.payments.$get({ query: { ...listQuery(query), view: shown } }))}
      emptyNeeds="work"
      empty={(shown) => whenEmpty[shown]}
      {...paymentRows}
    >
      <Figures
        figures={[
          ['Received', tallies?.amount ?? 0, 'amount'],
          ['Not ticked off', tallies?.unticked.amount ?? 0, 'amount'],
        ]}
      />
    </ListPanel>
  );
}
