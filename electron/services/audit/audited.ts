import type { AuditAction, Thing } from '../../../shared/audit/entry.ts';
import { problemOf } from '../../../shared/messages/problem.ts';
import { explainStoreError } from '../../store/database.ts';
import type { Workspace } from '../workspace.ts';
import { append, faultOf } from './chain.ts';
import { appendOrLeave, enterLeftViews } from './left-views.ts';
import { enter, enterInterrupted, hasTouched, stopWatching, watchChanges } from './touches.ts';

export interface Occasion {
  operation: string;
  /** What it counts as, where that cannot be told from what it writes. */
  action?: AuditAction;
  /** What it is about, should it touch nothing. */
  things?: Thing[];
  /** What it counts as when it touches nothing, by whether it wrote anything else. Without a word, it has no entry. */
  otherwise: { wrote?: AuditAction; read?: AuditAction };
}

/** Enters what other runs could not. Whatever hinders that, it stays for the next run. */
function catchUp(workspace: Workspace): void {
  try {
    workspace.store.unlessBusy(() => {
      enterInterrupted(workspace.store);
      enterLeftViews(workspace);
    });
  } catch {
    // A full disk must not stop anyone from reading.
  }
}

/** Does the work and gives it one entry. All but a view wait for the write lock: it is for workers and commands. */
export async function audited<Result>(
  workspace: Workspace,
  { operation, action, things, otherwise }: Occasion,
  work: () => Result | Promise<Result>,
): Promise<Result> {
  const { store, actor } = workspace;
  catchUp(workspace);
  const run = watchChanges(workspace, operation);
  const writes = () => store.number('SELECT total_changes()');
  const writesBefore = writes();

  function finish(outcome?: string): void {
    const usual = writes() > writesBefore ? otherwise.wrote : otherwise.read;
    const word = outcome ? 'refused' : (action ?? usual);
    stopWatching(store);
    if (hasTouched(store, run)) enter(store, run, { action, outcome });
    else if (word === 'viewed') appendOrLeave(workspace, { at: run.at, actor, action: word, operation, things });
    else if (word) append(store, { at: run.at, actor, action: word, operation, outcome, things });
    catchUp(workspace);
  }

  let outcome: string | undefined;
  try {
    return await work();
  } catch (thrown) {
    outcome = faultOf(problemOf(explainStoreError(thrown, workspace.folder)).finding);
    throw thrown;
  } finally {
    try {
      finish(outcome);
    } catch (thrown) {
      // The work's own result stands: told that it had failed, a clerk would send or post it again.
      const { short } = problemOf(explainStoreError(thrown, workspace.folder)).finding;
      process.emitWarning(`The audit log could not be written. ${short}`);
    }
  }
}
