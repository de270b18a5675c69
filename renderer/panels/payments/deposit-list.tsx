import { displayDay } from '../../../shared/values/dates.ts';
import { displayAmount } from '../../../shared/values/money.ts';
import type { Column } from '../../frame/columns.tsx';
import { pickBySearch } from '../../frame/dialogs/pick-list.tsx';
import { ListPanel } from '../../frame/list/list-panel.tsx';
import { openPanel } from '../../frame/stack.ts';
import { api, byId, change, listQuery, read, type RowOf } from '../../state/api.ts';
import { amountColumn, column, idOf } from '../common/columns.ts';
import type { Payment } from './line-commands.ts';
import { PaymentList, paymentRows } from './payment-list.tsx';

const route = api.reconciling;

type Deposit = RowOf<typeof route.deposits.$get>;

const nameOf = ({ date, amount }: Deposit) => `the deposit of ${displayAmount(amount)} on ${displayDay(date)}`;

const columns: Column<Deposit>[] = [
  column('date', 'Date', { kind: 'day' }),
  amountColumn('amount', 'Bank', { width: 13 }),
  amountColumn('remitted', 'Payments', { width: 13 }),
  amountColumn('difference', 'Difference'),
  column('traces', 'Checks and EFTs'),
  column('note', 'Note'),
];

async function untickedPayments(filter: string) {
  const { rows } = await read(api.payments.$get({ query: { view: 'unticked', filter } }));
  return rows.map(({ id, trace, payer, amount }) => ({
    code: trace,
    text: `${displayAmount(amount)} from ${payer}`,
    value: id,
  }));
}

async function addPayment(deposit: Deposit) {
  const id = await pickBySearch(`Add which payment to ${nameOf(deposit)}?`, untickedPayments);
  return id === undefined ? id : (await change(route.tick.$post({ json: { ids: [id], deposit: deposit.id } }))).notice;
}

const openDeposit = (deposit: Deposit) =>
  openPanel(
    <ListPanel<Payment>
      name="DEPOSIT"
      title={`Payments in ${nameOf(deposit)}`}
      help="The payments that were ticked off against one line of the bank statement."
      load={(query) => read(api.payments.$get({ query: { ...listQuery(query), deposit: String(deposit.id) } }))}
      empty={() => 'Its last tick was undone, so the deposit is gone.'}
      {...paymentRows}
    />,
  );

export const DepositList = () => (
  <ListPanel<Deposit>
    name="DEPOSITS"
    title="Bank deposits"
    help="The deposits that payments were ticked off against. Difference is the bank’s amount less the payments: above zero, a payment may be missing; below, the bank credited less than the payers reported."
    commands={[
      { name: 'PAYMENTS', label: 'Payments to tick off', run: () => openPanel(<PaymentList view="unticked" />) },
    ]}
    load={(query) => read(route.deposits.$get({ query: listQuery(query) }))}
    columns={columns}
    keyOf={idOf}
    nameOf={nameOf}
    lineCommands={[
      { letter: 'V', label: 'View its payments', run: openDeposit },
      { letter: 'A', label: 'Add a payment', needs: 'work', run: addPayment },
      {
        letter: 'U',
        label: 'Undo',
        needs: 'work',
        removes: true,
        run: async ({ id }) => (await change(route.deposits[':id'].$delete(byId(id)))).notice,
      },
    ]}
    emptyNeeds="work"
    empty={() => 'No deposits yet. Open the payments to tick off, and type T beside those of one deposit.'}
  />
);
