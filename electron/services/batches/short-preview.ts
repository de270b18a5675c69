import { claimMessages } from '../../../shared/messages/claims.ts';
import type { Workspace } from '../workspace.ts';
import { type BuildRequest, previewBatches } from './build.ts';

const MOST_LISTED = 10_000;
/** More than the 20,000 segments that the panel shows. */
const MOST_CHARACTERS = 2_000_000;

/** A preview small enough for a window: every file with its totals, but only the first items and their files' text. */
export function shortPreview(
  workspace: Workspace,
  { limit = MOST_LISTED, ...request }: BuildRequest & { limit?: number },
) {
  let total = 0;
  const { batches, findings } = previewBatches(workspace, request, (batch) => {
    const items = batch.items.slice(0, Math.max(limit - total, 0));
    const text = batch.text.slice(0, items.length > 0 ? MOST_CHARACTERS : 0);
    total += batch.itemCount;
    return { ...batch, items, text, isTextWhole: text === batch.text };
  });
  const [listed, all] = [limit.toLocaleString('en-US'), total.toLocaleString('en-US')];
  const cut = total > limit ? [claimMessages.partlyListed({ listed, all })] : [];
  return { batches, findings: [...findings, ...cut] };
}
