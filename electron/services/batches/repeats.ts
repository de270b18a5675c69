import type { ClaimTree } from '../../../shared/claims/claim.ts';
import { batchMessages } from '../../../shared/messages/batches.ts';
import type { Finding } from '../../../shared/messages/finding.ts';
import { stateIsIn } from '../../../shared/transfers/states.ts';
import type { Loop, Segment } from '../../../shared/x12/tree.ts';
import { type Packed, unpacked } from '../../store/packed.ts';
import { digestOf } from '../digest.ts';
import type { Workspace } from '../workspace.ts';
import { andOthers } from './changes.ts';

interface Row {
  claimId: string;
  tree: Packed<ClaimTree>;
  fileName: string;
}

const submissions = `SELECT s.claim_id AS claimId, s.tree, f.name AS fileName FROM submissions s
  JOIN batch_sets e ON e.id = s.batch_set JOIN batches b ON b.id = e.batch JOIN files f ON f.id = b.file`;

/** Only submissions that share a claim id, or a file's count and total, are read: new claims cost next to nothing. */
const earlierSubmissions = `WITH own AS (SELECT * FROM batches WHERE id = ?),
  gone AS (SELECT b.* FROM own, batches b JOIN transfers ON batch = b.id
           WHERE b.id <> own.id AND b.mode = own.mode AND b.type = own.type AND state <> 'cancelled' AND NOT ${stateIsIn('unsent')})
  ${submissions} WHERE +b.id IN (SELECT id FROM gone) AND s.id IN (
    SELECT other.id FROM own CROSS JOIN batch_sets e ON e.batch = own.id CROSS JOIN submissions s ON s.batch_set = e.id
      CROSS JOIN submissions other ON other.claim_id = s.claim_id AND other.id <> s.id
    UNION ALL SELECT s.id FROM own CROSS JOIN gone USING (item_count, charged)
      CROSS JOIN batch_sets e ON e.batch = gone.id CROSS JOIN submissions s ON batch_set = e.id)
  ORDER BY s.id`;

const isNumbering = ([id, qualifier]: Segment) =>
  id === 'HL' || (id === 'REF' && (qualifier === '6R' || qualifier === 'D9'));

/** What a claim says, without the numbers by which we and the office know it. */
const contentOf = ({ segments, loops }: Loop): string[] => [
  ...segments.flatMap((segment) =>
    isNumbering(segment) ? [] : (segment[0] === 'CLM' ? segment.with(1, '') : segment).join('*'),
  ),
  ...loops.flatMap(contentOf),
];

const digestOfRow = ({ tree }: Row) => digestOf(contentOf(unpacked(tree)).sort().join('~'));

/** Warns of the claims in a batch that have gone before, unchanged and in the same mode, through any partner. */
export function repeatFindings({ store }: Workspace, batch: number): Finding[] {
  const sentIn = new Map(store.all<Row>(earlierSubmissions, batch).map((row) => [digestOfRow(row), row.fileName]));
  if (sentIn.size === 0) return [];
  const own = store.all<Row>(`${submissions} WHERE b.id = ? ORDER BY s.id`, batch);
  return [...Map.groupBy(own, (row) => sentIn.get(digestOfRow(row)))].flatMap(([earlier, [first, ...others]]) => {
    if (earlier === undefined || !first) return [];
    const where = andOthers(`claim ${first.claimId}`, others.length + 1);
    return batchMessages.repeat({ fileName: first.fileName, earlier, where });
  });
}
