import type { Finding } from '../../../shared/messages/finding.ts';
import type { Profile } from '../../../shared/partners/profile.ts';
import type { TransactionType } from '../../../shared/partners/settings.ts';
import type { Workspace } from '../workspace.ts';
import type { PlannedFile, Routing } from './plan.ts';
import type { BuiltBatch } from './queueing.ts';

/** `freeze` is for much writing that follows the check: under the check's savepoint, each write is slower than the last. */
export type QueuedBatch = BuiltBatch & { freeze?: () => void };

/** A kind of thing that goes in a batch. Each is known by its row id. */
export interface BatchKind {
  type: TransactionType;
  ready(workspace: Workspace, profile: Profile): number[];
  mostInFile(profile: Profile): number;
  routingOf(workspace: Workspace, id: number): Routing;
  /** For each file in turn, the step that queues it. A step throws `Unsound` if the file fails its check, and is the last. */
  steps(workspace: Workspace, profile: Profile, plans: PlannedFile[]): Iterable<() => QueuedBatch>;
  /** Those to take out of a file that failed its check, each with its errors. With none, the whole build fails. */
  faulty?(workspace: Workspace, profile: Profile, ids: number[], errors: Finding[]): Map<number, Finding[]>;
}
