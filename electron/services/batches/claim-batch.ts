import type { ClaimType } from '../../../shared/claims/claim.ts';
import { settingsOf } from '../../../shared/partners/presets/index.ts';
import type { Profile } from '../../../shared/partners/profile.ts';
import { sumOf } from '../../../shared/values/money.ts';
import { counted } from '../../../shared/values/words.ts';
import { counterOf, takeNumbers } from '../../store/counters.ts';
import { rowsAtOnce } from '../../store/store.ts';
import { followWith } from '../attachments/batch.ts';
import { recordForecast } from '../claims/forecast.ts';
import { fromOffice } from '../claims/history.ts';
import { madeAhead } from '../side-thread/start.ts';
import type { Workspace } from '../workspace.ts';
import { batchingOf, claimFiles, type NumberedFile, treeOf, type WrittenFile } from './claim-files.ts';
import { routingOfClaim } from './frozen.ts';
import type { BatchKind, QueuedBatch } from './kind.ts';
import type { PlannedFile } from './plan.ts';
import { queueBatch } from './queueing.ts';

export const claimsOfType = (type: ClaimType): BatchKind => ({
  type,
  ready: ({ store }, profile) =>
    store.numbers(
      `SELECT id FROM claims WHERE status = 'ready' AND partner_id = ? AND type = ? AND deleted_at IS NULL ORDER BY id`,
      profile.id,
      type,
    ),
  mostInFile: (profile) => settingsOf(profile).claimsPerFile,
  routingOf: (workspace, id) => routingOfClaim(treeOf(workspace, id)),
  *steps(workspace, profile, plans) {
    const input = { profile, type, plans: numbered(workspace, plans) };
    const claimCount = plans.length > 1 ? sumOf(plans, ({ ids }) => ids.length) : 0;
    for (const file of madeAhead(workspace, claimFiles, input, claimCount))
      yield () => queued(workspace, profile, file);
  },
});

/** Gives the files the numbers that they will take if each is queued in turn. */
function numbered({ store }: Workspace, plans: PlannedFile[]): NumberedFile[] {
  const lastControl = counterOf(store, 'interchange');
  let lastSubmission = counterOf(store, 'submission');
  return plans.map((plan, index) => {
    const firstSubmission = lastSubmission + 1;
    lastSubmission += plan.ids.length;
    return { ...plan, control: lastControl + 1 + index, firstSubmission };
  });
}

/** Queues one file, freezing each claim in it as a submission. */
function queued(
  workspace: Workspace,
  profile: Profile,
  { followers, forecasts, ...written }: WrittenFile,
): QueuedBatch {
  const { store } = workspace;
  if (takeNumbers(store, 'interchange') !== written.envelope.interchangeControl) {
    throw new Error('A file was written with a control number that is not its own.');
  }
  takeNumbers(store, 'submission', written.items.length);
  const claims = counted(written.items.length, 'claim');
  workspace.progress(`Checking a batch of ${claims}`);
  const { batch, file, setIds } = queueBatch(workspace, profile, written);
  const freeze = () => {
    workspace.progress(`Storing a batch of ${claims}`);
    const rows = written.sets.flatMap(({ submissions }, set) =>
      submissions.map(({ id, claim, first, last, claimId, marks, tree }) => ({
        id,
        claim,
        batch_set: setIds[set],
        first_segment: first,
        last_segment: last,
        claim_id: claimId,
        marks,
        tree,
      })),
    );
    store.insertAll('submissions', rows);
    forecasts.forEach((forecast, index) => {
      const batchings = rows.slice(index * rowsAtOnce, (index + 1) * rowsAtOnce).map(batchingOf);
      recordForecast(workspace, batchings, { ...fromOffice, file }, forecast);
    });
    // A payer drops attachments with a claim that it rejects, so they follow every submission.
    for (const { attachment, submission } of followers) followWith(workspace, attachment, submission);
  };
  return { ...batch, freeze };
}
