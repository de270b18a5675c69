import type { Message } from '../../../shared/messages/catalogue.ts';
import { Problem } from '../../../shared/messages/problem.ts';
import { queueMessages } from '../../../shared/messages/queue.ts';
import type { Mode } from '../../../shared/partners/profile.ts';
import { type CompletionCode, completionWords } from '../../../shared/transfers/states.ts';
import type { ListQuery } from '../../../shared/values/list.ts';
import { type Listing, mapPage, pageOf, rowOf, searchedDay } from '../../store/listing.ts';
import { type Json, parsed } from '../../store/store.ts';
import { profileOf } from '../partners/profiles.ts';
import { version } from '../version.ts';
import { found, type Workspace } from '../workspace.ts';
import type { Direction } from './attempts.ts';

interface Row {
  id: number;
  partner: string;
  direction: Direction;
  channel: string;
  mode: Mode;
  batch: number | null;
  fileName: string | null;
  startedAt: string;
  endedAt: string | null;
  bytes: number | null;
  sha256: string | null;
  /** None while it runs. */
  code: CompletionCode | null;
  message: Json<Message> | null;
  /** In words. */
  receipt: string | null;
  receiptBytes: number | null;
  reference: string | null;
}

const attempts: Listing<Row> = {
  from: 'attempts a JOIN connections c ON c.id = a.connection',
  columns: {
    id: 'a.id',
    partner: 'partner_id',
    direction: 'direction',
    channel: 'channel',
    mode: 'mode',
    batch: 'batch',
    fileName: 'name',
    startedAt: 'started_at',
    endedAt: 'ended_at',
    bytes: 'size',
    sha256: 'sha256',
    code: 'code',
    message: 'message',
    receipt: 'receipt',
    receiptBytes: 'length(receipt_bytes)',
    reference: 'reference',
  },
  searched: [
    `partner_id, direction, channel, mode, name, sha256, receipt, reference, message ->> 'id', message ->> 'short'`,
    `CASE code ${Object.entries(completionWords)
      .map(([code, word]) => `WHEN ${code} THEN '${word}'`)
      .join(' ')} END`,
    searchedDay(`datetime(started_at, 'localtime')`),
  ],
  order: 'a.id DESC',
};

const shown = (row: Row) => ({ ...row, message: row.message === null ? null : parsed(row.message) });

export type Attempt = ReturnType<typeof shown>;

export interface HistoryQuery extends ListQuery {
  partner?: string;
  direction?: Direction;
  batch?: number;
  /** Only those that did not end well. */
  troubled?: boolean;
}

export function listHistory({ store }: Workspace, query: HistoryQuery) {
  const page = pageOf(
    store,
    attempts,
    query,
    ['partner_id = ?', query.partner],
    ['direction = ?', query.direction],
    ['batch = ?', query.batch],
    ['code > ?', query.troubled ? 0 : undefined],
  );
  return mapPage(page, shown);
}

export function attemptDetail({ store }: Workspace, id: number) {
  const attempt = shown(found(rowOf(store, attempts, ['a.id = ?', id]), 'transfer'));
  const steps = store.all<{ at: string; text: string }>(
    `SELECT at, text FROM attempts a JOIN steps s USING (connection)
     WHERE a.id = ? AND coalesce(s.attempt, a.id) = a.id ORDER BY s.id`,
    id,
  );
  return { ...attempt, steps };
}

/** An attempt as text for the partner's help desk, with times in UTC so that both sides can line up their logs. */
export function logLines(workspace: Workspace, id: number): string[] {
  const attempt = attemptDetail(workspace, id);
  const { name, submitter } = profileOf(workspace, attempt.partner);
  const { code, message } = attempt;
  const facts = {
    Submitter: `${submitter.name} (${submitter.id})`,
    Partner: `${name} (${attempt.mode})`,
    Transfer: `${attempt.direction} by ${attempt.channel}`,
    File: attempt.fileName,
    Bytes: attempt.bytes,
    'SHA-256': attempt.sha256,
    Started: attempt.startedAt,
    Ended: attempt.endedAt,
    Completion: code === null ? 'still running' : `${code} (${completionWords[code]})`,
    Result: message && `${message.id} ${message.short}`,
    Reference: attempt.reference,
    Receipt: attempt.receipt,
  };
  return [
    `Claimdesk ${version}, log of transfer ${id}. Times are UTC.`,
    '',
    ...Object.entries(facts).flatMap(([label, value]) => (value === null ? [] : `${label.padEnd(12)}${value}`)),
    '',
    ...attempt.steps.map(({ at, text }) => `${at}  ${text}`),
  ].map((line) => line.replace(/\p{Cc}/gu, ' '));
}

export const logText = (workspace: Workspace, id: number): string => `${logLines(workspace, id).join('\r\n')}\r\n`;

/** The partner's proof, byte for byte. */
export function receiptOf({ store }: Workspace, id: number): Uint8Array<ArrayBuffer> {
  const sql = 'SELECT receipt_bytes AS bytes FROM attempts WHERE id = ?';
  const { bytes } = found(store.get<{ bytes: Uint8Array<ArrayBuffer> | null }>(sql, id), 'transfer');
  if (!bytes) throw new Problem(queueMessages.noReceiptKept());
  return bytes;
}
