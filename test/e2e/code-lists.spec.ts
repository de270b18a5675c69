import { orderFile } from '../support/code-lists.ts';
import { expect, test } from './support/fixtures.ts';
import { expectAccessible } from './support/inspect.ts';

test('a clerk imports a list, gives its dates, searches it and removes it', async ({
  page,
  setUpTo,
  view,
  keys,
  mouse,
}) => {
  await setUpTo('claims');
  await view.open();
  await expect(view.commandLine).toBeVisible();
  await keys.command('=0.3', 'Code lists');
  await expect(view.panel).toContainText('checked only for shape');

  const buffer = Buffer.from(orderFile(['E11-', 'E119', 'Z0000']));
  await mouse.choose('Import a list', [{ name: 'diagnoses.txt', mimeType: 'text/plain', buffer }]);
  await view.shows('Import diagnoses.txt');
  await expectAccessible(page);
  await mouse.fill({ 'First day': '10/01/2026' });
  await mouse.click('Save', 'Code lists');
  await view.says('a code to fix');
  await expect(view.row('ICD-10-CM')).toContainText('09/30/2027');
  await expectAccessible(page);

  await mouse.open('ICD-10-CM', 'ICD-10-CM for 10/01/2026 to 09/30/2027');
  await keys.command('FILTER e11.');
  await expect(view.firstCells).toHaveText(['E11', 'E119']);
  await expect(view.row('e11x')).toContainText('Heading');
  await expectAccessible(page);
  await mouse.back('Code lists');

  await mouse.act('ICD-10-CM', 'Remove');
  await mouse.answer('Remove');
  await view.says('No unsent claim has a code that the lists refuse');
  await expect(view.panel).toContainText('No lists yet');
});
