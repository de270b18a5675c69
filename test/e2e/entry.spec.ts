import { caseBytes, caseText } from '../support/files.ts';
import { expect, test } from './support/fixtures.ts';
import { inspect } from './support/inspect.ts';
import { folderProfile, sftpProfile } from './support/samples.ts';

test("a returning patient's one-line claim takes under 40 keystrokes", async ({
  page,
  folder,
  setUpTo,
  api,
  view,
  keys,
}) => {
  await setUpTo('partner');
  await api('partners', { profile: folderProfile(folder, { id: 'OTHER', name: 'Other Clearinghouse' }) });
  await api('files?partnerId=ACME&name=claims.csv', caseBytes('claims.csv'));
  await view.open();
  await view.shows('The day’s work');
  await page.evaluate(() => {
    globalThis.keystrokes = 0;
    globalThis.addEventListener('keydown', () => globalThis.keystrokes++, true);
  });

  const steps = [
    ['1.2', 'Find a patient'],
    ['ald ad', 'Diagnosis A'],
    ['j069', 'Date of service, line 1'],
    ['120126', 'Procedure, line 1'],
    ['99213', 'Charge, line 1'],
  ];
  for (const [typed, next] of steps) {
    await keys.type(typed);
    await keys.press('Enter');
    await expect(view.field(next)).toBeFocused();
  }
  await expect(view.field('Charge, line 1')).toHaveValue('125.00');
  await expect(view.panel).toContainText('ALDER, ADA · BLUE RIVER HEALTH · seen by QUINCE · place 11');
  await expect(view.panel).toContainText('no ICD-10-CM list for 12/01/2026');
  await keys.press('Enter');
  await view.says('Claim K000006 is saved with no errors.');

  const keystrokes = await page.evaluate(() => globalThis.keystrokes);
  expect(keystrokes).toBe(30); // The promise is fewer than 40.
  await keys.command('=1', 'Claims');
  await expect(view.row('K000006')).toContainText(/Alder, Ada.*12\/01\/2026.*Ready/i);
});

test('a claim of each type is keyed, fixed and sent', async ({ page, api, payer, view, keys, mouse }) => {
  await api('partners', { profile: sftpProfile(payer), secrets: { password: payer.password } });
  await api('files?partnerId=ACME&name=claims.csv', caseBytes('claims.csv'));
  await view.open();

  async function begin(option, title) {
    await keys.command(option, title);
    await keys.type('7000000001');
    await keys.press('Enter');
    await expect(view.panel).toContainText('ALDER, ADA · BLUE RIVER HEALTH');
    await expect(view.field('Find a patient')).toBeHidden();
  }
  const turn = (name) => view.panel.getByRole('group', { name: 'Pages' }).getByRole('button', { name }).click();
  async function pickBiller() {
    await turn('Billing');
    await mouse.pick('Billing name', 'LAKESIDE');
    await expect(view.field('Billing NPI')).toHaveValue('1234567893');
  }
  async function fix(label, text, claimId) {
    await keys.press('Enter');
    await expect(view.field(label)).toBeFocused();
    await expect(view.field(label)).toHaveAttribute('aria-invalid', 'true');
    await keys.type(text);
    await keys.press('Enter');
    await view.says(`Claim ${claimId} is saved with no errors.`);
  }

  await test.step('professional, with a fault in a line’s details', async () => {
    await begin('=1.2', 'Key a professional claim');
    await mouse.fill({ 'Diagnosis A': 'M54.50' });
    await turn('Service lines');
    await mouse.fill({ 'Date of service, line 1': '12/1/26', 'Procedure, line 1': '99213', 'Units, line 1': '2' });
    await keys.press('F6');
    await expect(view.field('Charge, line 1')).toHaveValue('250.00');
    await mouse.fill({ 'To date, line 1': '13/45/26' });
    await inspect(page, 'line-details');
    await mouse.click('More of line 1');
    await expect(view.field('To date, line 1')).toBeHidden();
    await keys.press('F10');
    await expect(view.dialog).toContainText('is not a date');
    await keys.press('Enter');
    await expect(view.field('To date, line 1')).toBeFocused();
    await turn('Patient');
    await fix('To date, line 1', '12/2/26', 'K000006');
  });

  await test.step('institutional', async () => {
    await begin('=1.3', 'Key an institutional claim');
    await turn(/^Bill\b/);
    await mouse.fill({
      'Type of bill': '131',
      'Statement from': '12/1/26',
      'Type of visit': '3',
      'Patient status': '01',
    });
    await mouse.fill({ 'Point of origin': '1' });
    await turn(/^Diagnoses/);
    await mouse.fill({ 'Principal diagnosis': 'R07.9' });
    await turn('Providers');
    await keys.type('qui');
    await expect(page.getByRole('option', { name: /QUINCE, RAY/ })).toBeVisible();
    await inspect(page, 'type-ahead');
    await keys.press('ArrowDown');
    await keys.press('Enter');
    await expect(view.field('Attending NPI')).toHaveValue('1987654328');
    await pickBiller();
    await turn('Service lines');
    await mouse.fill({ 'Revenue code, line 1': '04X0', 'Procedure, line 1': '99283' });
    await mouse.fill({ 'Date of service, line 1': '12/1/26', 'Charge, line 1': '$400' });
    await fix('Revenue code, line 1', '0450', 'K000007');
  });

  await test.step('dental', async () => {
    await begin('=1.4', 'Key a dental claim');
    await pickBiller();
    await turn('Service lines');
    await mouse.fill({ 'Date of service, line 1': '12/1/26', 'Tooth, line 1': '44', 'Surfaces, line 1': 'O' });
    await mouse.fill({ 'Procedure, line 1': 'D2391', 'Charge, line 1': '180' });
    await inspect(page, 'dental-lines');
    await fix('Tooth, line 1', '14', 'K000008');
  });

  await api('partners/ACME/build');
  await keys.command('send');
  await view.says('Sent 3 batches');
  await keys.command('collect', /Collected from/);
  await keys.command('=1', 'Claims');
  for (const claimId of ['K000006', 'K000007', 'K000008']) await expect(view.row(claimId)).toContainText('Paid');
});

test('reference files are kept by hand, and fill claims and inquiries', async ({
  page,
  api,
  setUpTo,
  view,
  keys,
  mouse,
}) => {
  await setUpTo('claims');
  await view.open();

  await keys.command('=7', 'Patients');
  await expect(view.row('ADA')).toContainText('BLUE RIVER HEALTH 7000000001');
  await inspect(page, 'patients');

  await mouse.act('ADA', 'Update');
  await mouse.click('Next: ');
  await mouse.fill({ 'Member id, coverage 1': 'TYPED1' });
  const secondPlan = caseText('claims.csv')
    .replaceAll('A100', 'B100')
    .replaceAll('BRH01', 'OTHER1')
    .replaceAll('Blue', 'Gray');
  await api('files?partnerId=ACME&name=more.csv', secondPlan);
  await mouse.click('Save');
  await mouse.answer('Combine');
  await expect(view.field('Member id, coverage 1')).toHaveValue('TYPED1');
  await expect(view.field('Payer id, coverage 2')).toHaveValue('OTHER1');
  await mouse.click('Save', 'Patients');

  await mouse.click('Add a patient', 'Add a patient');
  await mouse.fill({ 'Last name': 'Núñez', 'First name': 'Zoe', 'Birth date': '2/30/15', Sex: 'f' });
  await keys.press('F8');
  await keys.type('blu');
  await page.getByRole('option', { name: 'BLUE RIVER' }).click();
  await expect(view.field('Payer id, coverage 1')).toHaveValue('BRH01');
  await mouse.fill({ 'Member id, coverage 1': 'Z100', 'Relationship to insured, coverage 1': 'child' });
  await keys.press('F6');
  await mouse.fill({ 'Insured last name, coverage 1': 'Nunez', 'Insured first name, coverage 1': 'Eva' });
  await inspect(page, 'patient-form');
  await keys.press('Enter');
  await expect(view.field('Birth date')).toBeFocused();
  await expect(view.panel).toContainText('Birth date: "2/30/15" is not a date.');
  await keys.type('2/3/15');
  await keys.press('Enter');
  await view.says('The patient NÚÑEZ, ZOE is saved.');

  await keys.command('=4.1', 'Ask about coverage');
  await keys.type('nobody');
  await keys.press('Enter');
  await view.says('Nothing on file begins with "nobody".');
  await keys.press('F4');
  await keys.type('nun');
  await keys.press('Enter');
  await expect(view.field('Patient birth date')).toHaveValue('02/03/2015');
  await expect(view.field('Insured first name')).toHaveValue('EVA');
  await expect(view.field('Billing name')).toBeFocused();
  await keys.command('=7.5');
  await mouse.answer('Discard');

  await view.shows('Fees');
  await mouse.act('36415', 'Update');
  await mouse.fill({ Charge: '21.5' });
  await mouse.click('Save', 'Fees');
  await expect(view.row('36415')).toContainText('21.50');
  await mouse.act('36415', 'Delete');
  await mouse.answer('Delete');
  await expect(view.row('36415')).toBeHidden();
});
