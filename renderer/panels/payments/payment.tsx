import { displayDay } from '../../../shared/values/dates.ts';
import { displayAmount } from '../../../shared/values/money.ts';
import type { Column } from '../../frame/columns.tsx';
import { recordCommands, withMore } from '../../frame/detail/record-commands.ts';
import { Figures, Notice } from '../../frame/detail/sections.tsx';
import { rawCommand } from '../../frame/detail/text-panel.tsx';
import { useLoaded } from '../../frame/detail/use-loaded.ts';
import { ListPanel } from '../../frame/list/list-panel.tsx';
import { openPanel, useLayer } from '../../frame/stack.ts';
import { api, byId, listQuery, read } from '../../state/api.ts';
import { balanceChip, claimChips } from '../common/chips.ts';
import { amountColumn, column, idOf } from '../common/columns.ts';
import { openFileText } from '../inbox/file-detail.tsx';
import { paymentCommands } from './line-commands.ts';
import { adjustmentsCommand, detailsCommand, loadPayment, type PaymentDetail } from './payment-details.tsx';
import { forwardingNote, openRemittedClaim, type Remitted, remittedClaimCommands } from './remitted-claim.tsx';

const matchNotes = { open: 'Unmatched', aside: 'Not ours', linked: 'Linked by hand' };

/** Nearly every claim has the contract's discount, so its words come last. */
const isRoutine = ({ code }: Remitted['reasons'][number]) => code === 'CO-45';

function noteOf({ answerState, isCorrection, forwardedTo, gap, lines, reasons }: Remitted): string {
  return [
    answerState && matchNotes[answerState],
    gap !== 0 && `Gap of ${displayAmount(gap)}`,
    gap === 0 && lines.some((line) => line.gap !== 0) && 'Gap in a line',
    isCorrection && 'Correction',
    forwardingNote(forwardedTo),
    // The codes come first, because a narrow window shows little more.
    reasons.map(({ code }) => code).join(' '),
    ...reasons.toSorted((one, other) => Number(isRoutine(one)) - Number(isRoutine(other))).map(({ text }) => text),
  ]
    .filter(Boolean)
    .join('; ');
}

const columns: Column<Remitted>[] = [
  column('claimId', 'Claim', { width: 10 }),
  column('patientName', 'Patient', { width: 20 }),
  { heading: 'Outcome', width: 9, value: ({ status }) => claimChips[status] },
  amountColumn('charged', 'Charged'),
  amountColumn('paid', 'Paid'),
  amountColumn('patientResponsibility', 'Owed', { width: 9 }),
  { heading: 'Notes', value: noteOf },
];

// A correction replaces the payment, so it is offered on the list, which outlasts that.
const ownCommands = () => paymentCommands.filter(({ name }) => name !== 'CORRECT');

function PaymentPanel({ first }: { first: PaymentDetail }) {
  const { close } = useLayer();
  const { data: payment = first } = useLoaded(() => loadPayment(first.id));
  const { id, method, date } = payment;
  return (
    <ListPanel<Remitted>
      name="PAYMENT"
      title={`Payment ${payment.trace} · ${payment.payer}`}
      chip={balanceChip(payment.balanced)}
      help="One payment and the claims in it. The amount should equal the claims paid plus the provider adjustments. Owed is the patient’s share. Open a claim for its lines."
      commands={withMore([
        ...(payment.adjustments.length > 0 ? [adjustmentsCommand(id)] : []),
        detailsCommand(id),
        ...recordCommands(ownCommands(), payment, close),
        rawCommand(() => openFileText(payment.file)),
      ])}
      load={(query) => read(api.payments[':id'].claims.$get({ ...byId(id), query: listQuery(query) }))}
      columns={columns}
      keyOf={idOf}
      nameOf={({ claimId }) => `claim ${claimId}`}
      lineCommands={[
        { letter: 'V', label: 'View its lines', run: (row) => openRemittedClaim(row.id) },
        ...remittedClaimCommands(),
      ]}
      empty={() => 'This payment has no claims. Its provider adjustments, if it has any, explain the amount.'}
    >
      <Figures
        figures={[
          ['Claims paid', payment.claimsPaid, 'amount'],
          ['Provider adjustments', -payment.providerAdjustments, 'amount'],
          [[method, date && displayDay(date)].filter(Boolean).join(', ') || 'Amount', payment.amount, 'amount'],
          ['Gap', payment.gap || null, 'amount'],
          ['Deposited', payment.depositedOn, 'day'],
        ]}
      />
      {!payment.balanced && (
        <Notice tone="warning">
          The payer’s amounts do not add up {payment.gap === 0 ? 'within a claim; Notes shows which' : 'to the payment'}
          . It is posted as written. Ask the payer about the gap.
        </Notice>
      )}
    </ListPanel>
  );
}

export const openPayment = async (id: number) => openPanel(<PaymentPanel first={await loadPayment(id)} />);
