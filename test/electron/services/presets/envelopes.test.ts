import { afterEach, describe, expect, test, vi } from 'vitest';
import { undoBatch } from '../../../../electron/services/batches/undo.ts';
import { checkBatch } from '../../../../electron/services/edits/batch.ts';
import { importInquiries } from '../../../../electron/services/inquiries/many.ts';
import { profileOf } from '../../../../electron/services/partners/profiles.ts';
import { claimTypes } from '../../../../shared/claims/claim.ts';
import { isError } from '../../../../shared/messages/finding.ts';
import { cutOffFindings } from '../../../../shared/partners/cut-offs.ts';
import { presetIds, presets } from '../../../../shared/partners/presets/index.ts';
import { validateX12 } from '../../../../shared/x12/validate.ts';
import { caseBytes } from '../../../support/files.ts';
import { partner, profileWith, sheetOf } from '../../../support/office.ts';
import { idsOf, officeWithPreset, presetFixture, submitter } from '../../../support/presets.ts';

afterEach(() => vi.useRealTimers());

const usualName = /^123456_\d{8}_\d{9}\.837$/;
const carefirst = (plan, type, id) => [
  `carefirst-${plan}`,
  type,
  { isa: `ZZ ${id}`, gs: id, receiver: `CareFirst ${id}`, payer: id, name: `^123456-${type}-\\d{6}-\\d{9}\\.ZIP$` },
];
const hawaii = { isa: 'ZZ 100000', gs: '77060', receiver: 'Hawaii Medicaid 77060', payer: '77060', receipt: '1' };
const delaware = (id) => ({ isa: `ZZ ${id}`, gs: id, receiver: `BCBSD ${id}`, payer: id, repetition: '!' });
const hm = '251128451';
const gpnet = (id) => ({
  isa: `ZZ ${id}`,
  gs: id,
  receiver: `TrailBlazer ${id}`,
  payer: id,
  name: '^CUSTOMER_UPLD!FTP$',
});

// Written out from the partners' guides, not taken from the presets.
const expected = [
  ...claimTypes.map((type) => [
    'generic',
    type,
    { isa: 'ZZ ACME01', gs: 'ACME01', receiver: 'ACME CLEARINGHOUSE ACME01' },
  ]),
  carefirst('md', '837P', '00690'),
  carefirst('md', '837I', '00190'),
  carefirst('md', '837D', '00580'),
  carefirst('dc', '837P', '00580'),
  carefirst('dc', '837I', '00080'),
  carefirst('dc', '837D', '00580'),
  ['hawaii-medicaid', '837P', hawaii],
  ['hawaii-medicaid', '837I', hawaii],
  ['highmark-delaware', '837P', delaware('00570')],
  ['highmark-delaware', '837I', delaware('00070')],
  [
    'united-concordia',
    '837D',
    { isa: '33 89070', gs: '89070', receiver: 'United Concordia 89070', payer: '89070', repetition: '!' },
  ],
  ...claimTypes.map((type) => [
    'hm-benefits',
    type,
    {
      isa: `ZZ ${hm}`,
      gs: hm,
      receiver: `HM Benefits Administrators ${hm}`,
      payer: hm,
      name: `^123456\\.${type}\\.\\d{6}\\.001$`,
    },
  ]),
  ['gpnet', '837P', gpnet('04402')],
  ['gpnet', '837I', gpnet('04001')],
];

test('every claim type of every preset has an expected envelope', () => {
  const taken = presetIds.flatMap((id) =>
    presets[id].settings.transactions.filter((type) => claimTypes.includes(type)).map((type) => `${id} ${type}`),
  );
  expect(expected.map(([id, type]) => `${id} ${type}`)).toEqual(taken);
});

test.each(expected)('%s builds a %s file that passes its own rules', async (preset, type, wanted) => {
  const office = await officeWithPreset(preset);
  expect(office.take(presetFixture(preset, type)).findings.filter(isError)).toEqual([]);
  const built = office.build();
  expect(built.findings.filter(({ rule, severity }) => rule || severity === 'error')).toEqual([]);
  await office.send();
  expect(new Set(office.statuses())).toEqual(new Set(['sent']));

  const [file, ...others] = office.delivered();
  expect(others).toEqual([]);
  const [isa, gs, receiver] = [file.first('ISA'), file.first('GS'), file.first('NM1', '40')];
  expect([`${isa[7]} ${isa[8]}`, gs[3], `${receiver[3]} ${receiver[9]}`]).toEqual([
    wanted.isa,
    wanted.gs,
    wanted.receiver,
  ]);
  expect([isa[6], gs[2], file.first('NM1', '41')[9]]).toEqual(['123456', '123456', '123456']);
  expect([isa[11], isa[14], isa[15]]).toEqual([wanted.repetition ?? '^', wanted.receipt ?? '0', 'T']);
  if (wanted.payer) expect(file.first('NM1', 'PR')[9]).toBe(wanted.payer);
  expect(file.name).toMatch(new RegExp(wanted.name ?? usualName));
  expect(file.entries).toEqual(preset.startsWith('carefirst') ? [file.name.replace('.ZIP', '.837')] : undefined);
  expect(validateX12([file.bytes]).filter(isError)).toEqual([]);
  const profile = profileOf(office.workspace, 'ACME');
  expect(checkBatch(office.workspace, profile, file.bytes, file.name).filter(isError)).toEqual([]);
});

describe('the sample sheet', () => {
  test.each(['generic', 'carefirst-md', 'carefirst-dc', 'highmark-delaware', 'hm-benefits', 'gpnet'])(
    'builds under %s',
    async (preset) => {
      const office = await officeWithPreset(preset);
      office.takeCase('claims.csv');
      const built = office.build();
      expect(built.batches).toMatchObject([{ claimCount: 4, charged: 52160 }]);
      expect(idsOf(built).includes('BTCH020W')).toBe(preset !== 'generic');
    },
  );

  test.each(['united-concordia', 'valueoptions'])('is told that %s takes no professional claims', async (preset) => {
    const office = await officeWithPreset(preset);
    const findings = [...office.takeCase('claims.csv').findings, ...office.build().findings];
    expect(
      findings
        .filter(isError)
        .map(({ short }) => short)
        .join(),
    ).toContain('does not take professional claims');
    expect(office.statuses()).not.toContain('batched');
  });
});

test('a partner with two ids gets the logon id in the ISA and the partner number everywhere else', async () => {
  const office = await officeWithPreset('united-concordia', {
    submitter: { ...submitter, id: 'lake01', applicationId: '941234' },
  });
  office.take(presetFixture('united-concordia', '837D'));
  importInquiries(office.workspace, { ...partner, bytes: Buffer.from(sheetOf({}, { member_id: 'R12345678' })) });
  office.build();
  await office.send();
  const [inquiries, claims] = ['.270', '.837'].map((end) => office.delivered().find(({ name }) => name.endsWith(end)));
  expect([claims.first('ISA')[6], claims.first('GS')[2], claims.first('NM1', '41')[9]]).toEqual([
    'LAKE01',
    '941234',
    '941234',
  ]);
  expect(inquiries.first('GS').slice(2, 4)).toEqual(['B941234', '89070']);
  expect(inquiries.all('NM1', 'PR').map((name) => name.slice(8))).toEqual([
    ['NI', '89070'],
    ['NI', '54771'],
  ]);
});

test('an inquiry for a partner that takes none is told so at once', async () => {
  const { workspace } = await officeWithPreset('hawaii-medicaid');
  expect(idsOf(importInquiries(workspace, { ...partner, bytes: caseBytes('claims.csv') }))).toContain('PTNR015E');
});

test('a daily number rises by one, is given back by an undo, and starts again the next day', async () => {
  vi.useFakeTimers({ toFake: ['Date'], now: new Date(2026, 11, 1, 9) });
  const office = await officeWithPreset('hm-benefits', { overrides: { claimsPerFile: 2 } });
  const names = ({ batches }) => batches.map(({ fileName }) => fileName);
  office.takeCase('claims.csv');
  const built = office.build();
  expect(names(built)).toEqual(['123456.837P.120126.001', '123456.837P.120126.002']);
  undoBatch(office.workspace, built.batches[1]);
  const again = office.build();
  expect(names(again)).toEqual(['123456.837P.120126.002']);
  undoBatch(office.workspace, again.batches[0]);
  vi.setSystemTime(new Date(2026, 11, 2, 9));
  expect(names(office.build())).toEqual(['123456.837P.120226.001']);
});

describe('a cut-off', () => {
  test.each([
    ['2026-12-02T00:59Z', []],
    ['2026-12-02T01:00Z', ['TB-T-04']],
    ['2026-07-02T00:00Z', ['TB-T-04']],
    ['2026-12-02T04:45Z', ['TB-T-04', 'TB-T-05']],
    ['2026-12-02T05:00Z', ['TB-T-05']],
    ['2026-12-02T10:00Z', []],
  ])("is judged in the partner's time zone at %s", (moment, rules) => {
    const profile = profileWith({ preset: 'gpnet', receiver: undefined });
    expect(cutOffFindings(profile, new Date(moment)).map(({ rule }) => rule)).toEqual(rules);
  });

  test('is told after a late send, which still goes', async () => {
    vi.useFakeTimers({ toFake: ['Date'], now: new Date('2026-12-02T02:00Z') });
    const office = await officeWithPreset('gpnet');
    office.take(presetFixture('gpnet', '837P'));
    office.build();
    const { sent, findings } = await office.send();
    expect(sent).toHaveLength(1);
    expect(findings).toMatchObject([{ short: expect.stringContaining('cut-off of 20:00 (New York time)') }]);
  });
});

test("CareFirst's provider number goes padded to its 14 characters", async () => {
  const office = await officeWithPreset('carefirst-md');
  office.take(presetFixture('carefirst-md', '837P').replace(/REF\*G2\*[^~]+/g, 'REF*G2*41234 0001'));
  office.build();
  await office.send();
  expect(office.delivered()[0].text).toContain('~REF*G2*41234     0001~');
});
