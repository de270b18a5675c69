import { daysAfter, stampOf } from '../../../shared/values/dates.ts';
import { worklistNames } from '../../../shared/worklists/worklists.ts';

const daysAgo = (days) => daysAfter(stampOf(new Date()).day, -days);
const pick = (list, turn) => list[turn % list.length];
const each = (list, make) => list.flatMap(make);

const claimSorts = ['claimId', 'patient', 'type', 'payerName', 'serviceDate', 'status', 'charged', 'paid', 'partner'];

/**
 * What panels ask for, by panel. The words and rows differ from turn to turn, so that no answer is simply remembered.
 * Every request must find something, but for those that end in `#none`.
 */
export function requestsFor(claims, turn) {
  const part = (share) => Math.floor(claims * share) + turn * 7;
  const claim = Math.floor(part(pick([0.55, 0.15, 0.85, 0.35, 0.95], turn)) / 500) * 500 + 50;
  const claimId = `C${20_000_000 + claim}`;
  const name = pick(['benmar', 'kolmar', 'tismar', 'davmar', 'runmar'], turn);
  const payer = pick(['granite', 'harbor', 'kestrel', 'osprey', 'prairie'], turn);
  const month = `from=${daysAgo(400 + 30 * turn)}&to=${daysAgo(370 + 30 * turn)}`;
  const year = `from=${daysAgo(400 + 30 * turn)}&to=${daysAgo(35 + 30 * turn)}`;
  const search = (queries) => queries.map((query) => `claim-work/search?${query}`);
  const payment = Math.floor(claim / 500) * 10 + 2;
  const few = Math.floor(claim / 500) + 1;
  return {
    'first panel': ['overview', 'partners?limit=1000', 'session', 'users/me', 'automation/notices?state=new#none'],
    'claims, sorted': search(['', ...each(claimSorts, (sort) => [`sort=${sort}`, `sort=${sort}&descending=true`])]),
    'claims, far down': search([
      ...[0.5, 0.99].map((share) => `offset=${part(share)}`),
      ...each(claimSorts, (sort) => `sort=${sort}&offset=${part(pick([0.5, 0.75, 0.25, 0.9, 0.1], turn))}`),
    ]),
    'claims, by status': search(
      each(['ready', 'sent,accepted', 'rejected', 'paid'], (status) =>
        ['', '&sort=patient', '&sort=serviceDate&descending=true'].map((order) => `status=${status}${order}`),
      ).concat(`status=paid&sort=patient&offset=${part(0.4)}`, 'deleted=true#none'),
    ),
    'claims, by words': search([
      ...[`name=${name}`, `name=${name} mar`, `id=${claimId}`, `id=${claimId.slice(-6)}`, 'filter=nobody#none'],
      ...[`filter=${name}`, `filter=${name}&sort=patient`, `filter=${name}&status=paid`, `filter=${name} ${payer}`],
      ...[`filter=${payer}`, `filter=${payer}&sort=patient`, `filter=${payer}&status=paid`, 'filter=health'],
    ]),
    'claims, searched': search([
      ...[month, year, `${month}&sort=patient`, `${year}&status=rejected`, `min=${300 + turn}&max=${310 + turn}`],
      ...[`payer=${payer}`, `payer=${payer}&${month}`, `payer=${payer}&status=paid&${year}`, `name=${name}&${year}`],
      ...['type=P', 'type=D#none', 'partner=ACME', `batch=${few * 5 + 1}`, `file=${few * 24 + 1}`],
    ]),
    'one claim': [
      ...[`claims/${claim}`, `secondary/${claim}/links#none`, `worklists/entries/${claim}#none`],
      ...[`attachments?claim=${claim}#none`, `claims/drafts#none`, 'claims/new'],
    ],
    worklists: [
      ...worklistNames.map((list) => `worklists/claims?list=${list}#none`),
      ...each(['near-limit', 'denied', 'patient-balances'], (list) =>
        ['sort=patient', `filter=${name}`, `offset=${part(0.01)}`].map(
          (query) => `worklists/claims?list=${list}&${query}`,
        ),
      ),
      ...['worklists/denials', 'worklists/limits', 'worklists/patients', `worklists/patients?filter=${name}`],
      'worklists/patients?sort=amount&descending=true',
    ],
    'batches and transfers': [
      ...['batches', 'batches?sort=charged', 'batches?filter=837', `batches/${few * 5 + 1}`, 'queue#none'],
      ...['queue/history', 'queue/history?filter=837', `queue/history/${few}`, 'partners/ACME'],
    ],
    inbox: ['files', 'files?sort=name', 'files?filter=835', `files?offset=${part(0.02)}`, `files/${few * 24 + 8}`],
    payments: [
      ...['payments', 'payments?view=unticked', 'payments?sort=amount', `payments?filter=${payer}`],
      ...[`payments/${payment}`, `payments/${payment}/claims`, `remitted-claims/${part(0.5)}`, 'unmatched'],
      ...['reconciling/deposits', 'reconciling/forward-balances#none', `reconciling/candidates/${few}#none`],
      ...[`reconciling/candidates/${few}?search=${name}`, `reconciling/billed-lines?search=${claimId}`],
    ],
    inquiries: [
      ...['inquiries', 'inquiries?sort=patient', `inquiries?filter=${name}`, `inquiries/${part(0.05)}`],
      ...['claim-status', `claim-status?filter=${name}#none`, 'attachments#none'],
    ],
    references: [
      ...['references/patient', `references/patient?offset=${part(0.2)}`, `references/patient?filter=${name}`],
      ...['references/patient?filter=m', `references/patient/${1000 + part(0.1)}`, 'references/payer'],
    ],
    'report subjects': each(['claim', 'remitted'], (subject) =>
      ['', name, claimId].map((filter) => `reports/subjects?subject=${subject}&filter=${filter}`),
    ).concat('reports/subjects?subject=payment', 'reports/subjects?subject=batch'),
    'audit log': [
      ...['audit', `audit?offset=${part(0.03)}`, 'audit?action=changed', 'audit?filter=build', 'audit?sort=user'],
      ...[`audit?claim=${claimId}`, `audit?${month}`],
    ],
  };
}
