import type { Guide } from '../guides/guide.ts';
import type { Chunks } from '../x12/input/chunks.ts';
import { type LoopListener, LoopReader } from '../x12/loops.ts';
import { streamX12 } from '../x12/read.ts';
import { loopOf, type Loop, segmentIn, valueOf } from '../x12/tree.ts';
import { type ClaimTree, claimTypes, markOfType } from './claim.ts';

const leadsToClaims = (loop: Loop) => ['2000A', '2000B', '2000C', '2300'].includes(loop.id);

/** The loop once for each claim below it, each time with that claim alone. */
function branchesOf(loop: Loop): Loop[] {
  if (loop.id === '2300') return [loop];
  const shared = loop.loops.filter((child) => !leadsToClaims(child));
  const branches = [];
  for (const child of loop.loops.filter(leadsToClaims)) {
    for (const branch of branchesOf(child)) branches.push(loopOf(loop.id, loop.segments, [...shared, branch]));
  }
  return branches;
}

function claimsIn(body: Loop, guide: Guide): ClaimTree[] {
  const mark = markOfType(claimTypes.find((type) => type === guide.name) ?? '837P');
  const purpose = valueOf(segmentIn(body, 'BHT'), 6).toUpperCase();
  const filing: Pick<ClaimTree, 'purpose'> = purpose === 'RP' || purpose === '31' ? { purpose } : {};
  const branches = body.loops.filter(leadsToClaims).flatMap(branchesOf);
  return branches.map((branch) => Object.assign(branch, mark, filing, { isImported: true as const }));
}

/**
 * Each claim of a file's 837s, under the provider, subscriber and patient above it. Claims share those, so a claim is
 * copied before it is changed. One subscriber is held at a time.
 */
export const claimsInFile = (chunks: Chunks): Generator<ClaimTree> =>
  streamX12<ClaimTree>(chunks, ({ guide }, separators, give) => {
    if (guide?.type !== '837') return undefined;
    const closed: LoopListener['closed'] = (loop, _layout, _counts, open) => {
      // The body's turn is for claims under a level that the guide does not know.
      if (loop.id !== '2000B' && loop.id !== 'body') return;
      claimsIn(open[0] ?? loop, guide).forEach(give);
      for (const outer of open) outer.loops = outer.loops.filter((each) => !leadsToClaims(each) || open.includes(each));
    };
    return new LoopReader(guide, separators, { closed }, { keepsClaims: true });
  });
