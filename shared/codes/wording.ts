import type { Codes } from '../guides/guide.ts';
import type { WordingKind } from './lists.ts';

/**
 * A code without wording is named with its list, so that the sentence can be found again, wherever it has been stored,
 * once that list is imported. Stored answers hold these words: they must not change.
 */
const nouns: Record<WordingKind, string> = {
  'adjustment-reasons': 'Reason',
  remarks: 'Remark',
  'status-categories': 'Category',
  'claim-statuses': 'Status',
};
const lacking = ', for which Claimdesk has no wording';
const unworded = new RegExp(`(${Object.values(nouns).join('|')}) (\\w+)${lacking}`, 'g');

/** Payers vary a code's case and pad it with zeros. */
export const plainCode = (code: string): string => code.toUpperCase().replace(/^0+(?=\d)/, '');

export const meaningIn = (codes: Codes, code: string): string | undefined =>
  Object.hasOwn(codes, code) ? codes[code] : undefined;

/** What a code means, from one of our lists or a guide's. `kind` is the list that a user can import to fill gaps. */
export function wordingOf(codes: Codes, code: string, kind?: WordingKind): string {
  if (code === '') return 'No code given';
  const capitals = code.toUpperCase();
  const listed = Object.hasOwn(codes, capitals) ? capitals : plainCode(code);
  return meaningIn(codes, listed) ?? `${kind ? nouns[kind] : 'Code'} ${code}${lacking}`;
}

/** As `wordingOf`, for a code that may be left out. */
export const optionalWordingOf = (codes: Codes, code: string, kind?: WordingKind): string =>
  code && wordingOf(codes, code, kind);

/** Puts in what `find` knows of the codes that `wordingOf` had no words for. */
export const reworded = (text: string, find: (kind: string, code: string) => string | undefined): string =>
  text.replace(unworded, (sentence, noun: string, code: string) => {
    const [kind = ''] = Object.entries(nouns).find(([, each]) => each === noun) ?? [];
    return find(kind, plainCode(code)) ?? sentence;
  });
