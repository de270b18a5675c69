import { expect, test } from './support/fixtures.ts';
import { sheetOf } from './support/samples.ts';

test.beforeEach(async ({ setUpTo, api, view, keys }) => {
  await setUpTo('partner');
  await api('files?partnerId=ACME&name=few.csv', sheetOf(10));
  await view.open();
  await view.shows('The day’s work');
  await keys.command('1', 'Claims');
  await expect(view.panel).toContainText('Row 1 of 10');
});

test('commands: jumps, prefixes, recall, help and the palette', async ({ page, view, keys }) => {
  await keys.command('=3.2', 'Unmatched answers');
  await keys.command('=99');
  await view.says('The menu has no option “99”.');
  await keys.command('fi');
  await view.says('FILTER, FIND');
  await keys.press('F1');
  await expect(view.dialog).toContainText('can be shortened only as far as');
  await keys.press('Escape');
  await view.shows('Unmatched answers');

  await keys.command('retrieve');
  await expect(view.commandLine).toHaveValue('=99');
  await keys.press('ArrowUp');
  await expect(view.commandLine).toHaveValue('=3.2');

  const saved = page.waitForResponse('**/api/preferences');
  await keys.command('pal');
  await expect(page.locator('html')).toHaveCSS('background-color', 'rgb(255, 255, 255)');
  await saved;
  await page.reload();
  await view.shows('The day’s work');
  await expect(page.locator('html')).toHaveCSS('background-color', 'rgb(255, 255, 255)');
  expect(page.url()).not.toContain('token');
});

test('a list scrolls, sorts, filters, finds and locates, and keeps its place', async ({ api, page, view, keys }) => {
  await api('files?partnerId=ACME&name=more.csv', sheetOf(450));
  await expect(view.panel).toContainText('Row 1 of 450');
  const top = view.firstCells.first();
  expect(await view.firstCells.count()).toBeLessThan(30);
  await keys.type('195');
  await keys.press('F8');
  await expect(top).toHaveText('C0196');
  await expect(view.row('C0201')).toBeVisible();
  await keys.mark('C0201', 'v');
  await keys.press('Enter');
  await view.shows(/Claim C0201/);
  await keys.press('F3');
  await expect(view.lineField('C0201')).toBeFocused();
  await expect(view.panel).toContainText('Row 196 of 450');
  await keys.command('down max');
  await expect(view.panel.getByText('End of list')).toBeInViewport();
  await expect(view.row('C0450')).toBeVisible();

  await keys.command('find c0301');
  await expect(view.lineField('C0301')).toBeFocused();
  await keys.press('ArrowUp');
  await expect(view.lineField('C0300')).toBeFocused();
  await keys.command('sort char d');
  await expect(top).toHaveText('C0450');
  await keys.command('loc 77');
  await expect(top).toHaveText('C0077');
  await view.panel.getByRole('button', { name: 'Charged' }).click();
  await expect(top).toHaveText('C0001');
  await top.hover();
  await page.mouse.wheel(0, 280);
  await expect(top).toHaveText('C0011');

  await keys.command('filter c044');
  await expect(view.panel).toContainText('Row 1 of 10');
  await keys.command('filter nobody');
  await expect(view.panel).toContainText('No row holds “nobody”');
  await keys.command('reset');
  await expect(view.panel).toContainText('Row 1 of 450');
});

test('line commands run in blocks, stop at an error, and stay on their records', async ({ api, view, keys }) => {
  await keys.mark('C0002', 'hh');
  await keys.press('Enter');
  await view.says('The block that starts with HH has no end');
  await keys.mark('C0004', 'hh');
  await keys.mark('C0005', 'r');
  await keys.mark('C0006', 'h');
  await keys.press('Enter');
  await view.says('“Release” does not apply to claim C0005');
  await expect(view.row('On hold')).toHaveText([/C0002/, /C0003/, /C0004/]);
  await expect(view.lineField('C0005')).toBeFocused();

  await api('claims/1/delete');
  await expect(view.firstCells.first()).toHaveText('C0002');
  await expect(view.lineField('C0006')).toHaveValue('H');
  await keys.press('Backspace');
  await keys.press('Enter');
  await expect(view.row('C0006')).toContainText('On hold');

  await keys.mark('C0007', 'dd');
  await keys.mark('C0008', 'dd');
  await keys.press('Enter');
  await expect(view.dialog).toContainText('Delete 2 claims?');
  await keys.answer('Delete');
  await expect(view.panel).toContainText('Row 1 of 7');
});

test('a form shows errors as they are typed, explains fields, and guards its edits', async ({ view, keys }) => {
  await keys.mark('C0001', 'u');
  await keys.press('Enter');
  await keys.fill({ 'Insured birth date': '02/30/1980' });
  await expect(view.field('Insured birth date')).toHaveAccessibleDescription(/02\/30\/1980/);
  await keys.press('F1');
  await expect(view.dialog.getByRole('heading', { name: 'Insured birth date' })).toBeVisible();
  await keys.press('F3');

  await keys.press('F7');
  await keys.tabTo(view.panel.getByRole('list', { name: 'Problems' }).getByRole('button').first());
  await keys.press('Enter');
  await expect(view.field('Insured birth date')).toBeFocused();

  await keys.command('=3');
  await keys.answer('Keep editing');
  await expect(view.field('Insured birth date')).toHaveValue('02/30/1980');
  await keys.press('F3');
  await keys.answer('Save');
  await view.says('Claim C0001 is saved with 1 error.');
  await expect(view.row('C0001')).toContainText('Has errors');

  await keys.mark('C0002', 'u');
  await keys.press('Enter');
  await keys.fill({ 'Insured last name': 'Changed' });
  await keys.press('Escape');
  await keys.answer('Discard');
  await view.shows('Claims');
  await expect(view.row('C0002')).toContainText(/Alder/i);
});
