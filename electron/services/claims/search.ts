import type { Page } from '../../../shared/values/list.ts';
import {
  type Condition,
  everyKey,
  isAmong,
  keysOf,
  type KeyedListing,
  pageOf,
  rowsWithKeys,
} from '../../store/listing.ts';
import type { Store } from '../../store/store.ts';
import { findClaims, pageOfFound } from './finder/find.ts';
import { currentCopy } from './finder/keep.ts';
import type { ClaimQuery } from './list.ts';
import { holdingWords } from './words.ts';

export const isListed = (deleted?: boolean): string => `c.deleted_at IS ${deleted ? 'NOT NULL' : 'NULL'}`;

/** SQL that takes a claim id twice, since deleted claims are in an index of their own. */
export const withClaimId = [false, true]
  .map((deleted) => `SELECT c.id FROM claims c WHERE c.claim_id = ? AND ${isListed(deleted)}`)
  .join(' UNION ALL ');

/** What the finder does in memory, as SQL. */
function conditionsOf(query: ClaimQuery): Condition[] {
  const statuses = query.status ?? [undefined];
  return [
    [`c.status IN (${statuses.map(() => '?').join()})`, ...statuses],
    ['c.partner_id = ?', query.partner],
    ['c.type = ?', query.type],
    ['c.service_date >= ?', query.from],
    ['c.service_date <= ?', query.to],
    ['c.charged >= ?', query.min],
    ['c.charged <= ?', query.max],
    ...holdingWords(query),
  ];
}

/**
 * A page of the claims that meet the query and the conditions in `only`, which an index should serve. A window's
 * connection finds them in its copy of the claims. Any other reads the table, and gets the same page.
 */
export function searchClaims<Row>(store: Store, listing: KeyedListing<Row>, query: ClaimQuery, only: Condition[]) {
  const isShown: Condition = [isListed(query.deleted)];
  const paging = { ...query, filter: undefined };
  const narrowing = only.filter((condition) => !condition.includes(undefined));
  return store.snapshot((): Page<Row> => {
    const copy = query.deleted ? undefined : currentCopy(store);
    if (!copy) return pageOf(store, listing, paging, isShown, ...narrowing, ...conditionsOf(query));
    const among = narrowing.length > 0 ? everyKey(store, listing, isShown, ...narrowing) : undefined;
    const found = findClaims(copy, query, among);
    // Claim ids have an index that gives their order, which is then better than the list's own.
    const [sorted, within] = query.sort === 'claimId' ? [{ ...listing, foundIn: undefined }, []] : [listing, narrowing];
    const isEveryClaim = found.length === copy.size;
    const ids =
      pageOfFound(copy, found, query, listing.reverses) ??
      keysOf(store, sorted, paging, isShown, ...within, isEveryClaim ? ['true'] : isAmong('c.id', found));
    return { total: found.length, rows: rowsWithKeys(store, listing, ids) };
  });
}
