import type { ListQuery } from '../../../../shared/values/list.ts';
import type { ClaimQuery } from '../list.ts';
import { isId, type SearchedWord, searchedWords } from '../words.ts';
import type { FieldName, ListedCopy } from './copy.ts';

/** Narrows a list of claims, in place, to those that meet one condition. */
type Test = (claims: Uint32Array) => Uint32Array;

/** SQLite folds no other letters. */
const folded = (text: string) => text.replace(/[A-Z]/g, (letter) => letter.toLowerCase());

function withScore(claims: Uint32Array, scores: Uint16Array, wanted: number): Uint32Array {
  let count = 0;
  for (let index = 0; index < claims.length; index++) {
    const claim = claims[index] ?? 0;
    if (scores[claim] === wanted) claims[count++] = claim;
  }
  return claims.subarray(0, count);
}

/** Narrows the claims in place. */
export function holdingWord(copy: ListedCopy, claims: Uint32Array, { word, places }: SearchedWord): Uint32Array {
  const pattern = folded(word).split('*').filter(Boolean);
  const partsMet = copy.noPartsMet();
  for (const place of places) {
    const holders = isId(place) ? copy.blocksOf(claims).map(({ ids }) => ids[place]) : [copy.columns[place]];
    // The furthest first, so that no claim goes through a field twice.
    for (let met = pattern.length - 1; met >= 0; met--) {
      for (const holder of holders) holder.advance(partsMet, pattern, met, claims);
    }
  }
  return withScore(claims, partsMet, pattern.length);
}

/** The quickest first, since each leaves the next less to do. */
function testsOf(copy: ListedCopy, query: ClaimQuery): Test[] {
  const { status, partner, type, from, to, min, max } = query;
  const where =
    (field: FieldName, passes: (value: string | number) => boolean): Test =>
    (claims) =>
      copy.columns[field].narrow(claims, passes);
  const oneOf = (field: FieldName, wanted: string | string[] | undefined) => {
    const values = wanted === undefined ? undefined : [wanted].flat().map(folded);
    return values ? [where(field, (value) => values.includes(String(value)))] : [];
  };
  const between = (field: FieldName, least?: string | number, most?: string | number) =>
    (least ?? most) === undefined
      ? []
      : [where(field, (value) => value >= (least ?? value) && value <= (most ?? value))];
  return [
    ...between('charged', min, max),
    ...between('serviceDate', from, to),
    ...oneOf('status', status),
    ...oneOf('type', type),
    ...oneOf('partner', partner),
    ...searchedWords(query).map(
      (word): Test =>
        (claims) =>
          holdingWord(copy, claims, word),
    ),
  ];
}

/** Narrows `among` in place to what a search finds. The ids are in order, and good until the copy's next search. */
export const findClaims = (copy: ListedCopy, query: ClaimQuery, among = copy.claims()): Uint32Array =>
  testsOf(copy, query).reduce((claims, test) => test(claims), among);

/** One page of what was found, unless it is sorted by a field that the copy lacks. `reverses` is a listing's. */
export function pageOfFound({ columns }: ListedCopy, found: Uint32Array, query: ListQuery, reverses = false) {
  const { sort = '', descending = false, offset = 0, limit = Infinity } = query;
  const column = Object.entries(columns).find(([name]) => name === sort)?.[1];
  if (!column && sort !== '' && sort !== 'id') return undefined;
  const [start, end] = [Math.min(offset, found.length), Math.min(offset + limit, found.length)];
  const between = (from: number, to: number, isDescending: boolean) => [
    ...(column?.sorted(found, from, to, isDescending) ?? found.subarray(from, to)),
  ];
  // When equals are reversed too, the page is one of the ascending order, counted from its end.
  const isMirrored = descending && sort !== '' && (reverses || !column);
  if (!isMirrored) return between(start, end, descending);
  return between(found.length - end, found.length - start, false).reverse();
}
