import type { ClaimEvent } from '../../../shared/claims/history.ts';
import type { ClaimStatus } from '../../../shared/claims/status.ts';
import type { Message } from '../../../shared/messages/catalogue.ts';
import { inParts } from '../../../shared/values/parts.ts';
import { type Json, parsed, rowsAtOnce } from '../../store/store.ts';
import { now, type Workspace } from '../workspace.ts';
import { restate, restateAll } from './standing.ts';

/** Who an event came from, and in which file. */
export interface Source {
  sender: string;
  file?: number;
  /** The version of the claim that the event sets aside, as JSON. */
  superseded?: string;
}

export const fromOffice: Source = { sender: 'This office' };

export const eventsOf = ({ store }: Workspace, claim: number): ClaimEvent[] =>
  store
    .all<{ event: Json<ClaimEvent> }>('SELECT event FROM events WHERE claim = ? ORDER BY id', claim)
    .map(({ event }) => parsed(event));

export interface Happening<Event = ClaimEvent> {
  claim: number;
  event: Event;
}

/** An event may come as the JSON that it is stored as. */
export type Recordable = Happening<ClaimEvent | Json<ClaimEvent>>;

/** For events that cannot change their claims' standing. */
export function addEvents(workspace: Workspace, happenings: readonly Recordable[], source: Source): void {
  const { sender, file, superseded } = source;
  const [at, actor] = [now(), sender === fromOffice.sender ? workspace.actor : undefined];
  workspace.store.insertAll(
    'events',
    happenings.map(({ claim, event }) => ({
      claim,
      at,
      sender,
      actor,
      file,
      superseded,
      event: typeof event === 'string' ? event : JSON.stringify(event),
    })),
  );
}

export function record(workspace: Workspace, claim: number, event: ClaimEvent, source = fromOffice): ClaimStatus {
  addEvents(workspace, [{ claim, event }], source);
  return restate(workspace, claim);
}

/** The same as recording each, in half the time. */
export function recordAll(workspace: Workspace, happenings: Iterable<Happening>, source: Source): void {
  for (const part of inParts(happenings, rowsAtOnce)) {
    addEvents(workspace, part, source);
    restateAll(
      workspace,
      part.map(({ claim }) => claim),
    );
  }
}

export const holdFor = (workspace: Workspace, claim: number, { id, message }: Message): ClaimStatus =>
  record(workspace, claim, { kind: 'held', reasons: [{ code: id, text: message }] });
