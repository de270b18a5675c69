import type { ClaimAction } from '../../../shared/claims/allowed.ts';
import { claimMessages } from '../../../shared/messages/claims.ts';
import type { Finding } from '../../../shared/messages/finding.ts';
import { Problem } from '../../../shared/messages/problem.ts';
import { sumOf } from '../../../shared/values/money.ts';
import { counted } from '../../../shared/values/words.ts';
import { actOnClaim, doneWords } from '../claims/actions.ts';
import { claimIds, type ClaimQuery } from '../claims/list.ts';
import { profileOf } from '../partners/profiles.ts';
import { outcomeOf, type Workspace } from '../workspace.ts';

/** Claims by row, or everything that a search finds. */
export type Selection = { ids: number[] } | { query: ClaimQuery };

export const mostAtOnce = 20_000;

export function selected(workspace: Workspace, selection: Selection): number[] {
  const ids = 'ids' in selection ? [...new Set(selection.ids)] : claimIds(workspace, selection.query, mostAtOnce + 1);
  if (ids.length > mostAtOnce) throw new Problem(claimMessages.tooMany({ claims: counted(mostAtOnce, 'claim') }));
  return ids;
}

/** Works on each claim, wholly or not at all. Those that are refused are counted by cause, with the first as an example. */
export function eachClaim<Result>(workspace: Workspace, ids: readonly number[], work: (id: number) => Result) {
  const done = new Map<number, Result>();
  const skipped = new Map<string, { count: number; example: Finding }>();
  ids.forEach((id, index) => {
    if (index % 500 === 0) workspace.progress(`Claim ${index + 1} of ${ids.length}`);
    try {
      done.set(
        id,
        workspace.store.transaction(() => work(id)),
      );
    } catch (error) {
      if (!(error instanceof Problem)) throw error;
      const { finding } = error;
      const cause = `${finding.id} ${finding.message.slice(finding.short.length)}`;
      const { count = 0, example = finding } = skipped.get(cause) ?? {};
      skipped.set(cause, { count: count + 1, example });
    }
  });
  return { done, skipped: [...skipped.values()] };
}

export function tallyOutcome(count: number, done: string, skipped: { count: number; example: Finding }[]) {
  const claims = counted(count, 'claim');
  const findings = skipped.map(({ count: left, example }) =>
    claimMessages.skipped({ claims: counted(left, 'claim'), example: example.message }),
  );
  const left = sumOf(skipped, (each) => each.count);
  const why = skipped[0]?.example.short;
  return why === undefined
    ? outcomeOf(claimMessages.allDone({ claims, done }))
    : outcomeOf(claimMessages.partlyDone({ claims, done, left, why }), findings);
}

function actOnEach(workspace: Workspace, ids: number[], action: ClaimAction) {
  const { done, skipped } = eachClaim(workspace, ids, (id) => actOnClaim(workspace, { id, action }));
  const [first] = skipped;
  if (first && done.size === 0) throw new Problem(first.example);
  const { notice, findings } = tallyOutcome(done.size, doneWords(action), skipped);
  return {
    count: done.size,
    ...outcomeOf(notice, [...findings, ...[...done.values()].flatMap((each) => each.findings)]),
  };
}

/** One action on a block of claims, in one transaction. Claims that do not allow it are left as they are. */
export const actOnClaims = (workspace: Workspace, { ids, action }: { ids: number[]; action: ClaimAction }) =>
  workspace.store.transaction(() => actOnEach(workspace, selected(workspace, { ids }), action));

/** Readies for real every claim of a partner that went only as a test. */
export function sendTestedForReal(workspace: Workspace, { partnerId }: { partnerId: string }) {
  return workspace.store.transaction(() => {
    const { id, name } = profileOf(workspace, partnerId);
    const ids = claimIds(workspace, { partner: id, testOnly: true });
    if (ids.length === 0) return { count: 0, ...outcomeOf(claimMessages.noneTested({ name })) };
    return actOnEach(workspace, ids, 'promote');
  });
}
