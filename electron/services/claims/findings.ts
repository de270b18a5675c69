import type { Finding } from '../../../shared/messages/finding.ts';
import { type Json, parsed } from '../../store/store.ts';
import type { Workspace } from '../workspace.ts';

/** As of its last check. */
export function findingsOf({ store }: Workspace, claim: number): Finding[] {
  const row = store.get<{ findings: Json<Finding[]> }>('SELECT findings FROM claim_contents WHERE claim = ?', claim);
  return row ? parsed(row.findings) : [];
}
