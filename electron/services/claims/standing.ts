import { countingEvents, submissionsIn } from '../../../shared/claims/counting.ts';
import type { ClaimEvent } from '../../../shared/claims/history.ts';
import { type ClaimStatus, standingOf } from '../../../shared/claims/status.ts';
import { type Finding, isError } from '../../../shared/messages/finding.ts';
import type { Day } from '../../../shared/values/dates.ts';
import type { Cents } from '../../../shared/values/money.ts';
import { type Rows, rowsOf } from '../../store/rows.ts';
import { type Json, listed, parsed } from '../../store/store.ts';
import { isLinked, leavesSomething, notePassable, sharedAmongPayers } from '../secondary/links.ts';
import { type LimitDay, limitDays, waitingSince } from '../worklists/dates.ts';
import { found, type Workspace } from '../workspace.ts';
import { findingsOf } from './findings.ts';

/** What a claim's standing depends on, beside its history. */
interface Facts {
  charged: Cents;
  payer_name: string;
  service_date?: Day | null;
}

/** The columns of a new claim's row that depart from their defaults: nothing has happened to it yet. */
export function openingColumns(limitDay: LimitDay, facts: Facts, findings: Finding[]) {
  const standing = standingOf([], { hasErrors: findings.some(isError), charged: facts.charged });
  return { status: standing.status, open: standing.open, limit_on: limitDay(facts, standing) };
}

interface Entry {
  id: number;
  at: string;
  event: ClaimEvent;
}

interface Row extends Facts {
  id: number;
  history: Json<Entry[]>;
  isLinked: number;
  limit_on: Day | null;
  denied: Cents;
  open: Cents;
}

/** The events are JSON already, and joining their text spares SQLite from parsing it. */
const rowsOfClaims = `SELECT id, charged, payer_name, service_date, limit_on, denied, open, ${isLinked} AS isLinked,
    (SELECT concat('[', group_concat(concat('{"id":', id, ',"at":"', at, '","event":', event, '}')), ']')
     FROM events WHERE claim = c.id) AS history
  FROM claims c WHERE id IN ${listed}`;

export const historiesOf = ({ store }: Workspace, claims: number[]): Row[] =>
  store.all(rowsOfClaims, JSON.stringify(claims));

/** `coming` are events that are not recorded yet. */
export function workedOut(workspace: Workspace, limitDay: LimitDay, row: Row, coming: Omit<Entry, 'id'>[] = []) {
  const { id, charged } = row;
  const history = [...parsed(row.history).sort((one, other) => one.id - other.id), ...coming];
  const events = history.map(({ event }) => event);
  const alone = standingOf(events, {
    charged,
    get hasErrors() {
      return findingsOf(workspace, id).some(isError);
    },
  });
  const standing = row.isLinked ? sharedAmongPayers(workspace, { claim: id, charged, events, restate }, alone) : alone;
  const columns = {
    id,
    status: standing.status,
    paid: standing.paid,
    adjusted: standing.adjusted,
    open: standing.open,
    patient_paid: standing.patientPaid,
    written_off: standing.writtenOff,
    patient_balance: standing.patientBalance,
    denied: standing.denied,
    denial_code: standing.denialCode,
    denied_on: standing.deniedOn,
    is_estimated: Number(standing.isEstimated),
    is_forwarded: Number(standing.isForwarded),
    limit_on: limitDay(row, standing) ?? null,
    waiting_since: waitingSince(history, standing),
    follow_up: standing.followUp,
    patient_responsibility: standing.patientResponsibility,
    payer_claim_id: standing.payerClaimId,
    reasons: JSON.stringify(standing.reasons),
    submission: submissionsIn(countingEvents(events)).at(-1),
    amendment: standing.amendment,
  };
  return { row, columns, eventCount: events.length, isLeaving: leavesSomething(standing, events) };
}

/** What is to be written of some claims, once each has so many events. Plain data, for another thread to make. */
export interface Restatement {
  claims: number[];
  eventCounts: number[];
  rows: Rows;
  leaving: number[];
}

/** Those of the costliest index. SQLite writes its entry again if one of them is set, even to what it was. */
const seldomChanged = ['limit_on', 'denied', 'open'] as const;

export function restatementOf(worked: ReturnType<typeof workedOut>[]): Restatement {
  const areUnchanged = worked.every(({ row, columns }) => seldomChanged.every((name) => row[name] === columns[name]));
  return {
    claims: worked.map(({ row }) => row.id),
    eventCounts: worked.map(({ eventCount }) => eventCount),
    rows: rowsOf(
      worked.map(({ columns }) => columns),
      areUnchanged ? seldomChanged : [],
    ),
    leaving: worked.filter(({ isLeaving }) => isLeaving).map(({ row }) => row.id),
  };
}

export function writeRestatement({ store }: Workspace, { claims, rows, leaving }: Restatement): void {
  store.updateAll('claims', rows);
  notePassable(store, claims, leaving);
}

/** Works claims' status and money out again from their histories. Meant for up to `rowsAtOnce` at a time. */
export function restateAll(workspace: Workspace, claims: number[]): ClaimStatus[] {
  const limitDay = limitDays(workspace);
  // Working out a linked claim may restate its neighbours, so each is written before the next is begun.
  const groups = Map.groupBy(historiesOf(workspace, claims), (row) => row.isLinked && row.id);
  return [...groups.values()].flatMap((group) => {
    const worked = group.map((row) => workedOut(workspace, limitDay, row));
    writeRestatement(workspace, restatementOf(worked));
    return worked.map(({ columns }) => columns.status);
  });
}

export const restate = (workspace: Workspace, claim: number): ClaimStatus =>
  found(restateAll(workspace, [claim])[0], 'claim');
