import { caseText } from '../support/files.ts';
import { expect, test } from './support/fixtures.ts';
import { inspect } from './support/inspect.ts';

const text = caseText('claims.csv')
  .replace(',charge', ',Owed')
  .replace('billing_taxonomy', 'Wing')
  .replace(/(A1003.*),21204,/, '$1,1970,');
const sheet = [{ name: 'november.csv', mimeType: 'text/csv', buffer: Buffer.from(text) }];

test('a clerk maps headings, fixes a cell, forgets a heading and saves a template', async ({
  page,
  setUpTo,
  view,
  keys,
  mouse,
}) => {
  await setUpTo('partner');
  await view.open();
  await expect(view.commandLine).toBeVisible();
  await keys.command('=5', 'Inbox');
  await keys.choose('IMPORT', sheet);
  await view.shows('Columns of november.csv');
  await mouse.back('Inbox');
  await view.says('november.csv was not imported');

  await keys.choose('IMPORT', sheet);
  await expect(view.row('Owed')).toContainText('125.00 · 18.00');
  await expect(view.panel).toContainText('2 headings not known');
  await inspect(page, 'sheet-columns');
  await keys.mark('Owed', '');
  await keys.press('F4');
  await keys.press('Enter');
  await expect(view.dialog).toContainText('What is in the column “Owed”?');
  await keys.type('charge');
  await keys.press('Enter');
  await expect(view.panel).toContainText('1 heading not known');
  await mouse.act('Wing', 'Ignore');
  await expect(view.row('Wing')).toContainText('Ignore this column');
  await expect(view.panel).toContainText('5 claims, 2 with errors');
  await keys.command('CLAIMS', 'Claims in november.csv');
  await expect(view.row('A1001')).toContainText('143.00');
  await inspect(page, 'sheet-claims');
  await mouse.click('Back to the columns', 'Columns of november.csv');
  await keys.command('IMPORT', 'Import results');

  await mouse.click('Cell V5 (subscriber_zip)');
  await expect(page.locator('input:focus')).toHaveValue('1970');
  await mouse.back('Import results');
  await mouse.back('Inbox');
  await keys.choose('IMPORT', sheet);
  await view.says('already here');

  await mouse.click('Sheets', 'Spreadsheets');
  await expect(view.firstCells).toHaveText(['Owed', 'Wing']);
  await inspect(page, 'spreadsheets');
  await mouse.act('Wing', 'Forget');
  await expect(view.firstCells).toHaveText(['Owed']);

  const download = page.waitForEvent('download');
  await mouse.click('Save a template');
  await view.dialog.getByRole('option', { name: 'Dental' }).click();
  await view.dialog.getByRole('option', { name: 'XLSX' }).click();
  expect((await download).suggestedFilename()).toBe('dental-claims.xlsx');

  await keys.choose('PREVIEW', sheet);
  await mouse.click('Type of claim');
  await view.dialog.getByRole('option', { name: 'Institutional' }).click();
  await expect(view.panel).toContainText('Type: Institutional (UB-04)');

  await keys.command('=4', 'Coverage');
  await keys.choose('IMPORT', [
    { ...sheet[0], buffer: Buffer.from(caseText('claims.csv').replace('member_id', 'Card')) },
  ]);
  await view.shows('Columns of november.csv');
  await mouse.act('Card', 'Pick its field');
  await keys.type('member_id');
  await keys.press('Enter');
  await expect(view.panel).toContainText('one inquiry for each coverage');
  await keys.command('IMPORT', 'Coverage');
  await expect(view.row('7000000003')).toContainText('CEDAR');
});
