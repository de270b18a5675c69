import * as fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { listAudit } from '../../../electron/services/audit/list.ts';
import { append } from '../../../electron/services/audit/chain.ts';
import { sentClaimsByBatch } from '../../../electron/services/batches/sent-claims.ts';
import { currentCopy, keepListedCopy } from '../../../electron/services/claims/finder/keep.ts';
import { claimFields } from '../../../electron/services/claims/list.ts';
import { candidatesFor } from '../../../electron/services/reconciling/candidates.ts';
import { findSubjects } from '../../../electron/services/reports/subjects.ts';
import { claimsOnList } from '../../../electron/services/worklists/lists.ts';
import { openWorkspace } from '../../../electron/services/workspace.ts';
import { caseText } from '../../support/files.ts';
import { newOffice, officeThatSent, sheetOf } from '../../support/office.ts';
import { remittance } from '../../support/responses.ts';

const oneOf = (...values) => `json_array(${values.join()}) ->> (h / 7 % ${values.length})`;

/** More than three blocks of claims, with ties, absent values, mixed case and the signs that LIKE gives a meaning. */
const addClaims = ({ store }, count) =>
  store.run(
    `WITH RECURSIVE n (i, h) AS (SELECT 1, 77 UNION ALL SELECT i + 1, h * 48271 % 2147483647 FROM n WHERE i < ?)
     INSERT INTO claims (partner_id, type, claim_id, patient, member_id, payer_name, service_date, charged, status, paid,
       payer_claim_id, denied, limit_on)
     SELECT 'ACME', iif(h % 5, '837P', '837D'), iif(h % 2, 'c', 'C_') || (h % 900),
       ${oneOf("'ALDER, ADA'", "'alder, ada'", "'O''NEIL, ÉVA'", "'LI, BO'", "'_UNDER, 100%'")}, 'M' || (h % 70),
       iif(h % 3, 'Blue River', 'GREEN HILL'), iif(h % 11, date('2026-01-01', (h % 40) || ' days'), NULL),
       h % 13 * 2550 - 2550, iif(h % 17 < 9, 'paid', iif(h % 17 < 14, 'ready', 'denied')), h % 4,
       iif(h % 19 < 9, 'P' || h, NULL), h % 23, iif(h % 29 < 20, date('2026-03-01', (h % 9) || ' days'), NULL) FROM n`,
    count,
  );

/** The same data through a window's connection, which has a copy, and through one that has none. */
async function bothWays(count) {
  const { workspace: plain } = await newOffice();
  addClaims(plain, count);
  plain.store.run(`INSERT INTO claim_contents (claim, findings, tree) SELECT id, '[]', '' FROM claims`);
  const window = openWorkspace(plain.folder);
  onTestFinished(() => window.store.close());
  keepListedCopy(window.store);
  expect([currentCopy(plain.store), currentCopy(window.store)?.blocks.length]).toEqual([undefined, (count >> 10) + 1]);
  return { plain, window };
}

const words = fc.constantFrom(
  ...['ald', 'Ada, alder', "o'n", 'É', 'é', '_', '%', 'c_1', 'm6', 'c1*m2', 'a*r*a', '*', 'a*hill', 'river li', 'acme'],
  ...['paid', '01/05', '/2026', '25.50', '-25', 'p1', '7', 'zzz', 'c1*alder*m2', 'a*e*a*1*5', 'm1*c1', '1*1*1*1*1*1'],
);
const sorts = ['id', 'claimId', 'patient', 'type', 'payerName', 'serviceDate', 'status', 'charged', 'paid', 'partner'];
const sometimes = (values) => fc.oneof({ arbitrary: fc.constant(undefined), weight: 5 }, values);
const queries = fc.record({
  ...{ filter: sometimes(words), name: sometimes(words), id: sometimes(words), payer: sometimes(words) },
  status: sometimes(fc.subarray(['paid', 'ready', 'denied'], { minLength: 1 })),
  type: sometimes(fc.constantFrom('837P', '837D')),
  partner: sometimes(fc.constantFrom('acme', 'OTHER')),
  from: sometimes(fc.constant('2026-01-10')),
  to: sometimes(fc.constant('2026-01-30')),
  min: sometimes(fc.constantFrom(0, 2550)),
  max: sometimes(fc.constantFrom(0, 20_400)),
  sort: fc.constantFrom(undefined, 'unknown', 'memberId', 'limitOn', 'amount', ...sorts),
  descending: fc.boolean(),
  offset: fc.constantFrom(0, 0, 7, 400, 3000),
  limit: fc.constantFrom(0, 5, 20),
});

test('a search gives the same page from memory as from SQL', async () => {
  const { plain, window } = await bothWays(3300);
  let pagesWithRows = 0;
  const isSame = fc.property(queries, (query) => {
    const [fromSql, fromMemory] = [plain, window].map((workspace) => [
      claimFields(workspace, query, ['id', 'claimId', 'memberId', 'limitOn', ...sorts]),
      claimsOnList(workspace, { ...query, list: 'denied' }),
    ]);
    if (fromSql[0].length > 0) pagesWithRows++;
    expect(fromMemory).toEqual(fromSql);
  });
  await fc.assert(isSame, { seed: 9, numRuns: 150 });
  expect(pagesWithRows).toBeGreaterThan(25);
});

test('a * leads from one field to a later one, and equals in a worklist stay oldest first', async () => {
  const { plain, window } = await bothWays(4);
  plain.store.run(`UPDATE claims SET claim_id = 'K' || id, patient = 'FIR, FINN', member_id = 'M7', payer_name = 'Hill',
    payer_claim_id = 'P9', charged = iif(id = 3, 900, 500), denied = 1`);
  for (const workspace of [plain, window]) {
    const found = (filter) => claimFields(workspace, { filter }, ['id']).map(({ id }) => id);
    expect(['k2*finn', 'fir*m7*hill*p9*9.00', 'finn*k2', 'k2*k2'].map(found)).toEqual([[2], [3], [], []]);
    const { rows } = claimsOnList(workspace, { list: 'denied', sort: 'charged', descending: true });
    expect(rows.map(({ id }) => id)).toEqual([3, 1, 2, 4]);
  }
});

test('a window offers the same claims for an unmatched answer as weighing them all, however old', async () => {
  const { workspace: plain, take } = await newOffice();
  const { store } = plain;
  const ids = ['00ab-12.34', 'XAB12.34Y', 'B1 2.', '0-12.34', 'AB1', 'AB12X34', 'AB12.35'];
  take(sheetOf(...ids.map((id) => ({ claim_id: id })), { claim_id: 'OLD', subscriber_last_name: 'Fir' }));
  take(remittance('T1', 'CLP*AB12.34*1*125*0*0*12*P1~CAS*CO*45*125~NM1*QC*1*FIR*FINN'));
  store.run(`UPDATE claims SET charged = 1 WHERE claim_id <> 'OLD'`);
  store.run(`UPDATE sqlite_sequence SET seq = 9000 WHERE name = 'claims'`);
  addClaims(plain, 1);
  const window = openWorkspace(plain.folder);
  onTestFinished(() => window.store.close());
  keepListedCopy(window.store);
  for (const workspace of [plain, window]) {
    expect(candidatesFor(workspace, 1).map(({ id }) => id)).toEqual([8, 4, 3, 2, 1]);
  }
});

test('the copy follows another connection’s changes, and reads only their blocks again', async () => {
  const { plain, window } = await bothWays(2047);
  const copy = currentCopy(window.store);
  const found = (query) => claimFields(window, query, ['id']).map(({ id }) => id);
  const change = (sql) => [plain.store.run(sql), copy.updates().length][1];

  expect(change(`UPDATE claims SET patient = 'AARON, ZED' WHERE id IN (5, 1023)`)).toBe(1);
  expect(found({ name: 'zed' })).toEqual([5, 1023]);
  expect(found({ sort: 'patient', name: 'a', limit: 2 })).toEqual([5, 1023]);
  expect(change(`UPDATE claims SET deleted_at = '2026-01-01' WHERE id = 5`)).toBe(1);
  expect(found({ name: 'zed' })).toEqual([1023]);
  change('DELETE FROM claim_contents WHERE claim = 2047');
  expect(change('DELETE FROM claims WHERE id = 2047')).toBe(1);
  expect(found({ sort: 'id', descending: true, limit: 1 })).toEqual([2046]);
  addClaims(plain, 1);
  expect(found({ offset: 2044, limit: 5 })).toEqual([2046, 2048]);
  addClaims(plain, 1);
  expect(found({ offset: 2044, limit: 5 })).toEqual([2046, 2048, 2049]);
});

test('names that come a few at a time are sorted and searched among the earlier ones', async () => {
  const { plain, window } = await bothWays(1500);
  const pages = (workspace) =>
    [{ sort: 'patient' }, { sort: 'patient', descending: true, offset: 990, limit: 40 }, { name: 'q7' }].map((query) =>
      claimFields(workspace, query, ['id', 'patient']),
    );
  for (const last of [1, 700, 1019, 1020, 1500]) {
    plain.store.run(`UPDATE claims SET patient = char(65 + id * 7 % 26) || (id * 31 % 1009) WHERE id <= ?`, last);
    expect(pages(window)).toEqual(pages(plain));
  }
  expect(pages(window).map(({ length }) => length)).toEqual([1500, 40, 12]);
});

test('unanswered claims are counted by their batches', async () => {
  const { workspace, take, build, send } = await newOffice();
  for (const ids of [['A', 'B', 'C'], ['D'], ['E', 'F']]) {
    take(sheetOf(...ids.map((id) => ({ claim_id: id, member_id: `MEMBER${id}` }))));
    build();
  }
  await send();
  const counts = () => Object.fromEntries(sentClaimsByBatch(workspace.store));
  expect(counts()).toEqual({ 1: 3, 2: 1, 3: 2 });
  workspace.store.run(`UPDATE claims SET status = 'accepted' WHERE claim_id IN ('A', 'D', 'F')`);
  expect(counts()).toEqual({ 1: 2, 3: 1 });
});

test('the audit log finds a claim in a span of any length', async () => {
  const { workspace } = await newOffice();
  const run = (first, last) => Array.from({ length: last - first + 1 }, (_, index) => ['claim', first + index]);
  const spans = {
    single: [2000, 2000],
    short: [1000, 2000],
    long: [999, 2000],
    before: [1, 1999],
    after: [2001, 4000],
  };
  for (const [operation, span] of Object.entries(spans)) {
    append(workspace.store, {
      at: '2026-01-05T12:00:00Z',
      actor: 'a',
      action: 'changed',
      operation,
      things: run(...span),
    });
  }
  const { rows } = listAudit(workspace, { thing: 'claim 2000', limit: 10 });
  expect(rows.map(({ operation }) => operation)).toEqual(['long', 'short', 'single']);
});

test('an old claim is still offered for an unmatched answer, and an old decision for a report', async () => {
  const { workspace, take, claims } = await officeThatSent();
  const { store } = workspace;
  const [stray, paid] = claims();
  take(
    caseText('remit-1.835')
      .replace(`CLP*${stray.claimId}*`, 'CLP*OTHER*')
      .replaceAll(/REF\*6R\*/g, 'REF*LU*'),
  );
  const unmatched = store.number(`SELECT id FROM unmatched WHERE claim_id = 'OTHER'`);
  const { trace } = store.get('SELECT trace FROM payments');
  const offered = () => ({
    candidate: candidatesFor(workspace, unmatched)[0].claimId,
    decisions: [paid.claimId, 'other', trace].map((word) => findSubjects(workspace, 'remitted', word).at(-1).code),
  });
  const expected = { candidate: stray.claimId, decisions: [paid.claimId, 'OTHER', 'OTHER'] };
  expect(offered()).toEqual(expected);

  store.run(`UPDATE sqlite_sequence SET seq = 9000 WHERE name IN ('claims', 'remitted_claims')`);
  addClaims(workspace, 1);
  const amounts = { charged: 0, paid: 0, patient_responsibility: 0 };
  store.insert('remitted_claims', { payment: 1, claim_id: 'LATE', patient: '', tree: '', ...amounts });
  expect(offered()).toEqual(expected);

  store.run(`UPDATE payments SET date = '2027-02-03', payer = 'NIMBUS MUTUAL'`);
  store.run(`UPDATE remitted_claims SET paid = 4321 WHERE claim_id = 'A1003'`);
  for (const filter of [trace.slice(0, -1), '02/03/2027', 'nimbus', '43.21', 'nimbus a1003 43.21']) {
    const codes = findSubjects(workspace, 'remitted', filter).map(({ code }) => code);
    expect(codes, filter).toContain('A1003');
  }
});
