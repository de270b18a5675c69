import { limitDays } from '../worklists/dates.ts';
import { now, type Workspace } from '../workspace.ts';
import { addEvents, type Happening, type Recordable, type Source } from './history.ts';
import { historiesOf, restateAll, type Restatement, restatementOf, workedOut, writeRestatement } from './standing.ts';

/** Where claims will stand after these events, found by reading alone. Linked claims are left out. */
export function forecastOf(workspace: Workspace, happenings: readonly Happening[]): Restatement {
  const [limitDay, at] = [limitDays(workspace), now()];
  const entries = happenings.map(({ claim, event }) => ({ claim, at, event }));
  const coming = Map.groupBy(entries, ({ claim }) => claim);
  const unlinked = historiesOf(workspace, [...coming.keys()]).filter((row) => !row.isLinked);
  return restatementOf(unlinked.map((row) => workedOut(workspace, limitDay, row, coming.get(row.id))));
}

const eventCounts = 'SELECT (SELECT count(*) FROM events WHERE claim = value) FROM json_each(?)';

/**
 * As `recordAll`, for up to `rowsAtOnce` events of which `forecastOf` was told some or all. A claim that the forecast left
 * out, or to which more has happened, is worked out again.
 */
export function recordForecast(
  workspace: Workspace,
  happenings: Recordable[],
  source: Source,
  forecast: Restatement,
): void {
  addEvents(workspace, happenings, source);
  writeRestatement(workspace, forecast);
  const counts = workspace.store.numbers(eventCounts, JSON.stringify(forecast.claims));
  const foreseen = new Set(forecast.claims.filter((_, index) => counts[index] === forecast.eventCounts[index]));
  const others = happenings.map(({ claim }) => claim).filter((claim) => !foreseen.has(claim));
  restateAll(workspace, others);
}
