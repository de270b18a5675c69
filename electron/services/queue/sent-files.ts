import type { Namesake } from '../../channels/channel.ts';
import type { BatchRow } from '../batches/list.ts';
import { digestOf } from '../digest.ts';
import type { Workspace } from '../workspace.ts';

/** Whether the bytes with this digest have left for any partner: two profiles may share an account. */
export const hasLeftAsBatch = ({ store }: Workspace, sha256: string): boolean =>
  store.get('SELECT 1 FROM attempts WHERE sha256 = ? AND batch IS NOT NULL', sha256) !== undefined;

export const isOwnBatch = (workspace: Workspace, bytes: Uint8Array): boolean =>
  hasLeftAsBatch(workspace, digestOf(bytes));

/** What became of the last batch that may have reached the partner under this one's name. */
export const namesakeOf = ({ store }: Workspace, { id, partner, fileName }: BatchRow): Namesake | undefined =>
  store.get<{ namesake: Namesake }>(
    `SELECT iif(acknowledgment IS NULL, 'unanswered', 'answered') AS namesake
       FROM batches b JOIN files f ON f.id = b.file JOIN transfers t ON t.batch = b.id
      WHERE b.partner_id = ? AND f.name = ? AND b.id <> ? AND state IN ('done', 'in-doubt')
      ORDER BY (SELECT max(id) FROM attempts WHERE batch = b.id AND size IS NOT NULL) DESC`,
    partner,
    fileName,
    id,
  )?.namesake;
