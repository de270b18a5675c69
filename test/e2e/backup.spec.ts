import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { caseBytes } from '../support/files.ts';
import { expect, test } from './support/fixtures.ts';

test('daily backups are set up, the data is checked, and a restore takes back later work', async ({
  setUpTo,
  api,
  folder,
  view,
  mouse,
  keys,
}) => {
  const [drive, passphrase] = [join(folder, 'drive'), 'four unrelated words here'];
  await setUpTo('partner');
  await view.open();

  await keys.command('=0.7', 'Backup');
  await expect(view.panel).toContainText('on the same disk as the data');
  await mouse.click(/^Daily backups/, 'Daily backups');
  await mouse.fill({ Folder: drive, Passphrase: passphrase, 'Passphrase again': passphrase });
  await mouse.click('Save', 'Backup');
  await expect(view.row('Daily')).toContainText('Verified');
  expect(readdirSync(drive)).toHaveLength(1);
  await mouse.click('Integrity check', 'Integrity check');
  await expect(view.panel).toContainText('are sound');

  await api('files?partnerId=ACME&name=claims.csv', caseBytes('claims.csv'));
  await keys.command('=0.7', 'Backup');
  await mouse.act('Daily', 'Restore');
  await expect(view.field('Passphrase or recovery key')).toBeFocused();
  await keys.type(passphrase);
  await mouse.click('Restore');
  await mouse.answer('Restore');
  await expect(view.panel).toContainText('is set aside in');
  await keys.command('=1');
  await expect(view.panel).toContainText('No rows');
});
