import type { Message } from '../../../shared/messages/catalogue.ts';
import type { Problem } from '../../../shared/messages/problem.ts';
import { queueMessages } from '../../../shared/messages/queue.ts';
import type { CompletionCode } from '../../../shared/transfers/states.ts';
import { dayMilliseconds } from '../../../shared/values/dates.ts';
import { type Delivery, InDoubt, Refused } from '../../channels/channel.ts';
import type { Cell } from '../../store/store.ts';
import { now, type Workspace } from '../workspace.ts';

export const directions = ['send', 'collect'] as const;

export type Direction = (typeof directions)[number];

export interface Ending {
  code: CompletionCode;
  message: Message;
  receipt?: Delivery['receipt'];
}

export const endingOf = (problem: Problem): Ending => ({
  code: problem instanceof InDoubt ? 4 : problem instanceof Refused ? 16 : 8,
  message: problem.finding,
});

export function endAttempt({ store }: Workspace, attempt: number, { code, message, receipt }: Ending): void {
  const proof: Record<string, Cell> = receipt ? { receipt: receipt.summary, receipt_bytes: receipt.bytes } : {};
  store.update('attempts', attempt, { ended_at: now(), code, message: JSON.stringify(message), ...proof });
  store.run(
    'INSERT INTO steps (connection, attempt, at, text) SELECT connection, id, ?, ? FROM attempts WHERE id = ?',
    now(),
    `${message.id} ${message.short}`,
    attempt,
  );
}

/** Only under the partner's lock, when no attempt can still be running. */
export function endAbandonedAttempts(workspace: Workspace, partnerId: string): void {
  const abandoned = workspace.store.numbers(
    'SELECT a.id FROM attempts a CROSS JOIN connections c ON c.id = connection WHERE code IS NULL AND partner_id = ?',
    partnerId,
  );
  for (const id of abandoned) endAttempt(workspace, id, { code: 4, message: queueMessages.stopped() });
}

export const lastAttemptAt = ({ store }: Workspace, batch: number): number =>
  store.number('SELECT max(id) FROM attempts WHERE batch = ?', batch);

/** The ids of the messages that the partner's latest collection ended with. */
export const lastCollectionEndings = ({ store }: Workspace, partnerId: string): string[] =>
  store
    .all<{ id: string }>(
      `SELECT message ->> 'id' AS id FROM attempts
        WHERE connection = (SELECT max(id) FROM connections WHERE partner_id = ? AND direction = 'collect')`,
      partnerId,
    )
    .map(({ id }) => id);

const emptyCollectionDays = 30;

/** A mailbox that is looked into every few minutes would otherwise fill the history with nothing. */
export function forgetEmptyCollections({ store }: Workspace, partnerId: string): void {
  store.run(
    `DELETE FROM connections WHERE partner_id = ? AND direction = 'collect'
       AND NOT EXISTS (SELECT 1 FROM attempts WHERE connection = connections.id AND (name IS NOT NULL OR started_at > ?))`,
    partnerId,
    new Date(Date.now() - emptyCollectionDays * dayMilliseconds).toISOString(),
  );
}
