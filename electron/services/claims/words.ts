import { type Condition, isLike, likeText, shownAmount, shownDay, wordsOf } from '../../store/listing.ts';
import type { Store } from '../../store/store.ts';
import type { ClaimQuery } from './list.ts';

/** In the order in which a `*` leads from one to the next. */
export const wordPlaces = {
  claimId: 'c.claim_id',
  patient: 'c.patient',
  memberId: 'c.member_id',
  payerName: 'c.payer_name',
  partner: 'c.partner_id',
  status: 'c.status',
  payerClaimId: 'c.payer_claim_id',
  serviceDate: shownDay('c.service_date'),
  charged: shownAmount('c.charged'),
};

export const idPlaces = ['claimId', 'memberId', 'payerClaimId'] as const;

type Place = keyof typeof wordPlaces;

export type IdPlace = (typeof idPlaces)[number];

export const isId = (place: Place): place is IdPlace => idPlaces.some((each) => each === place);

/** Where each part of a search looks. */
const searched: [part: 'name' | 'id' | 'payer' | 'filter', places: readonly Place[]][] = [
  ['name', ['patient']],
  ['id', idPlaces],
  ['payer', ['payerName']],
  ['filter', Object.keys(wordPlaces) as Place[]],
];

export interface SearchedWord {
  word: string;
  places: readonly Place[];
}

/** A claim is found if each word is in its places, read as one line. */
export const searchedWords = (query: ClaimQuery): SearchedWord[] =>
  searched.flatMap(([part, places]) =>
    wordsOf(query[part]?.replace(/,(?!\d)/g, ' ')).map((word) => ({ word, places })),
  );

export const lineOf = (places: readonly Place[]): string =>
  `concat_ws(' ', ${places.map((place) => wordPlaces[place]).join()})`;

export const holdingWords = (query: ClaimQuery): Condition[] =>
  searchedWords(query).map(({ word, places }) => [isLike(lineOf(places)), likeText(word)]);

/** Payers are few, so their index is stepped through a name at a time. */
const payers = `WITH RECURSIVE payers (name) AS (
  SELECT '' UNION ALL
  SELECT (SELECT min(payer_name) FROM claims WHERE deleted_at IS NULL AND payer_name > name) FROM payers
  WHERE name IS NOT NULL)`;

/** In order, starting with the empty name. */
export const payerNames = (store: Store): string[] =>
  store.all<{ name: string }>(`${payers} SELECT name FROM payers WHERE name IS NOT NULL`).map(({ name }) => name);
