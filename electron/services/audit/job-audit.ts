import type { AuditAction } from '../../../shared/audit/entry.ts';
import { claimActions } from '../claims/actions.ts';
import type { JobName } from '../jobs/jobs.ts';
import type { Workspace } from '../workspace.ts';
import { audited } from './audited.ts';

/**
 * These keep nothing that matters, and panels run some of them at every refresh, where an entry would cause the next
 * refresh. What they show is logged by their routes.
 */
const unlogged = new Set<JobName>([
  'checkForViewer',
  'dropDraft',
  'indexForViewer',
  'keepDraft',
  'markNoticesRead',
  'previewPurge',
  'previewSheet',
  'saveOwnPreferences',
  'sendCautions',
  'shortPreview',
  'showReport',
  'tryRule',
  'writeReport',
]);

/** Jobs whose effect lies outside the database. */
const actions: Partial<Record<JobName, AuditAction>> = {
  makeBackup: 'exported',
  makeDailyBackup: 'exported',
  recoverySheet: 'exported',
  saveForPortal: 'exported',
  setPassphrase: 'changed',
};

/** A job's name says little to a clerk where it names the mechanism. */
const words: Partial<Record<JobName, string>> = { saveDraftedClaim: 'save claim', receiveFile: 'import file' };

const unattended = 'automation';

export function operationOf(name: JobName, asked?: unknown): string {
  const action = name.startsWith('actOnClaim') && claimActions.find((each) => each === asked);
  if (action) return `${action} claim`;
  return words[name] ?? name.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
}

/** Every job that changes anything has an entry, but for the bookkeeping of unattended work. */
export function auditedJob<Result>(
  workspace: Workspace,
  { name, input }: { name: JobName; input: unknown },
  work: () => Result | Promise<Result>,
): Result | Promise<Result> {
  const { preview, action } = (input ?? {}) as Record<string, unknown>;
  if (unlogged.has(name) || preview === true) return work();
  const otherwise = workspace.actor === unattended ? {} : ({ wrote: 'changed' } as const);
  return audited(workspace, { operation: operationOf(name, action), action: actions[name], otherwise }, work);
}
