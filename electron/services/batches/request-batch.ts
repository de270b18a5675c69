import type { Guide } from '../../../shared/guides/guide.ts';
import type { Finding } from '../../../shared/messages/finding.ts';
import type { Profile } from '../../../shared/partners/profile.ts';
import type { Request } from '../../../shared/partners/requests.ts';
import type { TransactionType } from '../../../shared/partners/settings.ts';
import { writeInterchange } from '../../../shared/x12/write.ts';
import { found, type Workspace } from '../workspace.ts';
import { nextEnvelope, referenceOf } from './envelope.ts';
import type { BatchKind } from './kind.ts';
import type { PlannedFile } from './plan.ts';
import { type BatchItem, queueBatch } from './queueing.ts';
import type { RequestTableName } from './requests.ts';

interface PreparedRequest {
  request: Request;
  item: Omit<BatchItem, 'id' | 'charged'>;
  /** What to call it in a message. */
  where: string;
}

interface RequestKind extends Omit<BatchKind, 'steps' | 'faulty'> {
  type: TransactionType;
  guide: Guide;
  table: RequestTableName;
  prepare(workspace: Workspace, profile: Profile, id: number): PreparedRequest;
  /** Given this, one that fails its check is left out with this message, and holds up nothing else. */
  leftOut?: (values: { what: string; fault: string }) => Finding;
}

/** A kind whose members each go in a set of their own. */
export function requestKind(kind: RequestKind): BatchKind {
  const { type, guide, table, leftOut } = kind;

  const build = (workspace: Workspace, profile: Profile, plan: PlannedFile) => {
    const envelope = nextEnvelope(workspace, profile, type, plan.payerId);
    const members = plan.ids.map((id, index) => {
      const { request, ...prepared } = kind.prepare(workspace, profile, id);
      const reference = referenceOf(envelope, index + 1);
      return { ...prepared, ...request(reference, envelope.stamp), id, reference };
    });
    const bodies = members.map(({ body }) => body);
    const { text, sets } = writeInterchange(envelope, guide, bodies);
    const { batch, setIds } = queueBatch(workspace, profile, {
      type,
      envelope,
      text,
      sets: members.map(({ reference }, index) => ({ reference, control: found(sets[index], 'set').control })),
      items: members.map(({ id, item }) => ({ ...item, id, charged: 0 })),
      changes: members.flatMap(({ changes, where }) => changes.map((change) => ({ ...change, where }))),
    });
    plan.ids.forEach((id, index) => workspace.store.update(table, id, { status: 'batched', batch_set: setIds[index] }));
    return batch;
  };

  /** An error names its claim by the trace, which ends in the set's ordinal. One that names none is everyone's. */
  const faulty: BatchKind['faulty'] =
    leftOut &&
    ((workspace, profile, ids, errors) => {
      const byOrdinal = Map.groupBy(errors, ({ claimId = '' }) => Number(/^B\d+S(\d+)$/.exec(claimId)?.[1] ?? 0));
      return new Map(
        ids.flatMap((id, index) => {
          const [error] = byOrdinal.get(index + 1) ?? byOrdinal.get(0) ?? [];
          if (!error) return [];
          const { where, item } = kind.prepare(workspace, profile, id);
          return [[id, [{ ...leftOut({ what: where, fault: error.short }), claimId: item.claimId, rule: error.rule }]]];
        }),
      );
    });

  const steps: BatchKind['steps'] = (workspace, profile, plans) =>
    plans.map((plan) => () => build(workspace, profile, plan));
  return { ...kind, steps, faulty };
}
