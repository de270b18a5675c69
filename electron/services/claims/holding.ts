import { isAmong, isLike, likeText, type Searched } from '../../store/listing.ts';
import type { Store } from '../../store/store.ts';
import { holdingWord } from './finder/find.ts';
import { currentCopy } from './finder/keep.ts';
import { lineOf, type SearchedWord } from './words.ts';

/**
 * For a list of things that belong to claims: these places of the claim whose id the SQL `claim` gives. A window's copy
 * spares it reading a claim for each row, so the list is read in a snapshot.
 */
export function searchedInClaim(store: Store, claim: string, places: SearchedWord['places']): Searched {
  const text = `(SELECT ${lineOf(places)} FROM claims c WHERE c.id = ${claim})`;
  const isDeleted = `${claim} IN (SELECT id FROM claims WHERE deleted_at IS NOT NULL)`;
  return {
    text,
    holding(word) {
      const copy = currentCopy(store);
      if (!copy) return [isLike(text), likeText(word)];
      const [isFound, ...found] = isAmong(claim, holdingWord(copy, copy.claims(), { word, places }));
      return [`${isFound} OR (${isDeleted} AND ${isLike(text)})`, ...found, likeText(word)];
    },
  };
}
