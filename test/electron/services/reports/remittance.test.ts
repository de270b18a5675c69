import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { putSetting } from '../../../../electron/services/office/settings.ts';
import { listPayments } from '../../../../electron/services/payments/list.ts';
import { writeReport } from '../../../../electron/services/reports/output.ts';
import { findSubjects, subjectsNamed } from '../../../../electron/services/reports/subjects.ts';
import { caseText, corpusFolder, hasCorpus } from '../../../support/files.ts';
import { newOffice } from '../../../support/office.ts';
import { centsIn, exported, paidOffice, printed } from '../../../support/reports.ts';
import { remittance } from '../../../support/responses.ts';

const remitted = ({ workspace }, claimId) => subjectsNamed(workspace, 'remitted', claimId).map(({ value }) => value);

test('the posting export adds up to the payments, with reversals and interest', async () => {
  const office = await paidOffice();
  for (const records of [
    await exported(office, 'csv', 'posting'),
    (await exported(office, 'xlsx', 'posting')).Posting,
  ]) {
    const paidBy = (trace) =>
      centsIn(
        records.filter(({ Trace }) => Trace === trace),
        'Paid',
      );
    expect(['CHK1001', 'CHK1002'].map(paidBy)).toEqual([11115, 1555]);
  }
  expect(await printed(office, 'posting')).toContain('Total 6 125.45 1.25 0.00 126.70');
  expect(centsIn(await exported(office, 'csv', 'posting', { from: '2026-12-11' }), 'Paid')).toBe(1555);
});

test('a printed remittance names the place of service', async () => {
  expect(await printed(await paidOffice(), 'remittance', { id: 1 })).toContain('Office (11)');
});

test('a report offers only the claims that it has something to say about', async () => {
  const { workspace } = await paidOffice();
  const offered = (report) => findSubjects(workspace, 'claim', undefined, report).map(({ code }) => code);
  expect(offered()).toEqual(['A1005', 'A1004', 'A1003', 'A1002', 'A1001']);
  expect(offered('timely-filing')).toEqual(['A1004', 'A1003', 'A1002', 'A1001']);
  expect(offered('appeal')).toEqual(['A1003', 'A1002', 'A1001']);
});

test('a report of practice data says so in place of TEST, and keeps its other cautions', async () => {
  const office = await paidOffice();
  putSetting(office.workspace, 'practice', true);
  const text = await printed(office, 'claims');
  expect(text).toContain('PRACTICE: this is practice data');
  expect(text).not.toContain('TEST');
  expect(await printed(office, 'claims', { mode: 'production' })).toContain('These figures leave out 5 test claims');
});

test('a payment that does not balance says so, and still adds up to the check', async () => {
  const office = await newOffice();
  office.take(
    String(remittance('T1', 'CLP*X*1*100*60*0*12*P1~CAS*CO*45*30~NM1*QC*1*FIR*FINN')).replace('BPR*I*60', 'BPR*I*55'),
  );
  const records = await exported(office, 'csv', 'remittance', { id: 1 });
  expect(centsIn(records, 'Paid')).toBe(5500);
  expect(records.at(-1)).toMatchObject({ Entry: 'Out of balance', Paid: '-5.00' });
  const text = await printed(office, 'remittance', { id: 1 });
  expect(text).toContain('Out of balance -$5.00');
  expect(text).toContain('Claim out of balance $10.00');
});

test('a remittance of claims not sent from here prints whole, with a glossary', async () => {
  const office = await newOffice();
  office.take(
    remittance(
      'T1',
      `CLP*H1*19*900*500*100*MA*P1*11*1**470~NM1*QC*1*ŁĘCKA*ŻANETA****MI*007~NM1*TT*2*SECOND PLAN*****PI*SP1~AMT*I*2.5
       SVC*HC:99213*900*500*0510*2*HC:99215~DTM*472*20261102~CAS*CO*45*300~CAS*PR*2*100~LQ*HE*N130`,
    ),
  );
  const text = await printed(office, 'remittance', { id: 1 });
  for (const part of [
    '1 PLAZA DR',
    'claim H1',
    '470',
    'SECOND PLAN',
    '$2.50',
    '99213 x2',
    'Revenue 0510',
    'Billed as 99215',
    'Payment $500.00',
  ])
    expect(text).toContain(part);
  expect(text.replaceAll(' ', '')).toContain('ŁĘCKA,ŻANETA');
  expect(text).toMatch(
    /Glossary .*CO Not billable to the patient .*CO-45 The charge is above .*N130 \w.*PR-2 The patient's coinsurance/,
  );
});

test("one claim's remittance holds no other patient, and only its own codes", async () => {
  const office = await paidOffice();
  const [id] = remitted(office, 'A1003');
  for (const format of ['pdf', 'csv', 'xlsx']) {
    const all = JSON.stringify(await exported(office, format, 'claim-remittance', { id }));
    expect(all).toMatch(/CEDAR.*CO-50/);
    expect(all).not.toMatch(/ALDER|BIRCH|FINN|A100[12]|Z9999|700000000[12]|CO-45|111\.15/);
  }
});

test('a reversal prints with its correction, but patients who share a claim id print apart', async () => {
  const office = await paidOffice();
  const [corrected] = remitted(office, 'A1001');
  expect(centsIn(await exported(office, 'csv', 'claim-remittance', { id: corrected }), 'Paid')).toBe(1430);

  const clp = (paid, rest) => `CLP*0*1*${paid}*${paid}*0*12*P${paid}${rest}`;
  const twins = ['1', '2'].map((member) => clp(member, `~NM1*QC*1*FIR*FINN****MI*${member}`));
  office.take(remittance('T3', ...twins, clp(4, ''), clp(8, '')));
  const paid = [];
  for (const id of remitted(office, '0'))
    paid.push(centsIn(await exported(office, 'csv', 'claim-remittance', { id }), 'Paid'));
  expect(paid).toEqual([800, 400, 200, 100]);
});

test('the original 835 comes back byte for byte, under its name', async () => {
  const office = await newOffice();
  const sent = Buffer.from(`\ufeff${caseText('remit-1.835').replaceAll('~', '~\r\n')}\0\0`, 'utf16le');
  office.take(sent, 'as it came.835');
  const { bytes, fileName } = await writeReport(office.workspace, { name: 'original-835', id: 1 });
  expect([fileName, sent.equals(bytes)]).toEqual(['as it came.835', true]);
});

test.skipIf(!hasCorpus)('every payment of the corpus exports to its own amount', async () => {
  const office = await newOffice();
  const folder = join(corpusFolder, '835');
  for (const name of readdirSync(folder)) {
    try {
      office.take(readFileSync(join(folder, name)), name);
    } catch (error) {
      if (!error.finding) throw error;
    }
  }
  const payments = listPayments(office.workspace, {}).rows;
  expect(payments.length).toBeGreaterThan(10);
  for (const { id, amount, fileName } of payments)
    expect(centsIn(await exported(office, 'csv', 'remittance', { id }), 'Paid'), fileName).toBe(amount);
});
