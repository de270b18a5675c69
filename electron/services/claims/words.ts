import { type Condition, isLike, likeText, shownAmount, shownDay, wordsOf } from '../../store/listing.ts';
import type { Store } from '../../store/store.ts';
import type { ClaimQuery } from './list.ts';

export const wordPlaces = {
  ids: `concat_ws(' ', c.claim_id, c.member_id, c.payer_claim_id)`,
  patient: 'c.patient',
  payerName: 'c.payer_name',
  partner: 'c.partner_id',
  status: 'c.status',
  serviceDate: shownDay('c.service_date'),
  charged: shownAmount('c.charged'),
};

type Place = keyof typeof wordPlaces;

/** Where each part of a search looks. */
const searched: [part: 'name' | 'id' | 'payer' | 'filter', places: Place[]][] = [
  ['name', ['patient']],
  ['id', ['ids']],
  ['payer', ['payerName']],
  ['filter', Object.keys(wordPlaces) as Place[]],
];

/** A claim is found if each word is in one of its places. */
export const searchedWords = (query: ClaimQuery) =>
  searched.flatMap(([part, places]) =>
    wordsOf(query[part]?.replace(/,(?!\d)/g, ' ')).map((word) => ({ word, places })),
  );

export const holdingWords = (query: ClaimQuery): Condition[] =>
  searchedWords(query).map(({ word, places }) => [
    places.map((place) => isLike(wordPlaces[place])).join(' OR '),
    ...places.map(() => likeText(word)),
  ]);

/** Payers are few, so their index is stepped through a name at a time. */
const payers = `WITH RECURSIVE payers (name) AS (
  SELECT '' UNION ALL
  SELECT (SELECT min(payer_name) FROM claims WHERE deleted_at IS NULL AND payer_name > name) FROM payers
  WHERE name IS NOT NULL)`;

/** In order, starting with the empty name. */
export const payerNames = (store: Store): string[] =>
  store.all<{ name: string }>(`${payers} SELECT name FROM payers WHERE name IS NOT NULL`).map(({ name }) => name);
