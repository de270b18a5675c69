import type { ComponentType } from 'react';
import { isIn } from '../../../shared/transfers/states.ts';
import { decide } from '../../frame/dialogs/confirm.tsx';
import type { LineCommand } from '../../frame/list/line-commands.ts';
import { may } from '../../frame/rights.ts';
import { openPanel } from '../../frame/stack.ts';
import { api, byId, change } from '../../state/api.ts';
import { AttachmentList } from '../attachments/attachment-list.tsx';
import { StatusList } from '../claim-status/status-list.tsx';
import { ClaimsOf } from '../claims/claim-list.tsx';
import { InquiryList } from '../coverage/inquiry-list.tsx';
import { downloadFile } from '../inbox/download.ts';
import { openFileText } from '../inbox/file-detail.tsx';
import { PremiumsOfBatch } from '../premiums/payments.tsx';
import { queueControls } from '../queue/controls.tsx';
import { batchReportCommands } from '../reports/commands.ts';
import { BatchDetail } from './batch-detail.tsx';
import { type Batch, stageOf } from './batch.ts';
import { send } from './commands.tsx';

const route = api.batches[':id'];

const isUnsent = (batch: Batch) => isIn('unsent', batch);
const isSendable = (batch: Batch) => isIn('sendable', batch) || stageOf(batch) === 'saved';

function doubtOf(batch: Batch): string {
  if (isUnsent(batch))
    return 'Say so only if you delivered the file some other way, such as through the partner’s web site. Claimdesk will then not send it.';
  if (batch.channel === 'portal')
    return 'They have it once you have uploaded it and the portal has shown it as received.';
  return 'Nothing has confirmed the transfer, so Claimdesk cannot know. Ask the partner first: a batch sent twice bills every claim in it twice. If they have it, it counts as delivered; if not, it goes back in the queue.';
}

async function settle(batch: Batch) {
  const { id, fileName } = batch;
  const question = { title: `Does the partner have ${fileName}?`, body: doubtOf(batch), grave: true };
  const answer = await decide(question, isUnsent(batch) ? ['They have it'] : ['They have it', 'They do not have it']);
  if (answer)
    return (await change(route.settle.$post({ ...byId(id), json: { delivered: answer === 'They have it' } }))).notice;
}

const requestLists: Partial<Record<string, ComponentType<{ batch: number }>>> = {
  '270': InquiryList,
  '276': StatusList,
  '275': AttachmentList,
  '820': PremiumsOfBatch,
};

function openContents({ id, type, fileName }: Batch) {
  const List = requestLists[type];
  openPanel(List ? <List batch={id} /> : <ClaimsOf title={`Claims in ${fileName}`} batch={id} />);
}

/** A portal's file is there to be uploaded, so saving it is sending it. */
const download = (batch: Batch) =>
  batch.channel === 'portal' && isSendable(batch) && may('work')
    ? send(batch.partner, [batch])
    : downloadFile(batch.file, batch.fileName);

/** What the queue's panel offers. */
export const transferCommands: LineCommand<Batch>[] = [
  { letter: 'V', label: 'View', run: ({ id }) => openPanel(<BatchDetail id={id} />) },
  {
    letter: 'N',
    name: 'SEND',
    label: 'Send now',
    needs: 'work',
    applies: isSendable,
    run: (batch) => send(batch.partner, [batch]),
  },
  {
    letter: 'Z',
    name: 'UNDO',
    label: 'Undo',
    needs: 'work',
    applies: isUnsent,
    confirm: (batches) => ({
      title: `Undo ${batches.map(({ fileName }) => fileName).join(', ')}?`,
      body: 'It will not be sent. What it holds is ready again, and can be changed or put in the next batch.',
      action: 'Undo',
    }),
    run: async ({ id }) => (await change(route.undo.$post(byId(id)))).notice,
  },
  {
    letter: 'K',
    name: 'SETTLE',
    label: 'Settle',
    needs: 'work',
    applies: (batch) => isUnsent(batch) || batch.state === 'in-doubt' || batch.awaitsReceipt,
    run: settle,
  },
  ...queueControls,
];

export const batchLineCommands: LineCommand<Batch>[] = [
  ...transferCommands.map((command) => ({
    ...command,
    rare: queueControls.includes(command) && command.name !== 'RELEASE',
  })),
  { letter: 'L', name: 'LIST', label: 'List contents', run: openContents },
  ...batchReportCommands,
  { letter: 'X', label: 'Raw X12', run: ({ file }) => openFileText(file) },
  { letter: 'G', name: 'DOWNLOAD', label: 'Download', run: download },
];
