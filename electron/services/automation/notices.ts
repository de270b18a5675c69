import { automationMessages } from '../../../shared/messages/automation.ts';
import type { Message } from '../../../shared/messages/catalogue.ts';
import { dayMilliseconds } from '../../../shared/values/dates.ts';
import { type Json, parsed } from '../../store/store.ts';
import { type Outcome, outcomeOf, type Workspace } from '../workspace.ts';

/** `new` and `read` are for the desktop; the others for e-mail. */
export type NoticeState = 'new' | 'read' | 'waiting' | 'sent' | 'failed';

interface Row {
  id: number;
  at: string;
  message: Json<Message>;
  address: string | null;
  state: NoticeState;
  attempts: number;
  nextAt: string | null;
  problem: Json<Message> | null;
}

const keptMilliseconds = 90 * dayMilliseconds;

/** Newest first. */
export const listNotices = ({ store }: Workspace, { state }: { state?: NoticeState } = {}) =>
  store
    .all<Row>(
      `SELECT id, at, message, address, state, attempts, next_at AS nextAt, problem FROM notices
        WHERE ${state ? 'state = ?' : '? IS NULL'} ORDER BY id DESC LIMIT 1000`,
      state,
    )
    .map((row) => ({
      ...row,
      message: parsed(row.message),
      problem: row.problem === null ? null : parsed(row.problem),
    }));

export type Notice = ReturnType<typeof listNotices>[number];

/** Without an address it is for the desktop. Two rules that say the same to the same person say it once. */
export function addNotice({ store }: Workspace, at: Date, message: Message, address?: string): void {
  const [moment, text] = [at.toISOString(), JSON.stringify(message)];
  const state: NoticeState = address ? 'waiting' : 'new';
  const isSaid = store.get(
    'SELECT 1 FROM notices WHERE state = ? AND at = ? AND message = ? AND address IS ?',
    state,
    moment,
    text,
    address,
  );
  if (isSaid) return;
  store.insert('notices', { at: moment, message: text, address, state, next_at: address && moment });
  store.run(`DELETE FROM notices WHERE at < ?`, new Date(at.getTime() - keptMilliseconds).toISOString());
}

export const tellDesktop = (workspace: Workspace, message: Message): void => addNotice(workspace, new Date(), message);

export function markNoticesRead({ store }: Workspace): Outcome {
  store.run(`UPDATE notices SET state = 'read' WHERE state = 'new'`);
  return outcomeOf(automationMessages.noticesRead());
}
