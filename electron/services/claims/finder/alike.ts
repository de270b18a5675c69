import type { ListedCopy } from './copy.ts';

/** An id of fewer characters is like too many others. */
export const shortestAlike = 4;

/** As long as X12 lets one be. It bounds the expression. */
const longestId = 38;

const gap = '[- ]*';

/** The claims whose id holds this one or is held by it, hyphens, spaces and leading zeros aside. */
export function claimsWithIdLike({ blocks }: ListedCopy, claimId: string): number[] {
  const bare = claimId.replace(/[- ]/g, '').replace(/^0+/, '').slice(0, longestId);
  if (bare.length < shortestAlike) return [];
  const steps = bare.split('').map((character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}${gap}`);
  const stretches = steps.slice(0, 1 - shortestAlike).map((_, start) => {
    const further = steps.slice(start + shortestAlike).reduceRight((after, step) => `(?:${step}${after})?`, '');
    return steps.slice(start, start + shortestAlike).join('') + further;
  });
  const expression = new RegExp(`${steps.join('')}|^[- 0]*(?:${stretches.join('|')})$`, 'gim');
  return blocks.flatMap(({ ids }) => ids.claimId.ownersMatching(expression));
}
