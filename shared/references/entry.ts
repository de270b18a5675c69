import type { FieldValues } from '../claims/claim.ts';
import type { Part, ReferenceKind } from './kinds.ts';

/** One patient, provider, facility, payer or fee. */
export interface Entry {
  fields: FieldValues;
  /** A patient's coverages, or a provider's ids with payers. The one last billed is first. */
  rows: FieldValues[];
  /** By claim type: fields of its latest claim that start the next. */
  habits: Record<string, FieldValues>;
}

/** As most names and ids are: single spaces between plain words. */
const isPlain = /^[A-Za-z\d]+(?: [A-Za-z\d]+)*$/;

/** Case, accents and punctuation make no difference; a comma or a hyphen parts words. */
export function wordsOf(text: string): string {
  const bare = text.includes('/') ? text.replaceAll('/', '') : text;
  if (bare === '' || isPlain.test(bare)) return bare.toLowerCase();
  return text
    .normalize('NFD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}\s,-]/gu, '')
    .replace(/(?<=\d)-(?=\d)/g, '')
    .replace(/[\s,-]+/g, ' ')
    .trim();
}

/** Equal for two spellings of the same record, and sorting as its first key field does. */
export const keyOf = ({ key }: Part, values: FieldValues): string =>
  key.map((id) => wordsOf(values[id] ?? '')).join('\t');

/** The phrases that type-ahead finds an entry by. */
export function termsOf({ searched }: ReferenceKind, { fields, rows }: Entry): string[] {
  const terms = new Set<string>();
  for (const ids of searched) {
    const phraseOf = (row?: FieldValues) =>
      wordsOf(
        ids
          .map((id) => row?.[id] ?? fields[id])
          .join(' ')
          .trim(),
      );
    terms.add(phraseOf());
    for (const row of rows) if (ids.some((id) => id in row)) terms.add(phraseOf(row));
  }
  terms.delete('');
  return [...terms];
}

/** The values that are not blank, under these ids. */
export function filledOf(ids: readonly string[], values: FieldValues): FieldValues {
  const filled: FieldValues = {};
  for (const id of ids) if (values[id]) filled[id] = values[id];
  return filled;
}

/** For lists and messages: `RIVERA, ANA 03/15/1980`. */
export const shownOf = (ids: readonly string[], values: FieldValues): string =>
  ids
    .filter((id) => values[id])
    .map((id, index) => `${index === 0 ? '' : id.endsWith('_first_name') ? ', ' : ' '}${values[id] ?? ''}`)
    .join('');
