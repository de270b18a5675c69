import { caseBytes } from '../support/files.ts';
import { expect, test } from './support/fixtures.ts';
import { inspect } from './support/inspect.ts';
import { folderProfile } from './support/samples.ts';

test('a clerk adds a rule, softens it, gives another its table, and deletes the first', async ({
  page,
  api,
  folder,
  view,
  keys,
  mouse,
}) => {
  await api('partners', { profile: { ...folderProfile(folder), preset: 'gpnet' } });
  await api('files?partnerId=ACME&name=claims.csv', caseBytes('claims.csv'));
  await view.open();
  await expect(view.commandLine).toBeVisible();
  await keys.command('=6', 'Trading partners');
  await mouse.act('ACME', 'Rules');
  await expect(view.row('TB-C-05')).toContainText('Needs table');
  await inspect(page, 'rules');

  await mouse.click('Add a rule', 'Add a rule for ACME');
  await mouse.pick('Field', 'Modifier 1');
  await mouse.pick('Must be', 'filled in');
  await mouse.fill({ 'When field': 'procedure', 'When it is': 'one-of', 'When value': '36415' });
  await expect(view.panel).toContainText(/It would stop 1 of \d unsent claims: A1001/);
  await inspect(page, 'own-rule');
  await mouse.click('Save');
  await view.says('Rules now stop 1 unsent claim');
  await expect(view.row('OWN-1')).toContainText('When Procedure is one of 36415, Modifier 1 must be filled in.');
  await mouse.act('OWN-1', 'Make it a warning');
  await view.says('No unsent claim is stopped');

  await mouse.open('TB-C-05', 'Rule TB-C-05');
  await mouse.click('Import its table');
  await expect(view.dialog).toContainText('one code or range to a row');
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), mouse.answer('Choose the file')]);
  await chooser.setFiles({ name: 'codes.csv', mimeType: 'text/csv', buffer: Buffer.from('99213') });
  await expect(view.panel).toContainText('1 code from codes.csv');
  await inspect(page, 'rule');
  await keys.press('F3');

  await mouse.act('OWN-1', 'Delete');
  await mouse.answer('Delete');
  await view.says('Rule OWN-1 is deleted');
});
