import type { Finding } from '../../../shared/messages/finding.ts';
import { queueMessages } from '../../../shared/messages/queue.ts';
import { describeBatches } from '../../../shared/partners/contents.ts';
import { counted } from '../../../shared/values/words.ts';
import { displayMoment } from '../../frame/columns.tsx';
import type { Command } from '../../frame/commands.ts';
import { Messages } from '../../frame/detail/sections.tsx';
import { confirm, type Confirmation } from '../../frame/dialogs/confirm.tsx';
import { demandProduction } from '../../frame/rights.ts';
import { openPanel } from '../../frame/stack.ts';
import { withProgress } from '../../frame/status.ts';
import { api, change, read } from '../../state/api.ts';
import { showResults } from '../inbox/results.tsx';
import { withPartner } from '../partners/choose.ts';
import { saveForPortal } from '../queue/controls.tsx';
import type { Batch } from './batch.ts';
import { Preview } from './preview.tsx';

const route = api.partners[':partnerId'];

const repeatQuestion = (repeats: Finding[]): Confirmation => ({
  title: 'Send the same claims again?',
  body: <Messages messages={repeats} />,
  action: 'Send them again',
  grave: true,
});

async function saveAll(batches: readonly Batch[]) {
  let notice;
  for (const batch of batches) notice = await saveForPortal(batch);
  return notice;
}

/** Sends just these batches, so that what was confirmed is what goes. */
export async function send(partnerId: string, batches: readonly Batch[]) {
  const request = { param: { partnerId }, json: { batches: batches.map(({ id }) => id) } };
  const { repeats, cutOffs } = await read(route.cautions.$post(request));
  if (repeats.length > 0 && !(await confirm(repeatQuestion(repeats)))) return;
  const real = batches.filter(({ mode }) => mode === 'production');
  if (real.length > 0) demandProduction(partnerId);
  const question = {
    title: `Send to ${partnerId} in production?`,
    body: [
      `This is not a test: ${describeBatches(real)} will go in ${counted(real.length, 'batch', 'batches')}. A batch that is sent cannot be taken back.`,
      ...cutOffs.map(({ short }) => short),
    ].join(' '),
    action: 'Send for real',
    grave: true,
  };
  if (real.length > 0 && !(await confirm(question))) return;
  if (batches.length > 0 && batches.every(({ channel }) => channel === 'portal')) return saveAll(batches);
  const result = await withProgress('Sending', () => change(route.send.$post(request)));
  if (result.sent.length > 0 && result.findings.length > 0) showResults('Results of sending', result);
  return result.notice;
}

async function sendWaiting({ id }: { id: string }) {
  const { rows } = await read(api.batches.$get({ query: { partner: id, group: 'sendable', limit: '1000' } }));
  const ready = rows.filter(({ startAt }) => !startAt || new Date(startAt) <= new Date());
  const [first] = rows;
  if (ready.length > 0 || !first?.startAt) return send(id, ready);
  return queueMessages.startsLater({ fileName: first.fileName, start: displayMoment(first.startAt) });
}

async function collect({ id, name }: { id: string; name: string }) {
  const result = await withProgress('Collecting', () => change(route.collect.$post({ param: { partnerId: id } })));
  if (result.files.length > 0) showResults(`Collected from ${name}`, { ...result, next: 'CLAIMS' });
  return result.notice;
}

export const previewCommand: Command = {
  name: 'PREVIEW',
  label: 'Preview a batch',
  needs: 'work',
  run: () =>
    withPartner(
      'Preview the batch for which partner?',
      (partner) => openPanel(<Preview partner={partner} />),
      ({ claimsReady, inquiriesReady, followUpsReady }) => claimsReady + inquiriesReady + followUpsReady > 0,
    ),
};

export const sendCommand: Command = {
  name: 'SEND',
  label: 'Send',
  needs: 'work',
  run: () => withPartner('Send to which partner?', sendWaiting, ({ batchesWaiting }) => batchesWaiting > 0),
};

export const collectCommand: Command = {
  name: 'COLLECT',
  label: 'Collect answers',
  needs: 'work',
  run: () => withPartner('Collect from which partner?', collect),
};
