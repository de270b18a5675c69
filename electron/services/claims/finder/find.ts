import type { ListQuery } from '../../../../shared/values/list.ts';
import type { ClaimQuery } from '../list.ts';
import { isId, searchedWords } from '../words.ts';
import type { FieldName, ListedCopy } from './copy.ts';

/** Sets a byte, by id, for each claim that meets one condition. */
type Test = (marks: Uint8Array) => void;

/** SQLite folds no other letters. */
const folded = (text: string) => text.replace(/[A-Z]/g, (letter) => letter.toLowerCase());

function testsOf({ columns, blocks }: ListedCopy, query: ClaimQuery): Test[] {
  const { status, partner, type, from, to, min, max } = query;
  const where =
    (field: FieldName, passes: (value: string | number) => boolean): Test =>
    (marks) =>
      columns[field].mark(marks, passes);
  const oneOf = (field: FieldName, wanted: string | string[] | undefined) => {
    const values = wanted === undefined ? undefined : [wanted].flat().map(folded);
    return values ? [where(field, (value) => values.includes(String(value)))] : [];
  };
  const between = (field: FieldName, least?: string | number, most?: string | number) =>
    (least ?? most) === undefined
      ? []
      : [where(field, (value) => value >= (least ?? value) && value <= (most ?? value))];
  const holdingWords = searchedWords(query).map(({ word, places }): Test => {
    const pattern = folded(word).split('*').filter(Boolean);
    return (marks) => {
      const partsMet = new Uint16Array(marks.length);
      for (const place of places) {
        const holders = isId(place) ? blocks.map(({ ids }) => ids[place]) : [columns[place]];
        // The furthest first, so that no claim goes through a field twice.
        for (let met = pattern.length - 1; met >= 0; met--) {
          for (const holder of holders) holder.advance(partsMet, pattern, met);
        }
      }
      for (let claim = 0; claim < marks.length; claim++) if (partsMet[claim] === pattern.length) marks[claim] = 1;
    };
  });
  return [
    ...oneOf('status', status),
    ...oneOf('partner', partner),
    ...oneOf('type', type),
    ...between('serviceDate', from, to),
    ...between('charged', min, max),
    ...holdingWords,
  ];
}

/** The ids of the claims that a search finds, in order. With `among`, only those can be found. */
export function findClaims(copy: ListedCopy, query: ClaimQuery, among?: readonly number[]): Uint32Array {
  const { isPresent } = copy;
  const tests = testsOf(copy, query);
  if (among) tests.push((marks) => among.forEach((claim) => (marks[claim] = 1)));
  const isFound = isPresent.slice();
  for (const test of tests) {
    const marks = new Uint8Array(isFound.length);
    test(marks);
    for (let claim = 0; claim < marks.length; claim++) if (!marks[claim]) isFound[claim] = 0;
  }
  const found = new Uint32Array(isFound.length);
  let count = 0;
  for (let claim = 0; claim < isFound.length; claim++) if (isFound[claim]) found[count++] = claim;
  return found.subarray(0, count);
}

/** One page of what was found, unless it is sorted by a field that the copy lacks. `reverses` is a listing's. */
export function pageOfFound({ columns }: ListedCopy, found: Uint32Array, query: ListQuery, reverses = false) {
  const { sort = '', descending, offset = 0, limit = Infinity } = query;
  const column = Object.entries(columns).find(([name]) => name === sort)?.[1];
  if (!column && sort !== '' && sort !== 'id') return undefined;
  // Equals that must keep their order are reversed twice.
  const sorted = column?.sorted(descending && !reverses ? found.toReversed() : found) ?? found;
  return [...(sort && descending ? sorted.toReversed() : sorted).subarray(offset, offset + limit)];
}
