import { type Json, parsed, type Store } from '../../store/store.ts';

/** A batch, and its last submission. Its submissions are numbered in a row. */
interface Run {
  batch: number;
  last: number;
}

const runOfSubmission = `SELECT e.batch, (
    SELECT max((SELECT max(id) FROM submissions WHERE batch_set = t.id)) FROM batch_sets t WHERE t.batch = e.batch) AS last
  FROM submissions s CROSS JOIN batch_sets e ON e.id = s.batch_set WHERE s.id = ?`;

/** By submission, which never changes its batch once it has been sent. */
const knownRuns = new WeakMap<Store, Map<number, Run>>();

/** How many claims of each batch are delivered and unanswered. Submissions are large rows, so few are read. */
export function sentClaimsByBatch(store: Store): [batch: number, count: number][] {
  const sql = `SELECT json_group_array(submission) AS ids FROM claims WHERE status = 'sent' AND deleted_at IS NULL`;
  const submissions = Float64Array.from(parsed(store.get<{ ids: Json<number[]> }>(sql)?.ids ?? '[]')).sort();
  const [known, runs] = [knownRuns.get(store), new Map<number, Run>()];
  const counts = new Map<number, number>();
  let run: Run | undefined;
  for (const submission of submissions) {
    if (!run || submission > run.last) {
      run = known?.get(submission) ?? store.get<Run>(runOfSubmission, submission);
      if (!run) continue;
      runs.set(submission, run);
    }
    counts.set(run.batch, (counts.get(run.batch) ?? 0) + 1);
  }
  knownRuns.set(store, runs);
  return [...counts];
}
