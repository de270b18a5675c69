import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { strFromU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { previewBatches } from '../../../../electron/services/batches/build.ts';
import { collect } from '../../../../electron/services/inbox/collect.ts';
import { fileBytes } from '../../../../electron/services/inbox/files.ts';
import { importInquiries } from '../../../../electron/services/inquiries/many.ts';
import { listProfileChanges } from '../../../../electron/services/partners/history.ts';
import { partnerDetail } from '../../../../electron/services/partners/list.ts';
import { exportPartner, importPartner } from '../../../../electron/services/partners/profile-file.ts';
import { confirmPreset, copyPartner } from '../../../../electron/services/partners/save.ts';
import { checkedInput } from '../../../../shared/messages/input.ts';
import { receiverFor } from '../../../../shared/partners/presets/index.ts';
import { profileSchema } from '../../../../shared/partners/profile.ts';
import { commandLine } from '../../../support/cli.ts';
import { caseText } from '../../../support/files.ts';
import { everythingStored, partner, profileWith, sheetOf } from '../../../support/office.ts';
import { idsOf, officeWithPreset, submitter } from '../../../support/presets.ts';
import {
  claimAcknowledgment,
  controlOf,
  groupAcknowledgment,
  providerLevel,
  referenceIn,
} from '../../../support/responses.ts';

const caseProfile = JSON.parse(caseText('partner.json'));

describe('a profile', () => {
  test("gives its own values before the preset's, and a type's before those", () => {
    const overrides = { envelopeByType: { '837I': { receiverId: '200000' } } };
    const profile = profileWith({ preset: 'hawaii-medicaid', receiver: { id: '300000' }, overrides });
    expect(receiverFor(profile, '837P')).toMatchObject({
      id: '300000',
      applicationId: '77060',
      name: 'Hawaii Medicaid',
    });
    expect(receiverFor(profile, '837I').id).toBe('200000');
  });

  test.each([
    [{ receiver: undefined }, 'Receiver id is missing'],
    [{ preset: 'hawaii' }, 'must be one of generic, carefirst-md'],
    [{ preset: 'gpnet', receiver: undefined, overrides: { transactions: ['837D'] } }, 'Receiver id is missing'],
    [{ overrides: { delimiters: { component: '*' } } }, 'four different characters'],
    [{ overrides: { bannedCharacters: 'E' } }, 'may hold only punctuation'],
    [{ overrides: { fileName: '../{control}' } }, 'file name may hold only'],
    [{ overrides: { fileName: '{constructor}.837' } }, 'file name may hold only'],
    [{ overrides: { cutOffs: [{ from: '20:00', zone: 'Eastern' }] } }, 'must be a time zone'],
    [{ overrides: { zipped: true } }, 'is not a setting'],
  ])('with %j is refused by name', (changes, words) => {
    expect(() => checkedInput(profileSchema, { ...caseProfile, ...changes })).toThrow(words);
  });

  test('from a 4010 guide warns with its date until it is confirmed, and still builds', async () => {
    const office = await officeWithPreset('hm-benefits');
    expect((await office.save({ preset: 'highmark-delaware' })).findings).toMatchObject([
      { id: 'PTNR016W', short: expect.stringContaining('January 2011') },
    ]);
    office.takeCase('claims.csv');
    expect(idsOf(previewBatches(office.workspace, partner))).toContain('PTNR016W');
    confirmPreset(office.workspace, partner);
    expect(idsOf(office.build())).not.toContain('PTNR016W');
    expect(idsOf(await office.save({ preset: 'highmark-delaware' }))).toEqual([]);
    expect(idsOf(await office.save({ preset: 'hm-benefits' }))).toEqual(['PTNR016W']);
  });

  test('keeps old and new values in its history, but never those of a secret', async () => {
    const office = await officeWithPreset('generic');
    await office.save({ name: 'Acme Two', overrides: { zip: true } }, { password: 'first-secret' });
    await office.save({ name: 'Acme Two', overrides: { zip: true } }, { password: '' });
    const { rows } = listProfileChanges(office.workspace, 'acme', { limit: 4 });
    expect(rows.map(({ setting, oldValue, newValue }) => [setting, oldValue, newValue])).toEqual([
      ['channel.password', '(sealed)', null],
      ['channel.password', null, '(sealed)'],
      ['overrides.zip', null, 'true'],
      ['name', 'Acme Clearinghouse', 'Acme Two'],
    ]);
  });

  test('is copied in test mode without secrets, and exported to a file that imports the same', async () => {
    const changes = {
      mode: 'production',
      overrides: { setPer: 'provider' },
      rules: { severities: { 'HI-C-02': 'off' } },
    };
    const { workspace } = await officeWithPreset('hawaii-medicaid', changes, { password: 'first-secret' });
    await copyPartner(workspace, { ...partner, id: 'TWIN' });
    const [original, copy] = ['ACME', 'TWIN'].map((id) => partnerDetail(workspace, id));
    expect(copy).toMatchObject({ profile: { ...original.profile, id: 'TWIN', mode: 'test' }, storedSecrets: [] });
    await expect(copyPartner(workspace, { ...partner, id: 'twin' })).rejects.toThrow('already a partner TWIN');

    await importPartner(workspace, {
      bytes: Buffer.from(exportPartner(workspace, 'ACME').replace('"ACME"', '"BACK"')),
    });
    expect(partnerDetail(workspace, 'BACK').profile).toEqual({ ...original.profile, id: 'BACK' });
  });

  test('has its unsent claims checked again when its preset changes', async () => {
    const office = await officeWithPreset('generic');
    office.take(sheetOf({}));
    await office.save({ preset: 'hawaii-medicaid', receiver: undefined });
    expect(office.statuses()).toEqual(['invalid']);
  });
});

test('the checklist fills itself in from accepted test files', async () => {
  const office = await officeWithPreset('generic');
  const states = () => partnerDetail(office.workspace, 'ACME').checklist.map(({ state }) => state);
  office.take(sheetOf({}));
  office.build();
  await office.send();
  expect(states()).toEqual(['open', 'open', 'ask']);
  office.take(groupAcknowledgment(controlOf(office), 'AK9*A*1*1*1'));
  expect(states()).toEqual(['done', 'open', 'ask']);
  expect(idsOf(await office.save({ mode: 'production' }))).toEqual(['PTNR021W']);

  const claimLevels = `${providerLevel()}~HL*4*3*PT~NM1*QC*1*ALDER*ADA****MI*7000000001~TRN*2*A1001~STC*A2:20*20261202*WQ*125`;
  office.take(claimAcknowledgment('BLUE RIVER HEALTH', referenceIn(office.uploads()[0]), claimLevels));
  expect(states()).toEqual(['done', 'done', 'ask']);
  await office.save({ preset: 'carefirst-md' });
  const { checklist } = partnerDetail(office.workspace, 'ACME');
  expect(checklist.map(({ progress }) => progress)).toEqual(['1 of 2', '1 of 100', '1 of 3', '100%', '', '']);
});

describe('a password that travels in the ISA', () => {
  const password = 'Tul1p$9';

  async function officeThatBuilt(changes, secrets) {
    const office = await officeWithPreset('valueoptions', changes, secrets);
    importInquiries(office.workspace, { ...partner, bytes: Buffer.from(sheetOf({})) });
    return { ...office, preview: previewBatches(office.workspace, partner), built: office.build() };
  }

  test.each([false, true])('is only in the bytes that are sent (zipped: %s)', async (zip) => {
    const office = await officeThatBuilt({ overrides: { zip } }, { envelopePassword: password });
    const sent = await office.send();
    const [{ text, first }] = office.delivered();
    expect(text.slice(0, 70)).toBe(`ISA*03*123456    *01*${password}   *ZZ*123456         *ZZ*FHC &Affiliates*`);
    expect([first('ISA')[15], first('GS')[3]]).toEqual(['P', 'EDI']);
    expect(first('NM1', 'PR').join('*')).toBe('NM1*PR*2*ValueOptions, Inc.*****PI*FHC &Affiliates');

    const { workspace, preview, built } = office;
    const shown = [preview, built, sent, exportPartner(workspace, 'ACME'), partnerDetail(workspace, 'ACME')];
    expect(JSON.stringify(shown)).not.toContain(password);
    expect(everythingStored(workspace).includes(password)).toBe(false);
  });

  test('is taken out of what the partner echoes, before that is stored', async () => {
    const office = await officeThatBuilt({}, { envelopePassword: password });
    await office.send();
    const [{ bytes }] = office.delivered();
    writeFileSync(join(office.downloadDir, 'a-echo.x12'), `${Buffer.from(bytes)}\r\n`);
    writeFileSync(join(office.downloadDir, 'b-echo.zip'), zipSync({ 'echo.x12': bytes }));
    writeFileSync(join(office.downloadDir, 'c-report.txt'), `Login refused: password ${password} has expired.`);
    const { files } = await collect(office.workspace, partner);
    office.take(bytes);
    expect(files).toHaveLength(3);
    expect(strFromU8(unzipSync(fileBytes(office.workspace, files[1].file))['echo.x12'])).toContain('*01*XXXXXXXXXX*');
    expect(everythingStored(office.workspace).includes(password)).toBe(false);
    expect((await collect(office.workspace, partner)).files).toEqual([]);
  });

  test('is asked for before anything goes, and may not hold a delimiter', async () => {
    const office = await officeThatBuilt();
    expect(idsOf(await office.send())).toContain('PTNR019E');
    expect(office.delivered()).toEqual([]);
    await expect(office.save({}, { envelopePassword: 'a*b' })).rejects.toThrow('holds one of * : ^ ~');
    await office.save({}, { envelopePassword: password });
    expect((await office.send()).sent).toHaveLength(1);
  });
});

test("the command line lists the presets, and shows a profile's history", async () => {
  const { json, write } = commandLine();
  const { value: listed } = await json('partner', 'presets');
  expect(listed).toHaveLength(9);
  expect(listed.find(({ id }) => id === 'united-concordia')).toMatchObject({
    guide: { date: 'May 2008' },
    needsConfirming: true,
  });

  const profile = {
    ...caseProfile,
    preset: 'valueoptions',
    receiver: undefined,
    submitter: { ...submitter, password: 'Tul1p' },
  };
  expect(await json('partner', 'import', write('partner.json', JSON.stringify(profile)))).toMatchObject({
    status: 0,
    value: { findings: [{ id: 'PTNR016W' }] },
  });
  await json('partner', 'confirm', 'ACME');
  expect((await json('partner', 'history', 'ACME')).value.slice(-2)).toMatchObject([
    { setting: 'submitter.password', oldValue: null, newValue: '(sealed)' },
    { setting: 'presetConfirmed', oldValue: null, newValue: 'true' },
  ]);
});
