import { type KeyKind, keyKindWords } from '../../../shared/keys/kinds.ts';
import type { Message } from '../../../shared/messages/catalogue.ts';
import { keyRingMessages } from '../../../shared/messages/keys.ts';
import { type Day, dayMilliseconds } from '../../../shared/values/dates.ts';
import type { Workspace } from '../workspace.ts';
import { allEntries, type Entry } from './ring.ts';
import { partnersUsing } from './users.ts';

const warningMilliseconds = 30 * dayMilliseconds;

export interface Expiry {
  name: string;
  kind: KeyKind;
  /** In UTC. */
  day: Day;
  /** The ids of the profiles that name it. */
  partners: string[];
}

/** Every entry that has a last day. */
export const expiries = (workspace: Workspace): Expiry[] =>
  allEntries(workspace).flatMap(({ name, kind, expiresAt }) =>
    expiresAt ? { name, kind, day: expiresAt.slice(0, 10), partners: partnersUsing(workspace, name) } : [],
  );

export type KeyState = 'valid' | 'expiring' | 'expired';

export function stateOf({ expiresAt }: Pick<Entry, 'expiresAt'>): KeyState {
  const left = expiresAt ? Date.parse(expiresAt) - Date.now() : Infinity;
  if (left < 0) return 'expired';
  return left < warningMilliseconds ? 'expiring' : 'valid';
}

export function expiryWarnings(entry: Pick<Entry, 'name' | 'kind' | 'expiresAt'>): Message[] {
  const state = stateOf(entry);
  const values = { name: entry.name, kind: keyKindWords[entry.kind], day: entry.expiresAt?.slice(0, 10) ?? '' };
  return state === 'valid' ? [] : [keyRingMessages[state](values)];
}
