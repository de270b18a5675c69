import { type ClaimStatus, claimStatuses } from '../../../shared/claims/status.ts';
import type { Subject } from '../../../shared/reports/request.ts';
import {
  type Condition,
  type Listing,
  pageOf,
  rowsOf,
  rowsWithKeys,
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

const latestRemitted = 5000;
const claimsForWord = 500;

/** Too many to read through: only the latest, the unmatched, and those whose claim or trace number has one of the words. */
function likelyRemitted(workspace: Workspace, filter?: string): Condition {
  const words = wordsOf(filter);
  const claims = words.flatMap((word) => claimIds(workspace, { filter: word, ...newestFirst }, claimsForWord));
  return [
    `r.id IN (SELECT id FROM remitted_claims WHERE id > (SELECT max(id) FROM remitted_claims) - ${latestRemitted}
       UNION ALL SELECT id FROM remitted_claims WHERE claim IS NULL OR claim IN ${listed}
       UNION ALL SELECT id FROM remitted_claims WHERE payment IN (SELECT id FROM payments WHERE trace IN ${listed}))`,
    JSON.stringify(claims),
    JSON.stringify([...words, ...words.map((word) => word.toUpperCase())]),
  ];
}

/** The newest that hold the words. */
export function findSubjects(workspace: Workspace, subject: Subject, filter?: string, report = ''): Choice[] {
  const [{ store }, listing] = [workspace, listings[subject]];
  const query = { filter, limit: mostOffered };
  if (subject === 'remitted') return rowsOf(store, listing, query, likelyRemitted(workspace, filter));
  if (subject !== 'claim') return rowsOf(store, listing, query);
  const ids = claimIds(workspace, { filter, status: claimsFor.get(report), ...newestFirst }, mostOffered);
  return rowsWithKeys(store, { ...listing, key: 'id' }, ids);
}

export const subjectsNamed = ({ store }: Workspace, subject: Subject, code: string): Choice[] =>
  pageOf(store, listings[subject], {}, [`${listings[subject].columns.code} = ? COLLATE NOCASE`, code.trim()]).rows;
