import { claimsFromSheet } from '../../../shared/claims/sheet.ts';
import type { SheetOptions } from '../../../shared/sheets/sheet.ts';
import type { IncomingClaim } from '../claims/prepare.ts';
import { claimDefaults } from '../office/settings.ts';
import { today, type Workspace } from '../workspace.ts';
import { withRemembered } from './mappings.ts';

/** A sheet's claims, each with the findings on its rows, and the findings that belong to none of them. */
export function readClaimSheet(workspace: Workspace, bytes: Uint8Array, options: SheetOptions) {
  const sheet = claimsFromSheet(bytes, claimDefaults(workspace), today(), withRemembered(workspace, options));
  const byRow = Map.groupBy(sheet.findings, ({ row }) => row);
  const claims = sheet.claims.map((claim): IncomingClaim => {
    const { row, lineRows } = claim;
    const faults = [...new Set([row, ...lineRows])].flatMap((each) => byRow.get(each) ?? []);
    return {
      get tree() {
        return claim.tree;
      },
      rows: lineRows.length > 0 ? lineRows : [row],
      faults,
    };
  });
  const owned = new Set(claims.flatMap(({ faults = [] }) => faults));
  return { claims, findings: sheet.findings.filter((finding) => !owned.has(finding)) };
}
