import { batchMessages } from '../../../shared/messages/batches.ts';
import { Problem } from '../../../shared/messages/problem.ts';
import { isIn, stateWords } from '../../../shared/transfers/states.ts';
import { followingBatches } from '../attachments/order.ts';
import { recordOfBatch, setTransferState } from '../queue/transfers.ts';
import { type Outcome, outcomeOf, type Workspace } from '../workspace.ts';
import { batchRow } from './list.ts';
import { unbatchRequests } from './requests.ts';

export function undoBatch(workspace: Workspace, { id }: { id: number }): Outcome {
  return workspace.store.transaction(() => {
    const { fileName, state, file } = batchRow(workspace, id);
    if (!isIn('unsent', { state })) throw new Problem(batchMessages.cannotUndo({ fileName, state: stateWords[state] }));
    setTransferState(workspace, id, 'cancelled');
    recordOfBatch(workspace, id, 'unbatched', file);
    unbatchRequests(workspace, id);
    // Attachments cannot go without their claim.
    for (const { attachments } of followingBatches(workspace, 'claims', id)) {
      if (isIn('unsent', batchRow(workspace, attachments))) undoBatch(workspace, { id: attachments });
    }
    return outcomeOf(batchMessages.undone({ fileName }));
  });
}
