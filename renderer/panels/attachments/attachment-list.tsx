import { mostAttachmentMegabytes } from '../../../shared/attachments/formats.ts';
import { attachmentKinds } from '../../../shared/guides/codes/index.ts';
import type { Chip } from '../../frame/chip.tsx';
import type { Column } from '../../frame/columns.tsx';
import type { Command } from '../../frame/commands.ts';
import { Section, Table } from '../../frame/detail/sections.tsx';
import { useLoaded } from '../../frame/detail/use-loaded.ts';
import type { LineCommand } from '../../frame/list/line-commands.ts';
import { ListPanel } from '../../frame/list/list-panel.tsx';
import { openPanel } from '../../frame/stack.ts';
import { api, byId, change, listQuery, read, type RowOf } from '../../state/api.ts';
import { collectCommand, previewCommand } from '../batches/commands.tsx';
import { openClaim } from '../claims/claim-detail.tsx';
import { column, idOf, reasonText } from '../common/columns.ts';
import { save } from '../inbox/download.ts';
import { attachTo } from './attach.ts';

const route = api.attachments[':id'];

type Attachment = RowOf<typeof api.attachments.$get>;

const chips: Record<Attachment['status'], Chip> = {
  waiting: { text: 'With claim', tone: 'info' },
  ready: { text: 'Ready', tone: 'info' },
  batched: { text: 'Batched', tone: 'neutral' },
  sent: { text: 'Sent', tone: 'neutral' },
  accepted: { text: 'Accepted', tone: 'good' },
  rejected: { text: 'Rejected', tone: 'bad' },
};

const noteOf = ({ kind, format, size, reasons }: Attachment) =>
  reasons.length > 0
    ? reasons.map(reasonText).join(' ')
    : `${attachmentKinds[kind] ?? kind}, ${format}, ${Math.ceil(size / 1024).toLocaleString('en-US')} KB`;

const ownColumns: Column<Attachment>[] = [
  column('name', 'File', { width: 22 }),
  column('control', 'Control number', { width: 17 }),
  { heading: 'Status', sort: 'status', width: 11, value: ({ status }) => chips[status] },
  { heading: 'What, or why not', value: noteOf },
];

const columns: Column<Attachment>[] = [
  column('claimId', 'Claim', { width: 10 }),
  column('patient', 'Patient', { width: 18, extra: true }),
  ...ownColumns,
];

const lineCommands: LineCommand<Attachment>[] = [
  { letter: 'V', label: 'View the claim', run: ({ claim }) => openClaim(claim) },
  { letter: 'G', label: 'Download', run: ({ id, name }) => save(name, route.content.$get(byId(id))) },
  {
    letter: 'A',
    label: 'Resend',
    needs: 'work',
    applies: ({ status }) => status === 'rejected',
    run: async ({ id }) => (await change(route.resend.$post(byId(id)))).notice,
  },
  {
    letter: 'D',
    label: 'Remove',
    needs: 'work',
    applies: ({ isRemovable }) => isRemovable,
    confirm: (attachments) => ({
      title: `Remove ${attachments.map(({ name }) => name).join(', ')}?`,
      body: 'Claimdesk’s copy is deleted. The file that you attached it from is not touched.',
      action: 'Remove',
      grave: true,
    }),
    run: async ({ id }) => (await change(route.$delete(byId(id)))).notice,
  },
];

interface Scope {
  claim?: { id: number; claimId: string };
  batch?: number;
  view?: 'rejected';
}

const attachCommand = (claim: { id: number }): Command => ({
  name: 'ATTACH',
  label: 'Attach a file',
  needs: 'work',
  look: 'primary',
  run: () => attachTo(claim),
});

export const AttachmentList = ({ claim, batch, view }: Scope) => (
  <ListPanel<Attachment, 'waiting' | 'rejected'>
    name="ATTACH"
    title={claim ? `Attachments of claim ${claim.claimId}` : batch ? 'Attachments in the batch' : 'Attachments'}
    help={`PDFs and images of up to ${mostAttachmentMegabytes} MB that support claims. The claim announces each by its control number, and each goes in a file of its own right after the claim, every time that the claim is sent.`}
    commands={[...(claim ? [attachCommand(claim)] : []), previewCommand, collectCommand]}
    views={[
      { id: 'all', label: 'All' },
      { id: 'waiting', label: 'With unsent claims' },
      { id: 'rejected', label: 'Rejected' },
    ]}
    firstView={view}
    load={(query, id) => {
      const scope = { claim: claim?.id.toString(), batch: batch?.toString(), status: id === 'all' ? undefined : id };
      return read(api.attachments.$get({ query: { ...listQuery(query), ...scope } }));
    }}
    columns={columns}
    keyOf={idOf}
    nameOf={({ name }) => name}
    lineCommands={lineCommands}
    emptyNeeds="work"
    empty={() => 'No attachments here. Type T beside a claim to attach a file to it.'}
  />
);

export const openAttachments = (claim: Scope['claim']) => openPanel(<AttachmentList claim={claim} />);

export function ClaimAttachments({ claim }: { claim: number }) {
  const { data } = useLoaded(() => read(api.attachments.$get({ query: { claim: String(claim) } })));
  if (!data?.rows.length) return null;
  return (
    <Section title="Attachments">
      <Table label="Attachments" columns={ownColumns} rows={data.rows} />
    </Section>
  );
}
