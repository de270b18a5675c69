import { readdirSync, readFileSync } from 'node:fs';
import { caseBytes, casePath, caseText } from '../support/files.ts';
import { expect, test } from './support/fixtures.ts';
import { fileOf, folderProfile, sftpProfile } from './support/samples.ts';

test('a changed key stops everything, and a wrong password loses nothing', async ({
  page,
  api,
  payer,
  view,
  mouse,
}) => {
  const profile = sftpProfile(payer, { hostKey: `SHA256:${'A'.repeat(43)}` });
  await api('partners', { profile, secrets: { password: 'not-the-password' } });
  await api('files?partnerId=ACME&name=claims.csv', caseBytes('claims.csv'));
  await api('partners/ACME/build');
  await view.open();

  await mouse.goTo('Partners', 'Trading partners');
  await mouse.act('ACME', 'Test connection');
  await expect(view.dialog).toContainText('Stop: the host key of Acme Clearinghouse has changed');
  await page.keyboard.press('Enter');
  await view.says('Nothing was sent.');
  await expect(view.row('ACME')).toContainText('Changed');
  await mouse.act('ACME', 'Test connection');
  await mouse.answer('The partner confirmed the new key');
  await view.says('the user name or password is wrong');

  await mouse.goTo('Batches', 'Batches and transfers');
  await mouse.click('Send');
  await view.says('the user name or password is wrong');
  await expect(view.row('521.60')).toContainText('Not sent');

  await mouse.goTo('Partners', 'Trading partners');
  await mouse.act('ACME', 'Update');
  await mouse.click('Next: Connection');
  await expect(view.field('Password')).toHaveValue('');
  await mouse.fill({ Password: payer.password });
  await mouse.click('Save', 'Trading partners');
  await mouse.goTo('Batches', 'Batches and transfers');
  await mouse.click('Send');
  await expect(view.row('521.60')).toContainText('Delivered');
});

test('files that cannot be posted say why, and are kept whole', async ({ page, setUpTo, view, mouse }) => {
  await setUpTo('partner');
  await view.open();
  const cut = caseText('remit-1.835').slice(0, 700);
  await mouse.choose('Import files', [fileOf('letter.txt', 'Dear customer, we have moved.'), fileOf('cut.835', cut)]);
  await view.says('letter.txt is not an X12 file');
  await expect(view.row('cut.835')).toContainText('is cut short');

  await mouse.goTo('Inbox', 'Inbox');
  await mouse.open('letter.txt is not', 'letter.txt');
  await expect(view.panel.locator('pre')).toHaveText('Dear customer, we have moved.');
  await mouse.back('Inbox');
  const download = page.waitForEvent('download');
  await mouse.act('cut.835', 'Download');
  expect(readFileSync(await (await download).path(), 'utf8')).toBe(cut);
});

test('markup in a dropped sheet stays text', async ({ page, setUpTo, view, mouse }) => {
  await setUpTo('partner');
  await view.open();
  await view.shows('The day’s work');
  const markup = '<IMG SRC=X><B>OAK</B>';
  const dataTransfer = await page.evaluateHandle(
    (text) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], '<i>claims.csv'));
      return transfer;
    },
    caseText('claims.csv').replaceAll('Alder', markup),
  );
  await view.panel.dispatchEvent('drop', { dataTransfer });
  await expect(view.row('<i>claims.csv')).toContainText('Imported 5 claims');
  await mouse.click('All claims', 'Claims');
  await mouse.open('A1001', `Claim A1001 · ${markup}, ADA`);
  await expect(page.locator('img, b, i')).toHaveCount(0);
});

test('a profile whose key path is partial opens in the form, on that field', async ({ view, mouse }) => {
  await view.open();
  await mouse.click('Set up my office', 'Your office');
  await mouse.goTo('Partners', 'Trading partners');
  await mouse.choose('Import a profile', casePath('partner.json'));
  await view.says('"id_ed25519" is not a full path.');
  await expect(view.field('Private key file')).toBeFocused();
  await mouse.fill({ 'Private key file': casePath('id_ed25519') });
  await mouse.click('Save', 'Acme Clearinghouse');
  await expect(view.panel).toContainText('SHA256:fingerprint-as-ssh-keygen-prints-it');
});

test('a production batch goes only when confirmed, and can be undone until then', async ({
  page,
  api,
  folder,
  view,
  mouse,
}) => {
  const profile = folderProfile(folder, { mode: 'production' });
  await api('partners', { profile });
  await api('files?partnerId=ACME&name=claims.csv', caseBytes('claims.csv'));
  await api('partners/ACME/build');
  await view.open();
  await expect(view.panel.getByRole('button', { name: '! No backup to another drive' })).toBeVisible();
  await expect(page.getByRole('banner')).toContainText('PROD');

  await mouse.goTo('Batches', 'Batches and transfers');
  await mouse.click('Send');
  await expect(view.dialog).toContainText('4 claims for 521.60');
  await mouse.answer('Cancel');
  await mouse.act('521.60', 'Undo');
  await mouse.answer('Undo');
  await view.says('is undone');
  expect(readdirSync(profile.channel.uploadDir)).toEqual([]);

  await mouse.click('Preview a batch', /Next batch/);
  await mouse.act('A1004', 'Hold');
  await expect(view.panel).toContainText('3 claims for 396.60');
  await mouse.click('Build', 'Batches and transfers');
  await mouse.click('Send');
  await mouse.answer('Send for real');
  await view.says('Sent 1 batch');
  expect(readdirSync(profile.channel.uploadDir)).toHaveLength(1);
});

test('with two partners the clerk is asked which, and a batch taken by hand can be settled', async ({
  setUpTo,
  api,
  folder,
  view,
  mouse,
}) => {
  await setUpTo('partner');
  await api('partners', { profile: folderProfile(folder, { id: 'NORTH', name: 'Northern Plan' }) });
  await view.open();
  await mouse.goTo('Coverage', 'Coverage');
  await mouse.choose('Import a sheet', casePath('claims.csv'), 'Northern Plan');
  await view.says('Added 5 coverage inquiries');
  await mouse.click('Preview a batch', 'Next batch for Northern Plan');
  await mouse.click('Build', 'Batches and transfers');
  await mouse.act('NORTH', 'Settle');
  await mouse.answer('They have it');
  await expect(view.row('NORTH')).toContainText('Delivered');
});
