import type { ClaimTree } from '../../../shared/claims/claim.ts';
import { heldIn } from '../../../shared/claims/held.ts';
import { claimsInFile } from '../../../shared/claims/split.ts';
import { type Finding, isError } from '../../../shared/messages/finding.ts';
import { type Teaching, teachingOf } from '../../../shared/references/teaching.ts';
import { readableChunks } from '../inbox/files.ts';
import type { SideTask } from '../side-thread/task.ts';
import type { Workspace } from '../workspace.ts';
import { claimCheckOf } from './checks.ts';
import { type ClaimRecord, fingerprintOf, recordOf } from './records.ts';

export interface IncomingClaim {
  /** May be made each time it is read. */
  readonly tree: ClaimTree;
  /** The sheet row of each service line. */
  rows?: number[];
  /** Faults in how the file gave the claim, which its tree cannot show. */
  faults?: Finding[];
}

/** All that can be known of an incoming claim without a look at the claims that are here. */
export interface PreparedClaim {
  record: ClaimRecord;
  teaching: Teaching;
  /** The file gave it wrongly, whatever its content. */
  isMisgiven: boolean;
}

function findingsOn({ rows, faults = [] }: IncomingClaim, claimId: string, found: Finding[]): Finding[] {
  const checked = found.filter(
    ({ field, line }) =>
      !faults.some((fault) => isError(fault) && field && fault.field === field && fault.line === line),
  );
  return [...faults, ...checked].map((finding) => ({ claimId, row: rows?.[(finding.line ?? 1) - 1], ...finding }));
}

export function* preparedClaims(
  workspace: Workspace,
  partnerId: string,
  claims: Iterable<IncomingClaim>,
): Generator<PreparedClaim> {
  const check = claimCheckOf(workspace);
  for (const claim of claims) {
    const { tree, faults = [] } = claim;
    const held = heldIn(tree);
    const record = recordOf({ tree, findings: check(tree, partnerId, held), fingerprint: fingerprintOf(tree) });
    record.findings = findingsOn(claim, record.listed.claim_id, record.findings);
    const teaching = teachingOf(tree, record.findings, partnerId, record.listed.service_date, held);
    yield { record, teaching, isMisgiven: faults.some(isError) };
  }
}

export function* incomingFrom(workspace: Workspace, file: number): Generator<IncomingClaim> {
  for (const tree of claimsInFile(readableChunks(workspace, file))) yield { tree };
}

export const claimsOfFile: SideTask<{ partnerId: string; file: number }, PreparedClaim> = {
  name: 'prepare claims',
  reportsAhead: 15,
  run: (workspace, { partnerId, file }) => preparedClaims(workspace, partnerId, incomingFrom(workspace, file)),
};
