import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { describe, expect, it } from 'vitest';
import { findingsOf } from '../../../electron/services/claims/findings.ts';
import { storedClaim } from '../../../electron/services/claims/records.ts';
import { saveClaim } from '../../../electron/services/claims/save.ts';
import { askAboutPatient, askAboutUnsent } from '../../../electron/services/coverage/ask.ts';
import { acceptCorrections, correctionsOf } from '../../../electron/services/coverage/corrections.ts';
import { exchangeInquiries } from '../../../electron/services/coverage/exchange.ts';
import { coverageCheckOf } from '../../../electron/services/coverage/warnings.ts';
import { inquiryDetail, listInquiries } from '../../../electron/services/inquiries/list.ts';
import { putSetting } from '../../../electron/services/office/settings.ts';
import { putProfile } from '../../../electron/services/partners/profiles.ts';
import { listReferences } from '../../../electron/services/references/search.ts';
import { Answer } from '../../../renderer/panels/coverage/answer.tsx';
import { fieldsOfClaim } from '../../../shared/claims/form.ts';
import { readCoverage } from '../../../shared/inquiries/answer.ts';
import { readX12 } from '../../../shared/x12/read.ts';
import { hasCorpus } from '../../support/files.ts';
import { formOf } from '../../support/forms.ts';
import { newOffice, partner } from '../../support/office.ts';
import { practisingOffice } from '../../support/practising.ts';
import { corpusRows, fileAround } from '../../support/transactions.ts';

async function practice() {
  const office = await newOffice();
  const { workspace } = office;
  putSetting(workspace, 'practice', true);
  putProfile(workspace, { ...office.profile, channel: { type: 'practice' } });
  const key = (changes, ...lines) => saveClaim(workspace, { ...partner, form: formOf('837P', changes, ...lines) }).id;
  async function askAll() {
    const { ids } = askAboutUnsent(workspace, partner);
    await exchangeInquiries(workspace, partner);
    return ids.map((id) => inquiryDetail(workspace, id));
  }
  return { ...office, key, askAll, warningsOf: (id) => findingsOf(workspace, id).map((finding) => finding.id) };
}

const answerAbout = (person, benefits) =>
  fileAround(
    '271',
    `BHT*0022*11*ELSEWHERE*20261201*0900~HL*1**20*1~NM1*PR*2*ACME HEALTH*****PI*ACME1~HL*2*1*21*1
     NM1*1P*2*HARBOR CARE*****XX*1234567893~HL*3*2*22*0~${person}~DTP*472*D8*20261116~${benefits}`,
  );

describe('asking about everyone on unsent claims', () => {
  it('asks once for each coverage and date, and sends no claim', async () => {
    const office = await practice();
    office.key({ claim_id: 'K1' });
    office.key({ claim_id: 'K2', billing_name: 'Harbor Care West' });
    office.key({ claim_id: 'K3' }, { service_date: '11/17/26' });
    expect(await office.askAll()).toMatchObject([
      { serviceDate: '2026-11-16', status: 'active' },
      { serviceDate: '2026-11-17', status: 'active' },
    ]);
    expect(office.statuses()).toEqual(['ready', 'ready', 'ready']);
    expect(askAboutUnsent(office.workspace, partner)).toMatchObject({ imported: 0, notice: { id: 'COVR008I' } });
  });

  it('names the field that a refusal is about', async () => {
    const office = await practice();
    office.key({ member_id: 'XQ1004' });
    expect(await office.askAll()).toMatchObject([{ status: 'refused', reasons: [{ field: 'member_id' }] }]);
  });
});

it('asks about one patient on file, and refuses words that find none', async () => {
  const { workspace, key } = await practice();
  key({});
  const { ids } = askAboutPatient(workspace, { ...partner, words: 'marsh', date: '12/2/26' });
  expect(ids.map((id) => inquiryDetail(workspace, id))).toMatchObject([
    { status: 'ready', patient: 'MARSH, NELL', memberId: 'XQ1001', serviceDate: '2026-12-02' },
  ]);
  expect(() => askAboutPatient(workspace, { ...partner, words: 'nobody' })).toThrow(/0 patients fit "nobody"/);
});

it('warns on the claims of a date without coverage, until a later answer says active', async () => {
  const office = await practice();
  const first = office.key({ member_id: 'XQ1005' });
  await office.askAll();
  const sameDay = office.key({ member_id: 'XQ1005', claim_id: 'K2' });
  const otherDay = office.key({ member_id: 'XQ1005', claim_id: 'K3' }, { service_date: '10/1/26' });
  const otherPlan = office.key({ member_id: 'XQ1005', claim_id: 'K4', payer_id: 'ELSE1' });
  expect([first, sameDay, otherDay, otherPlan].map(office.warningsOf)).toEqual([['COVR007W'], ['COVR007W'], [], []]);
  expect(office.claim('K1').status).toBe('ready');
  const [check, { tree }] = [coverageCheckOf(office.workspace), storedClaim(office.workspace, first)];
  expect(Array.from({ length: 1001 }, () => check(tree)).flat()).toHaveLength(1001);

  office.take(answerAbout('NM1*IL*1*MARSH*NELL****MI*XQ1005', 'EB*1**30'));
  expect([first, sameDay].map(office.warningsOf)).toEqual([[], []]);
});

describe('the payer’s details of a patient', () => {
  const child = { relationship: 'child', patient_last_name: 'Marsh', patient_first_name: 'Pip', patient_sex: 'M' };

  it.each([
    ['subscriber_birth_date', {}, '03/15/1980', '03/01/1980'],
    ['patient_birth_date', { ...child, patient_birth_date: '6/9/15' }, '06/09/2015', '06/01/2015'],
  ])('are accepted into the patient and their unsent claims: %s', async (field, person, ours, theirs) => {
    const { workspace, key, askAll } = await practice();
    const id = key({ ...person, member_id: 'XQ1009' });
    const [answer] = await askAll();
    expect(correctionsOf(workspace, answer)).toMatchObject([{ field, ours, theirs }]);

    expect(acceptCorrections(workspace, answer).notice.short).toContain('1 unsent claim');
    expect(fieldsOfClaim(storedClaim(workspace, id).tree)[field]).toBe(theirs);
    expect(listReferences(workspace, 'patient', {}).rows).toMatchObject([{ fields: { patient_birth_date: theirs } }]);
    expect(() => acceptCorrections(workspace, answer)).toThrow(/differ from yours/);
    expect(correctionsOf(workspace, (await askAll())[0])).toEqual([]);
  });

  it('take a new address whole, and leave a sent claim as it was', async () => {
    const office = await practisingOffice();
    const sent = office.key('837P', { subscriber_address_2: 'Apt 2' });
    await office.deliver();
    const person = 'NM1*IL*1*MARSH*NELL****MI*XQ1001~N3*8 OAK RD~N4*TOWSON*MD*212041111~DMG*D8*19800315*F';
    office.take(answerAbout(person, 'EB*1**30'));
    acceptCorrections(office.workspace, listInquiries(office.workspace, {}).rows[0]);
    const [{ fields }] = listReferences(office.workspace, 'patient', {}).rows;
    expect([fields.patient_address, fields.patient_address_2]).toEqual(['8 OAK RD', undefined]);
    expect(fieldsOfClaim(storedClaim(office.workspace, sent).tree).subscriber_address).toBe('4 ELM ST');
  });
});

it.skipIf(!hasCorpus)(
  'keeps and shows every answer in the public corpus’s 271s, though none was asked for (needs the corpus)',
  async () => {
    const office = await newOffice();
    const files = corpusRows('271').map(({ file, bytes }) => ({ file, bytes, sets: readX12(bytes).transactions }));
    const current = files.filter(({ sets }) => sets.some(({ guide }) => guide?.type === '271'));
    expect(current.length).toBeGreaterThan(10);
    for (const { file, bytes, sets } of current) {
      office.take(bytes, file.replace(/.*\//, ''));
      const kept = listInquiries(office.workspace, {}).rows;
      const gist = ({ patient, outcome, benefits }) => JSON.stringify([patient, outcome, benefits]);
      const shown = kept.flatMap(({ coverages }) => coverages.map(gist));
      const said = sets.filter(({ guide }) => guide?.type === '271').flatMap(readCoverage);
      expect
        .soft(
          said.map(gist).filter((each) => !shown.includes(each)),
          file,
        )
        .toEqual([]);
    }
    for (const inquiry of listInquiries(office.workspace, {}).rows) {
      const [answer] = inquiry.coverages;
      const page = renderToStaticMarkup(createElement(Answer, answer));
      expect(page.match(/<tr/g)?.slice(1) ?? []).toHaveLength(answer.benefits.length);
      for (const { code } of answer.refusals) expect(page).toContain(code);
      expect(page).not.toMatch(/undefined|NaN/);
      expect(correctionsOf(office.workspace, inquiry)).toEqual([]);
    }
  },
);
