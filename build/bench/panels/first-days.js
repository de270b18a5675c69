import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { answerFile } from '../../../electron/practice/answers.ts';
import { audited } from '../../../electron/services/audit/audited.ts';
import { listClaims } from '../../../electron/services/claims/list.ts';
import { fileBytes } from '../../../electron/services/inbox/files.ts';
import { newInquiry, saveInquiry } from '../../../electron/services/inquiries/save.ts';
import { jobs } from '../../../electron/services/jobs/jobs.ts';
import { listPayments } from '../../../electron/services/payments/list.ts';
import { profileSchema } from '../../../shared/partners/profile.ts';
import { stampOf } from '../../../shared/values/dates.ts';
import { writeSample } from '../samples.js';

export const CLAIMS_IN_PATTERN = 500;

const partnerId = 'ACME';
const payers = ['BLUE RIVER', 'GRANITE', 'HARBOR', 'IRONWOOD', 'KESTREL', 'MERIDIAN', 'NORTHGATE', 'OSPREY', 'PRAIRIE'];

function sampleText(folder, type, claims) {
  const path = join(folder, `pattern.${type}`);
  writeSample(path, type, claims);
  return readFileSync(path, 'latin1');
}

function profileIn(folder) {
  const [uploadDir, downloadDir] = ['outbound', 'inbound'].map((name) => join(folder, name));
  for (const mailbox of [uploadDir, downloadDir]) mkdirSync(mailbox, { recursive: true });
  return profileSchema.parse({
    ...{ id: partnerId, name: 'Acme Clearinghouse', preset: 'generic', mode: 'production' },
    submitter: { id: 'SUB001', name: 'Lakeside Billing', contact: 'Front Desk', phone: '3015550100' },
    receiver: { id: 'ACME01', name: 'Acme Clearinghouse' },
    channel: { type: 'folder', uploadDir, downloadDir },
  });
}

/**
 * An office's first 500 claims, taken through the product's own services and answered by the practice payer. Most are
 * paid and settled, and a few are left in each other state.
 */
export async function workFirstDays(workspace, folder) {
  const run = (name, input) =>
    audited(workspace, { operation: name, otherwise: {} }, () => jobs[name](workspace, input));
  const take = (name, text) => run('receiveFile', { partnerId, name, bytes: Buffer.from(text) });
  const idsOf = (isWanted) => listClaims(workspace, {}).rows.flatMap((claim) => (isWanted(claim) ? claim.id : []));
  const allButEvery = (nth, ids) => ids.filter((_, index) => index % nth !== 0);
  const act = (action, ids) => run('actOnClaims', { ids, action });
  let number = 0;
  async function exchange(isAnswered) {
    const { batches } = await run('buildBatches', { partnerId });
    await run('sendQueued', { partnerId });
    const context = { stamp: stampOf(new Date()), nextNumber: () => ++number, ledger: [] };
    for (const { id } of batches) {
      const file = workspace.store.number('SELECT file FROM batches WHERE id = ?', id);
      for (const { name, text } of answerFile(fileBytes(workspace, file), context)) {
        if (isAnswered(name)) await take(name, text);
      }
    }
  }

  await run('savePartner', { profile: profileIn(folder) });
  const billed = sampleText(folder, '837', CLAIMS_IN_PATTERN)
    .replaceAll('BLUE RIVER HEALTH*****PI*BRH01', () => `${payers[++number % 9]} HEALTH*****PI*PAYER${number % 9}`)
    // The practice payer rejects or denies a member by the last digit of the id.
    .replace(/\*MI\*\d+/g, (member) => (++number % 49 < 10 ? member : `${member}1`));
  await take('claims.837', billed);
  const waiting = (from, to) => idsOf(({ id }) => id % 100 >= from && id % 100 < to);
  await act('hold', waiting(0, 5));
  for (const id of waiting(10, 20)) saveInquiry(workspace, { partnerId, fields: newInquiry(workspace, id) });
  await exchange(() => true);
  await act('release', waiting(0, 2));
  await exchange((name) => !name.endsWith('835'));
  await act('release', waiting(2, 3));
  await exchange(() => false);
  await run('askStatus', { ids: waiting(0, 1) });
  await exchange(() => true);
  await act('release', waiting(3, 5));
  await take('strangers.835', sampleText(folder, '835', 1).replace('CLP*C', 'CLP*X').replace('*MI*7', '*MI*8'));

  const refused = idsOf(({ status, deniedAmount }) => status === 'rejected' || deniedAmount > 0);
  await run('writeOff', { ids: allButEvery(5, refused), reason: 'Not worth pursuing' });
  await act(
    'close',
    idsOf(({ status, open }) => ['rejected', 'denied'].includes(status) && open === 0),
  );
  const owed = idsOf(({ patientBalance }) => patientBalance > 0);
  await run('recordPatientPayment', { ids: allButEvery(16, owed) });
  const payments = listPayments(workspace, { view: 'unticked' }).rows.map(({ id }) => id);
  await run('tickOff', { ids: payments.slice(1), date: '12/15/2026', amount: '1000.00', note: '' });
}
