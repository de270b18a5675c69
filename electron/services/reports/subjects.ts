import { type ClaimStatus, claimStatuses } from '../../../shared/claims/status.ts';
import type { Subject } from '../../../shared/reports/request.ts';
import {
  type Condition,
  keysOf,
  type Listing,
  pageOf,
  rowsOf,
  rowsWithKeys,
  searchedDay,
  shownAmount,
  shownDay,
  wordsOf,
} from '../../store/listing.ts';
import { listed } from '../../store/store.ts';
import { claimIds } from '../claims/list.ts';
import type { Workspace } from '../workspace.ts';

interface Choice {
  value: number;
  /** What the office calls it. */
  code: string;
  text: string;
}

function listing(from: string, value: string, code: string, ...parts: string[]): Listing<Choice> {
  const text = `concat_ws(', ', ${parts.join()})`;
  return { from, columns: { value, code, text }, searched: [code, text], order: `${value} DESC` };
}

const listings: Record<Subject, Listing<Choice>> = {
  claim: listing(
    '(SELECT * FROM claims WHERE deleted_at IS NULL)',
    'id',
    'claim_id',
    'patient',
    'payer_name',
    shownDay('service_date'),
    'status',
  ),
  batch: listing(
    `batches b JOIN files f ON f.id = b.file JOIN transfers t ON t.batch = b.id AND t.state <> 'cancelled' AND b.type LIKE '837%'`,
    'b.id',
    'f.name',
    'b.partner_id',
    shownAmount('b.charged'),
  ),
  payment: listing('payments', 'id', 'trace', 'payer', shownDay('date'), shownAmount('amount')),
  remitted: listing(
    'remitted_claims r JOIN payments p ON p.id = r.payment',
    'r.id',
    'r.claim_id',
    'r.patient',
    'p.payer',
    'p.trace',
    shownDay('p.date'),
    shownAmount('r.paid'),
  ),
};

const mostOffered = 50;
const newestFirst = { sort: 'id', descending: true };

/** The claims that a report has something to say about. */
const claimsFor = new Map<string, ClaimStatus[]>([
  ['appeal', ['paid', 'denied', 'reversed', 'closed']],
  ['timely-filing', claimStatuses.filter((status) => !['invalid', 'held', 'ready'].includes(status))],
]);

/** Decisions are too many to read through, so only so many are: in a row, and of claims here and there. */
const mostRead = 5000;
const mostClaims = 500;

const payments = { ...listings.payment, key: 'id', searched: ['payer', 'trace', searchedDay('date')] };

const isLatest = `r.id > (SELECT max(id) FROM remitted_claims) - ${mostRead}`;

const isAmount = (word: string) => /^-?\d+\.\d\d$/.test(word);

/** The decisions that the words lead to: the unmatched, and those under the id, of the claims, or in the payments named. */
function likelyRemitted(workspace: Workspace, words: string[]): Condition {
  const paymentsWith = (filter: string, limit: number) => keysOf(workspace.store, payments, { filter, limit });
  const ofPayment = words.filter((word) => paymentsWith(word, 1).length > 0);
  const ofClaim = words.filter((word) => !ofPayment.includes(word) && !isAmount(word));
  const claimFilters = new Set([...words, ofClaim.join(' ')].filter(Boolean));
  return [
    `r.id IN (SELECT id FROM remitted_claims WHERE claim IS NULL OR claim IN ${listed} OR claim_id IN ${listed}
       UNION ALL SELECT * FROM (
         SELECT id FROM remitted_claims WHERE payment IN ${listed} ORDER BY payment DESC, id DESC LIMIT ${mostRead}))`,
    JSON.stringify([...claimFilters].flatMap((filter) => claimIds(workspace, { filter, ...newestFirst }, mostClaims))),
    JSON.stringify(words),
    JSON.stringify(ofPayment.length > 0 ? paymentsWith(ofPayment.join(' '), mostRead) : []),
  ];
}

function findRemitted(workspace: Workspace, filter?: string): Choice[] {
  const find = (...only: Condition[]) =>
    rowsOf(workspace.store, listings.remitted, { filter, limit: mostOffered }, ...only);
  const words = wordsOf(filter);
  const latest = find([isLatest]);
  if (latest.length === mostOffered) return latest;
  const likely = [...latest, ...find([`NOT ${isLatest}`], likelyRemitted(workspace, words))].slice(0, mostOffered);
  // Nothing leads to an amount paid, and a slow answer is better than a wrong one.
  return likely.length === 0 && words.some(isAmount) ? find() : likely;
}

/** The newest that hold the words. */
export function findSubjects(workspace: Workspace, subject: Subject, filter?: string, report = ''): Choice[] {
  const [{ store }, listing] = [workspace, listings[subject]];
  const query = { filter, limit: mostOffered };
  if (subject === 'remitted') return findRemitted(workspace, filter);
  if (subject !== 'claim') return rowsOf(store, listing, query);
  const ids = claimIds(workspace, { filter, status: claimsFor.get(report), ...newestFirst }, mostOffered);
  return rowsWithKeys(store, { ...listing, key: 'id' }, ids);
}

export const subjectsNamed = ({ store }: Workspace, subject: Subject, code: string): Choice[] =>
  pageOf(store, listings[subject], {}, [`${listings[subject].columns.code} = ? COLLATE NOCASE`, code.trim()]).rows;
