import { countingEvents, submissionsIn } from '../../../shared/claims/counting.ts';
import type { ClaimEvent } from '../../../shared/claims/history.ts';
import { type ClaimStatus, standingOf } from '../../../shared/claims/status.ts';
import { type Finding, isError } from '../../../shared/messages/finding.ts';
import type { Day } from '../../../shared/values/dates.ts';
import type { Cents } from '../../../shared/values/money.ts';
import { type Json, listed, parsed } from '../../store/store.ts';
import { isLinked, leavesSomething, notePassable, sharedAmongPayers } from '../secondary/links.ts';
import { type LimitDay, limitDays, waitingSince } from '../worklists/dates.ts';
import { found, type Workspace } from '../workspace.ts';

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

interface Row extends Facts {
  id: number;
  findings: Json<Finding[]>;
  history: Json<{ id: number; at: string; event: ClaimEvent }[]>;
  isLinked: number;
}

/** The events are JSON already, and joining their text spares SQLite from parsing it. */
const rowsOfClaims = `SELECT c.id, charged, payer_name, service_date, findings, ${isLinked} AS isLinked,
    (SELECT concat('[', group_concat(concat('{"id":', id, ',"at":"', at, '","event":', event, '}')), ']')
     FROM events WHERE claim = c.id) AS history
  FROM claims c JOIN claim_contents ON claim = c.id WHERE c.id IN ${listed}`;

function workedOut(workspace: Workspace, limitDay: LimitDay, row: Row) {
  const { id, charged } = row;
  const history = parsed(row.history).sort((one, other) => one.id - other.id);
  const events = history.map(({ event }) => event);
  const alone = standingOf(events, { hasErrors: parsed(row.findings).some(isError), charged });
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
    limit_on: limitDay(row, standing),
    waiting_since: waitingSince(history, standing),
    follow_up: standing.followUp,
    patient_responsibility: standing.patientResponsibility,
    payer_claim_id: standing.payerClaimId,
    reasons: JSON.stringify(standing.reasons),
    submission: submissionsIn(countingEvents(events)).at(-1),
    amendment: standing.amendment,
  };
  return { columns, isLeaving: leavesSomething(standing, events) };
}

/** Works claims' status and money out again from their histories. Meant for some hundreds at a time. */
export function restateAll(workspace: Workspace, claims: number[]): ClaimStatus[] {
  const { store } = workspace;
  const limitDay = limitDays(workspace);
  const rows = store.all<Row>(rowsOfClaims, JSON.stringify(claims));
  // Working out a linked claim may restate its neighbours, so each is written before the next is begun.
  const groups = Map.groupBy(rows, (row) => row.isLinked && row.id);
  return [...groups.values()].flatMap((group) => {
    const worked = group.map((row) => workedOut(workspace, limitDay, row));
    const columns = worked.map((each) => each.columns);
    const leaving = worked.filter(({ isLeaving }) => isLeaving).map((each) => each.columns.id);
    store.updateAll('claims', columns);
    notePassable(
      store,
      columns.map(({ id }) => id),
      leaving,
    );
    return columns.map(({ status }) => status);
  });
}

export const restate = (workspace: Workspace, claim: number): ClaimStatus =>
  found(restateAll(workspace, [claim])[0], 'claim');
