import { statusOutcomes } from '../../../shared/claim-status/report.ts';
import type { Chip, Tone } from '../../frame/chip.tsx';
import type { Column } from '../../frame/columns.tsx';
import { Notice } from '../../frame/detail/sections.tsx';
import { useLoaded } from '../../frame/detail/use-loaded.ts';
import type { LineCommand } from '../../frame/list/line-commands.ts';
import { ListPanel } from '../../frame/list/list-panel.tsx';
import { api, byId, change, listQuery, read, type RowOf } from '../../state/api.ts';
import { collectCommand, previewCommand } from '../batches/commands.tsx';
import { openClaim } from '../claims/claim-detail.tsx';
import { column, idOf, reasonText } from '../common/columns.ts';
import { askAbout, askAllCommand, sendStatusCommand } from './ask.ts';

const route = api['claim-status'];

type Inquiry = RowOf<typeof route.$get>;
type View = 'attention' | 'ready' | 'waiting' | 'answered';

const labels: Record<Inquiry['status'], { label: string }> = {
  ready: { label: 'Ready' },
  batched: { label: 'Batched' },
  sent: { label: 'Asked' },
  rejected: { label: 'Not asked' },
  ...statusOutcomes,
};

const tones: Partial<Record<Inquiry['status'], Tone>> = { ready: 'info', paid: 'good', denied: 'bad', returned: 'bad' };

const chipOf = ({ status, needsPerson }: Inquiry): Chip => ({
  text: labels[status].label,
  tone: needsPerson ? 'bad' : (tones[status] ?? 'neutral'),
});

const columns: Column<Inquiry>[] = [
  column('claimId', 'Claim', { width: 10 }),
  column('patient', 'Patient', { width: 18 }),
  column('payerName', 'Payer', { width: 20, extra: true }),
  column('serviceDate', 'Service', { kind: 'day' }),
  { heading: 'Status', sort: 'status', width: 13, value: chipOf },
  {
    heading: 'Answer',
    value: ({ answer, reasons }) => [answer, ...reasons.map(reasonText)].filter(Boolean).join('. '),
  },
  column('askedAt', 'Asked', { kind: 'moment', extra: true }),
];

const lineCommands: LineCommand<Inquiry>[] = [
  { letter: 'V', label: 'View the claim', run: ({ claim }) => openClaim(claim) },
  {
    letter: 'Q',
    label: 'Ask again',
    needs: 'work',
    applies: ({ status }) => status !== 'ready' && status !== 'batched',
    run: ({ claim }) => askAbout([claim]),
  },
  {
    letter: 'A',
    label: 'Resend the claim',
    needs: 'work',
    applies: ({ status, needsPerson }) => status === 'lost' && needsPerson,
    confirm: (inquiries) => ({
      title: `Send claim ${inquiries.map(({ claimId }) => claimId).join(', ')} again?`,
      body: 'A payer may not find a claim in its first days. If it has the claim after all, it will deny this one as a duplicate.',
      action: 'Send again',
      grave: true,
    }),
    run: async ({ id }) => (await change(route[':id'].resend.$post(byId(id)))).notice,
  },
  {
    letter: 'D',
    label: 'Withdraw',
    needs: 'work',
    applies: ({ status }) => status === 'ready',
    run: async ({ id }) => (await change(route[':id'].$delete(byId(id)))).notice,
  },
];

export const StatusList = ({ view, batch }: { view?: View; batch?: number }) => (
  <ListPanel<Inquiry, View>
    name="STATUS"
    title={batch ? 'Status inquiries in the batch' : 'Claim status'}
    help="Questions to payers about claims that they have, and the answers. ASK readies one for every claim that is sent and not decided; Q beside a claim readies one for it. They go with the next batch, or with NOW; a partner with a real-time connection answers Q at once. An answer is news: money is posted only from a remittance."
    commands={[askAllCommand, sendStatusCommand, previewCommand, collectCommand]}
    views={[
      { id: 'all', label: 'All' },
      { id: 'attention', label: 'Needs you' },
      { id: 'ready', label: 'Ready' },
      { id: 'waiting', label: 'Waiting' },
      { id: 'answered', label: 'Answered' },
    ]}
    firstView={view}
    load={(query, id) => read(route.$get({ query: { ...listQuery(query), view: id, batch: batch?.toString() } }))}
    columns={columns}
    keyOf={idOf}
    nameOf={({ claimId }) => `the inquiry about claim ${claimId}`}
    lineCommands={lineCommands}
    emptyNeeds="work"
    empty={() => 'No inquiries here. Ask about all unanswered claims, or type Q beside a claim.'}
  />
);

/** What a claim's latest inquiry asks of the clerk, or that it has yet to go. */
export function StatusNotice({ claim }: { claim: number }) {
  const { data } = useLoaded(() => read(route.$get({ query: { claim: String(claim), limit: '1' } })));
  const [latest] = data?.rows ?? [];
  if (latest?.status === 'ready') return <Notice>A status inquiry goes in the next batch.</Notice>;
  if (!latest?.needsPerson) return null;
  const { answer, reasons, remedy, status } = latest;
  return (
    <Notice tone="bad">
      {[answer, ...reasons.map(reasonText), remedy].filter(Boolean).join('. ')}
      {status === 'lost' && ' To send it again, type A beside it in Claim status (=4.2).'}
    </Notice>
  );
}
