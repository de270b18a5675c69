import { claimTypes } from '../../../shared/claims/claim.ts';
import { batchMessages } from '../../../shared/messages/batches.ts';
import type { Finding } from '../../../shared/messages/finding.ts';
import { unconfirmedFindings } from '../../../shared/partners/confirmation.ts';
import { describeBatches, holdsClaims } from '../../../shared/partners/contents.ts';
import type { Profile } from '../../../shared/partners/profile.ts';
import { isRealTime } from '../../../shared/partners/real-time.ts';
import { takes, transactionWords } from '../../../shared/partners/takes.ts';
import { counted } from '../../../shared/values/words.ts';
import { attachments } from '../attachments/batch.ts';
import { statusInquiries } from '../claim-status/batch.ts';
import { profileOf } from '../partners/profiles.ts';
import { outcomeOf, type Workspace } from '../workspace.ts';
import { ChangeTally } from './changes.ts';
import { claimsOfType } from './claim-batch.ts';
import { faultyClaims } from './faulty-claims.ts';
import { coverageInquiries } from './inquiry-batch.ts';
import type { BatchKind } from './kind.ts';
import { holdOtherMode } from './other-mode.ts';
import { type PlannedFile, planFiles } from './plan.ts';
import { type BuiltBatch, Unsound } from './queueing.ts';
import { repeatFindings } from './repeats.ts';

export interface BuildRequest {
  partnerId: string;
  /** Claims with their attachments, coverage inquiries, or status inquiries. The rest is left for later. */
  only?: 'claims' | 'inquiries' | 'status';
  /** Of one kind of inquiry, these alone. */
  ids?: number[];
}

interface Build {
  workspace: Workspace;
  profile: Profile;
  findings: Finding[];
  chosen?: Set<number>;
}

const claimKinds = claimTypes.map((type): BatchKind => ({
  ...claimsOfType(type),
  faulty: (workspace, profile, ids, errors) => faultyClaims(workspace, profile.id, ids, errors),
}));

/** Files go in the order that they were built, so attachments come after their claims. */
const kindsOf = {
  claims: [...claimKinds, attachments],
  inquiries: [coverageInquiries],
  status: [statusInquiries],
  all: [...claimKinds, attachments, coverageInquiries, statusInquiries],
};

/** What is faulty is taken out and the file written again, so that it never holds up the others. */
function* soundBatches({ workspace, profile, findings }: Build, kind: BatchKind, planned: PlannedFile[]) {
  for (let plans = planned; plans.length > 0;) {
    let done = 0;
    try {
      for (const step of kind.steps(workspace, profile, plans)) {
        const { freeze, ...batch } = workspace.store.transaction(step);
        freeze?.();
        done++;
        yield batch;
      }
      return;
    } catch (error) {
      const [plan = { ids: [] }, ...later] = plans.slice(done);
      const faults = error instanceof Unsound && kind.faulty?.(workspace, profile, plan.ids, error.errors);
      if (!faults || faults.size === 0) throw error;
      for (const errors of faults.values()) findings.push(...errors);
      const ids = plan.ids.filter((id) => !faults.has(id));
      plans = ids.length > 0 ? [{ ...plan, ids }, ...later] : later;
    }
  }
}

function* batchesOfKind(build: Build, kind: BatchKind): Generator<BuiltBatch> {
  const { workspace, profile, findings, chosen } = build;
  const { type } = kind;
  const ready = kind.ready(workspace, profile);
  const ids = chosen ? ready.filter((id) => chosen.has(id)) : ready;
  if (ids.length === 0) return;
  workspace.progress(`Sorting ${transactionWords[type]} into batches`);
  if (!takes(profile, type)) {
    findings.push(batchMessages.notTaken({ name: profile.name, kind: transactionWords[type], count: ids.length }));
    return;
  }
  const routingOf = (id: number) => kind.routingOf(workspace, id);
  const cap = isRealTime(profile, type) ? 1 : kind.mostInFile(profile);
  yield* soundBatches(build, kind, planFiles(profile, type, { ids, cap, routingOf }));
}

/** Building and previewing both run this, so a preview cannot differ from what goes. */
function buildAll<Kept>(workspace: Workspace, request: BuildRequest, keep: (batch: BuiltBatch) => Kept) {
  const { partnerId, only = 'all', ids } = request;
  const profile = profileOf(workspace, partnerId);
  const findings: Finding[] = [];
  const batches: Kept[] = [];
  const changes = new ChangeTally();
  const warnings = new Map<string, Finding>();
  if (only === 'all' || only === 'claims') findings.push(...holdOtherMode(workspace, profile));
  for (const kind of kindsOf[only]) {
    for (const batch of batchesOfKind({ workspace, profile, findings, chosen: ids && new Set(ids) }, kind)) {
      batches.push(keep(batch));
      changes.add(batch.changes);
      findings.push(...repeatFindings(workspace, batch.id));
      for (const warning of batch.warnings) warnings.set(warning.message, warning);
      workspace.progress(`Built ${counted(batches.length, 'batch', 'batches')}`);
    }
  }
  const unconfirmed = batches.length > 0 ? unconfirmedFindings(profile) : [];
  return { profile, batches, findings: findings.concat(changes.findings(), [...warnings.values()], unconfirmed) };
}

function totalsOf({ items, text, changes, warnings, ...batch }: BuiltBatch) {
  const countIf = (holds: boolean) => (holds ? items.length : 0);
  const inquiryCount = countIf(batch.type === '270' || batch.type === '276');
  return { ...batch, itemCount: items.length, claimCount: countIf(holdsClaims(batch)), inquiryCount };
}

/** Building writes most pages once, and needs the memory for its files. */
const cacheMegabytes = 16;

export function buildBatches(workspace: Workspace, request: BuildRequest) {
  const { store } = workspace;
  const { profile, batches, findings } = store.withCache(cacheMegabytes, () =>
    store.transaction(() => buildAll(workspace, request, totalsOf)),
  );
  const { name } = profile;
  const notice =
    batches.length === 0
      ? batchMessages.nothingReady({ name })
      : batchMessages.built({
          name,
          batches: counted(batches.length, 'batch', 'batches'),
          contents: describeBatches(batches),
        });
  return { batches, ...outcomeOf(notice, findings) };
}

type PreviewedBatch = Omit<ReturnType<typeof totalsOf>, 'id'> & Pick<BuiltBatch, 'items' | 'text'>;

/**
 * The files that building would make now, each as `shorten` leaves it. Nothing is kept, and no control number is used up.
 */
export function previewBatches<Kept = PreviewedBatch>(
  workspace: Workspace,
  request: BuildRequest,
  shorten = (batch: PreviewedBatch) => batch as Kept,
) {
  const { batches, findings } = workspace.store.rehearse(() =>
    buildAll(workspace, request, (batch) => {
      const { id, ...totals } = totalsOf(batch);
      return shorten({ ...totals, items: batch.items, text: batch.text });
    }),
  );
  return { batches, findings };
}
