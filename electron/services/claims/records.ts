import { type ClaimTree, typeOfClaim } from '../../../shared/claims/claim.ts';
import type { ClaimStatus } from '../../../shared/claims/status.ts';
import { summarizeClaim } from '../../../shared/claims/summary.ts';
import type { Finding } from '../../../shared/messages/finding.ts';
import { listedName } from '../../../shared/values/words.ts';
import type { Loop, Segment } from '../../../shared/x12/tree.ts';
import { type Packed, packed, unpacked } from '../../store/packed.ts';
import { shortDigestOf } from '../digest.ts';
import { passingColumns } from '../secondary/links.ts';
import { limitDays } from '../worklists/dates.ts';
import { found, now, type Workspace } from '../workspace.ts';
import { openingColumns } from './standing.ts';

export interface ClaimContent {
  tree: ClaimTree;
  findings: Finding[];
  fingerprint: string;
}

/** These say where a claim stood in some file, not what it is. */
const isNumbering = (segment: Segment) =>
  segment[0] === 'HL' || segment[0] === 'LX' || (segment[0] === 'REF' && segment[1] === '6R');

/** In place. A few texts are put in order sooner by insertion than by `sort`. */
function sorted(texts: string[]): string[] {
  if (texts.length > 32) return texts.sort();
  for (let next = 1; next < texts.length; next++) {
    const text = texts[next] ?? '';
    let place = next;
    for (; place > 0 && (texts[place - 1] ?? '') > text; place--) texts[place] = texts[place - 1] ?? '';
    texts[place] = text;
  }
  return texts;
}

function canonical({ id, segments, loops }: Loop): string {
  const texts: string[] = [];
  for (const segment of segments) if (!isNumbering(segment)) texts.push(segment.join('\t').trimEnd());
  sorted(texts);
  // A sheet that was sorted another way holds the same claims.
  if (loops.length > 0) for (const child of sorted(loops.map(canonical))) texts.push(child);
  return `${id}(${texts.reduce((all, text, index) => (index === 0 ? text : `${all}\n${text}`), '')})`;
}

export const fingerprintOf = (tree: ClaimTree): string => shortDigestOf(canonical(tree));

/** The claim that has, or once had, this content. */
export const claimWithFingerprint = (
  { store }: Workspace,
  partnerId: string,
  fingerprint: string,
): number | undefined =>
  store.get<{ id: number }>(
    `SELECT id FROM claim_fingerprints JOIN claims ON id = claim
     WHERE fingerprint = ? AND partner_id = ? AND deleted_at IS NULL`,
    fingerprint,
    partnerId,
  )?.id;

export function listedColumns(tree: ClaimTree) {
  const summary = summarizeClaim(tree);
  return {
    type: typeOfClaim(tree),
    claim_id: summary.claimId,
    patient: listedName(summary.patient),
    member_id: summary.memberId,
    payer_name: summary.payerName,
    service_date: summary.serviceDate,
    charged: summary.charged,
  };
}

/** A claim as its rows hold it. Plain and flat, so that it crosses threads quickly. */
export const recordOf = ({ tree, findings, fingerprint }: ClaimContent) => ({
  listed: listedColumns(tree),
  passing: passingColumns(tree),
  tree: packed(tree),
  findings,
  fingerprint,
});

export type ClaimRecord = ReturnType<typeof recordOf>;

/** The records are those of the claims from `first` on. */
function putContents({ store }: Workspace, first: number, records: readonly ClaimRecord[]): void {
  const contents = records.map(({ findings, tree, passing }, index) => ({
    claim: first + index,
    findings: JSON.stringify(findings),
    tree,
    ...passing,
  }));
  const fingerprints = records.map(({ fingerprint }, index) => ({ fingerprint, claim: first + index }));
  store.insertAll('claim_contents', contents, 'OR REPLACE');
  store.insertAll('claim_fingerprints', fingerprints, 'OR IGNORE');
}

/** Returns the first claim's id, which the others follow. The caller adds the events that say where they came from. */
export function addClaims(
  workspace: Workspace,
  partnerId: string,
  records: readonly ClaimRecord[],
  file?: number,
): number {
  const limitDay = limitDays(workspace);
  const rows = records.map(({ listed, findings }) => ({
    partner_id: partnerId,
    file,
    ...listed,
    ...openingColumns(limitDay, listed, findings),
  }));
  const first = workspace.store.insertAll('claims', rows);
  putContents(workspace, first, records);
  return first;
}

export const addClaim = (workspace: Workspace, partnerId: string, content: ClaimContent): number =>
  addClaims(workspace, partnerId, [recordOf(content)]);

/** The caller records the event that brings its status up to date. */
export function rewriteClaim(workspace: Workspace, claim: number, record: ClaimRecord): void {
  workspace.store.update('claims', claim, record.listed);
  workspace.store.run(
    'UPDATE claims SET revision = revision + 1, revised_by = ?, revised_at = ? WHERE id = ?',
    workspace.actor,
    now(),
    claim,
  );
  putContents(workspace, claim, [record]);
}

export function storedClaim({ store }: Workspace, id: number) {
  const row = store.get<{ claimId: string; status: ClaimStatus; revision: number; tree: Packed<ClaimTree> }>(
    `SELECT claim_id AS claimId, status, revision, tree
     FROM claims JOIN claim_contents ON claim = id WHERE id = ? AND deleted_at IS NULL`,
    id,
  );
  const { tree, ...claim } = found(row, 'claim');
  return { id, ...claim, tree: unpacked(tree) };
}
