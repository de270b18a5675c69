import type { Column } from '../../frame/columns.tsx';
import { type Detail, DetailPanel } from '../../frame/detail/detail-panel.tsx';
import { recordCommands } from '../../frame/detail/record-commands.ts';
import { Columns, Figures, Notice, Section, Table } from '../../frame/detail/sections.tsx';
import { openText, rawCommand } from '../../frame/detail/text-panel.tsx';
import type { LineCommand } from '../../frame/list/line-commands.ts';
import { openPanel, useLayer } from '../../frame/stack.ts';
import { api, byId, read, type Result, type RowOf } from '../../state/api.ts';
import { openClaim } from '../claims/claim-detail.tsx';
import { claimChips } from '../common/chips.ts';
import { amountColumn, column } from '../common/columns.ts';
import { remittedClaimReportCommands } from '../reports/commands.ts';
import { openCandidates, reopenAnswers } from './link.tsx';
import { Particulars } from './particulars.tsx';
import { openPayment } from './payment.tsx';
import { RemittedLines } from './remitted-lines.tsx';

export type Remitted = RowOf<(typeof api.payments)[':id']['claims']['$get']>;

const route = api['remitted-claims'][':id'];

export const forwardingNote = (forwardedTo: string | undefined) =>
  forwardedTo !== undefined && `Forwarded to ${forwardedTo || 'the next payer'}`;

export const remittedClaimCommands = (): LineCommand<Remitted>[] => [
  {
    letter: 'O',
    name: 'CLAIM',
    label: 'Open our claim',
    applies: ({ claim }) => claim !== null,
    run: ({ claim }) => openClaim(claim ?? 0),
  },
  {
    letter: 'L',
    name: 'LINK',
    label: 'Link to a claim',
    needs: 'work',
    applies: ({ answerState }) => answerState === 'open',
    run: ({ answer, patientName, ...said }) => openCandidates({ ...said, id: answer ?? 0, patient: patientName }),
  },
  {
    letter: 'U',
    name: 'UNLINK',
    label: 'Undo the link',
    needs: 'work',
    applies: ({ answerState }) => answerState === 'linked',
    run: ({ answer }) => reopenAnswers([{ id: answer ?? 0 }]),
  },
  ...remittedClaimReportCommands,
];

const decisionColumns: Column<Remitted>[] = [
  column('date', 'Date', { kind: 'day' }),
  column('trace', 'Payment'),
  {
    heading: 'Decision',
    value: ({ outcome, isCorrection }) => `${outcome.text}${isCorrection ? ' (correction)' : ''}`,
  },
  amountColumn('charged', 'Charged'),
  amountColumn('paid', 'Paid'),
  amountColumn('patientResponsibility', 'Owed'),
];

function noticesOf({ answerState, status, isCorrection, forwardedTo }: Remitted): string[] {
  return [
    answerState === 'open' && 'This was not matched to a claim sent from here, so it has changed none.',
    answerState === 'aside' && 'This was set aside as not ours.',
    status === 'reversed' &&
      'This takes back an earlier decision. A correction may follow, in this payment or another.',
    isCorrection && 'This replaces a decision that the payer reversed.',
    forwardedTo !== undefined && `${forwardingNote(forwardedTo)}, so it needs no secondary claim from here.`,
  ].flatMap((words) => words || []);
}

const viewOf = (remitted: Result<typeof route.$get>, close: () => void): Detail => ({
  title: `Claim ${remitted.claimId} on payment ${remitted.trace}`,
  chip: claimChips[remitted.status],
  commands: [
    ...recordCommands(remittedClaimCommands(), remitted, close),
    { name: 'PAYMENT', label: 'Whole payment', run: () => openPayment(remitted.payment) },
    rawCommand(() =>
      openText(() => Promise.resolve({ title: `Segments about claim ${remitted.claimId}`, lines: remitted.segments })),
    ),
  ],
  body: (
    <>
      {noticesOf(remitted).map((words) => (
        <Notice key={words}>{words}</Notice>
      ))}
      <Figures
        figures={[
          ['Charged', remitted.charged, 'amount'],
          ['Paid', remitted.paid, 'amount'],
          ['Patient owes', remitted.patientResponsibility, 'amount'],
          ['Gap', remitted.gap || null, 'amount'],
        ]}
      />
      <RemittedLines title="Lines" claim={remitted} />
      {remitted.decisions.length > 1 && (
        <Section title="Every decision on this claim">
          <Table label="Every decision on this claim" columns={decisionColumns} rows={remitted.decisions} />
        </Section>
      )}
      <Columns>
        <Particulars
          title="As the payer has it"
          facts={[
            ['Outcome', remitted.outcome.text],
            ['Patient', remitted.patientName],
            ['Member id', remitted.memberId],
            ['Payer', remitted.payer],
            ['Payer’s claim number', remitted.payerClaimId],
            ['Payment date', remitted.date, 'day'],
          ]}
          particulars={remitted.particulars.filter(({ amount }) => amount === undefined)}
        />
        <Particulars
          title="Other amounts"
          particulars={remitted.particulars.filter(({ amount }) => amount !== undefined)}
        />
      </Columns>
    </>
  ),
});

function RemittedClaimPanel({ id }: { id: number }) {
  const { close } = useLayer();
  return (
    <DetailPanel
      name="REMITTANCE"
      help="What one payment says about one claim, line by line. Each charge is what was paid plus its adjustments; anything left over is shown as a gap. Other amounts, such as interest or a hospital’s DRG payment, explain and are no part of that sum."
      load={() => read(route.$get(byId(id)))}
      view={(remitted) => viewOf(remitted, close)}
    />
  );
}

export const openRemittedClaim = (id: number) => openPanel(<RemittedClaimPanel id={id} />);
