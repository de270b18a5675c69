import { stateIsIn } from '../../../shared/transfers/states.ts';
import type { Day } from '../../../shared/values/dates.ts';
import { listed } from '../../store/store.ts';
import { listForwardBalances } from '../payments/balances.ts';
import { awaitsNextPayer } from '../secondary/waiting.ts';
import type { Workspace } from '../workspace.ts';

/** On `claims c`: nobody owes anything on it, and nobody waits for anything. */
const isFinished = `(deleted_at IS NOT NULL OR (
  amendment IS NULL AND follow_up IS NULL AND NOT ${awaitsNextPayer[0]} AND (status = 'closed' OR (
    status IN ('paid', 'denied', 'voided') AND open = 0 AND patient_balance = 0 AND denied = 0))))`;

const unfinishedBatches = `SELECT batch FROM transfers WHERE ${stateIsIn('open')}`;

/** Each gives claims that must stay, given what else stays. */
const claimHolds = [
  'SELECT claim FROM drafts',
  `SELECT claim FROM status_inquiries WHERE status IN ('ready', 'batched')`,
  `SELECT claim FROM submissions JOIN batch_sets s ON s.id = batch_set WHERE s.batch IN (${unfinishedBatches})`,
  'SELECT earlier FROM claim_links WHERE later NOT IN expired_claims',
  'SELECT later FROM claim_links WHERE earlier NOT IN expired_claims',
  // A payment stays whole, and so does every claim that it names.
  'SELECT claim FROM remitted_claims JOIN payments p ON p.id = payment WHERE p.file NOT IN expired_files',
  'SELECT claim FROM unmatched u JOIN events v ON v.id = u.event WHERE u.file NOT IN expired_files',
];

const sentIn = (table: string, stays: string) =>
  `SELECT b.file FROM ${table} JOIN batch_sets s ON s.id = batch_set JOIN batches b ON b.id = s.batch WHERE ${stays}`;
const claimStays = 'claim NOT IN expired_claims';
const sendings = 'attachment_sendings JOIN attachments a ON a.id = attachment';

/** Each gives files that must stay. A batch or a payment goes with its file. */
const fileHolds = [
  'SELECT file FROM claims WHERE id NOT IN expired_claims',
  `SELECT file FROM events WHERE ${claimStays}`,
  `SELECT file FROM batches WHERE id IN (${unfinishedBatches})`,
  ...['submissions', 'status_inquiries', sendings].map((table) => sentIn(table, claimStays)),
  ...['status_inquiries', sendings].map((table) => `SELECT answer_file FROM ${table} WHERE ${claimStays}`),
  sentIn('inquiries', 'true'),
  'SELECT answer_file FROM inquiries',
  'SELECT a.file FROM batch_answers a JOIN batches b ON b.id = batch WHERE b.file NOT IN expired_files',
  'SELECT b.file FROM batch_answers a JOIN batches b ON b.id = batch WHERE a.file NOT IN expired_files',
  `SELECT file FROM remitted_claims JOIN payments p ON p.id = payment WHERE claim IS NOT NULL AND ${claimStays}`,
  `SELECT file FROM unmatched WHERE state = 'open'`,
  'SELECT file FROM payments WHERE NOT balanced',
  'SELECT file FROM payments WHERE deposit IN (SELECT deposit FROM payments WHERE file NOT IN expired_files)',
];

/** Takes out the files of each forward balance that is outstanding, or that runs on in a file that stays. */
function holdForwardBalances(workspace: Workspace): number {
  const { store } = workspace;
  const files = `SELECT file FROM payments WHERE id IN ${listed}`;
  let held = 0;
  for (const { outstanding, movements } of listForwardBalances(workspace)) {
    const payments = JSON.stringify(movements.map(({ payment }) => payment));
    if (outstanding > 0 || store.get(`${files} AND file NOT IN expired_files`, payments))
      held += store.run(`DELETE FROM expired_files WHERE id IN (${files})`, payments);
  }
  return held;
}

/** Fills the temporary tables `expired_claims` and `expired_files` with what may go, having lain untouched since before the day. */
export function findExpired(workspace: Workspace, day: Day): void {
  const { store } = workspace;
  for (const table of ['expired_claims', 'expired_files']) {
    store.run(`CREATE TEMP TABLE IF NOT EXISTS ${table} (id INTEGER PRIMARY KEY)`);
    store.run(`DELETE FROM ${table}`);
  }
  store.run(
    `INSERT INTO expired_claims SELECT id FROM claims c
     WHERE ${isFinished} AND ifnull(service_date, '') < ? AND (SELECT max(at) FROM events WHERE claim = c.id) < ?`,
    day,
    day,
  );
  store.run(
    `INSERT INTO expired_files SELECT id FROM files f WHERE stored_at < ?
       AND (outcome IN ('posted', 'duplicate') OR id IN (SELECT file FROM batches))`,
    day,
  );
  const holds = [
    ...claimHolds.map((held) => `DELETE FROM expired_claims WHERE id IN (${held})`),
    ...fileHolds.map((held) => `DELETE FROM expired_files WHERE id IN (${held})`),
  ];
  // What stays may keep something else in its turn.
  while (holds.reduce((held, sql) => held + store.run(sql), holdForwardBalances(workspace)) > 0);
}
