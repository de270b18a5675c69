import { readYears } from '../../../shared/audit/retention.ts';
import { auditMessages } from '../../../shared/messages/audit.ts';
import { Problem } from '../../../shared/messages/problem.ts';
import { type Day, displayDay } from '../../../shared/values/dates.ts';
import type { Store } from '../../store/store.ts';
import { digestOf } from '../digest.ts';
import { putSetting, setting } from '../office/settings.ts';
import { outcomeOf, today, type Workspace } from '../workspace.ts';
import { findExpired } from './expired.ts';

export function retentionOf(workspace: Workspace) {
  const years = setting(workspace, 'retention')?.years ?? null;
  return { years, ...outcomeOf(years ? auditMessages.keptFor({ years }) : auditMessages.keptForever()) };
}

export function saveRetention(workspace: Workspace, { years }: { years: string }) {
  putSetting(workspace, 'retention', { years: readYears(years) });
  return retentionOf(workspace);
}

/** A day that does not exist, such as a February 29, still sorts in its place. */
function firstDayKept(workspace: Workspace): Day {
  const { years } = retentionOf(workspace);
  if (!years) throw new Problem(auditMessages.noRetention());
  return today().replace(/^\d{4}/, (year) => String(Number(year) - years));
}

const batches = 'SELECT id FROM batches WHERE file IN expired_files';
const payments = 'SELECT id FROM payments WHERE file IN expired_files';
const attachments = 'SELECT id FROM attachments WHERE claim IN expired_claims';

const counted = {
  claims: ['claim', 'SELECT id FROM expired_claims'],
  batches: ['batch', batches],
  payments: ['payment', payments],
  attachments: ['attachment', attachments],
  files: ['file', 'SELECT id FROM expired_files'],
} as const;

function survey(workspace: Workspace) {
  const before = firstDayKept(workspace);
  findExpired(workspace, before);
  const found = Object.entries(counted).map(([many, [one, sql]]) => {
    const ids = workspace.store.numbers(`${sql} ORDER BY 1`);
    return { many, ids, words: `${ids.length.toLocaleString('en-US')} ${ids.length === 1 ? one : many}` };
  });
  const counts = Object.fromEntries(found.map(({ many, ids }) => [many, ids.length]));
  const what = found.flatMap(({ ids, words }) => (ids.length > 0 ? words : [])).join(', ');
  const code = what ? digestOf(JSON.stringify(found)).slice(0, 8) : null;
  return { before, counts: counts as Record<keyof typeof counted, number>, what, code };
}

/** Its `code` stands for exactly what would go, and is what confirms the purge. */
export function previewPurge(workspace: Workspace) {
  const { what, ...found } = workspace.store.snapshot(() => survey(workspace));
  const [day, code] = [displayDay(found.before), found.code];
  const notice = code ? auditMessages.wouldPurge({ what, day, code }) : auditMessages.nothingToPurge({ day });
  return { ...found, ...outcomeOf(notice) };
}

const ofClaims = (table: string) => `DELETE FROM ${table} WHERE claim IN expired_claims`;
const ofFiles = (table: string) => `DELETE FROM ${table} WHERE file IN expired_files`;
const attempts = `SELECT id FROM attempts WHERE batch IN (${batches}) OR (batch IS NULL
  AND sha256 IN (SELECT sha256 FROM files WHERE id IN expired_files EXCEPT SELECT sha256 FROM files WHERE id NOT IN expired_files))`;

/** Those that refer come before what they refer to. Should one be missing, a foreign key undoes the whole purge. */
const removals = [
  ofFiles('unmatched'),
  `DELETE FROM remitted_claims WHERE payment IN (${payments})`,
  ofFiles('payments'),
  'DELETE FROM deposits WHERE NOT EXISTS (SELECT 1 FROM payments WHERE deposit = deposits.id)',
  'DELETE FROM claim_links WHERE later IN expired_claims',
  ...['attachments', 'status_inquiries', 'passable_claims', 'submissions', 'events'].map(ofClaims),
  ...['claim_fingerprints', 'claim_contents'].map(ofClaims),
  `UPDATE claim_tallies SET count = count - gone.claims, charged = charged - gone.charges, paid = paid - gone.payments
   FROM (SELECT iif(deleted_at IS NULL, status, 'deleted') AS tally, count(*) AS claims, sum(charged) AS charges,
     sum(paid) AS payments FROM claims WHERE id IN expired_claims GROUP BY 1) gone WHERE status = tally`,
  'DELETE FROM claims WHERE id IN expired_claims',
  `DELETE FROM connections WHERE id IN (SELECT connection FROM attempts WHERE id IN (${attempts})
     EXCEPT SELECT connection FROM attempts WHERE id NOT IN (${attempts}))`,
  `DELETE FROM steps WHERE attempt IN (${attempts})`,
  `DELETE FROM attempts WHERE id IN (${attempts})`,
  ...['batch_answers', 'batch_sets', 'transfers'].map((table) => `DELETE FROM ${table} WHERE batch IN (${batches})`),
  ...['batches', 'postings'].map(ofFiles),
  'DELETE FROM files WHERE id IN expired_files',
  `DELETE FROM contents WHERE sha256 NOT IN (SELECT sha256 FROM files UNION SELECT sha256 FROM attachments
     UNION SELECT sha256 FROM unwrapped_files WHERE sha256 IS NOT NULL)`,
];

/** A foreign key without an index costs a scan of its table for each row removed. Only a purge needs these. */
function withKeysIndexed(store: Store, work: () => void): void {
  const keys = store.all<{ owner: string; key: string }>(
    `SELECT t.name AS owner, k."from" AS key FROM sqlite_schema t, pragma_foreign_key_list(t.name) k
     WHERE t.type = 'table' AND k."table" IN ('files', 'submissions', 'contents') AND t.name <> 'events'`,
  );
  for (const { owner, key } of keys) store.run(`CREATE INDEX purge_${owner}_${key} ON ${owner} (${key})`);
  work();
  for (const { owner, key } of keys) store.run(`DROP INDEX purge_${owner}_${key}`);
}

export function purgeExpired(workspace: Workspace, { code }: { code: string }) {
  const { store } = workspace;
  // Freed pages are zeroed, or whoever has the key could still read them.
  store.get('PRAGMA secure_delete = ON');
  const { what, before, counts } = store.transaction(() => {
    const found = survey(workspace);
    if (found.code !== code.trim().toLowerCase()) throw new Problem(auditMessages.purgeDiffers());
    withKeysIndexed(store, () =>
      removals.forEach((sql, index) => {
        workspace.progress(`Purging: step ${index + 1} of ${removals.length}`);
        store.run(sql);
      }),
    );
    return found;
  });
  store.unlessBusy(() => store.get('PRAGMA wal_checkpoint(TRUNCATE)'));
  return { before, counts, ...outcomeOf(auditMessages.purged({ what })) };
}
