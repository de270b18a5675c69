import { expect, test } from './support/fixtures.ts';
import { inspect } from './support/inspect.ts';

test('a clerk keys a check, links a stray payment, and matches the deposit', async ({
  page,
  setUpTo,
  view,
  keys,
  mouse,
}) => {
  await setUpTo('payment');
  await view.open();

  await keys.command('=3', 'Payments');
  await mouse.click('Key from paper', 'Key a paper remittance');
  await mouse.fill({ Payer: 'Blue River', 'Check or EFT number': '7001', Date: '12/12/2026', Amount: '100' });
  await mouse.fill({ 'Provider adjustments': 'FB -20' });
  await keys.press('F8');
  await view.field('Claim, row 1').fill('A1004');
  await expect(page.getByRole('option', { name: /99213/ })).toBeVisible();
  await page.getByRole('option', { name: /99213/ }).click();
  await expect(view.field('Charged, row 1')).toHaveValue('125.00');
  await expect(view.figure('Left to key')).toHaveText('80.00');
  await mouse.fill({ 'Paid, row 1': '80', 'Adjustments, row 1': 'CO-45 25.00, PR-2 20.00' });
  await expect(view.figure('Left to key')).toHaveText('0.00');
  await inspect(page, 'paper');
  await mouse.click('Post', /^Payment 7001/);
  await view.says('posted to 1 claim');
  await mouse.click('Provider adjustments', /^Provider adjustments/);
  await expect(view.panel).toContainText('20.00 outstanding');

  await keys.command('=3.2', 'Unmatched answers');
  await mouse.act('Z9999', 'Link to a claim');
  await view.shows('Which claim is Z9999?');
  await view.panel.getByRole('textbox', { name: 'Filter' }).fill('cedar');
  await expect(view.firstCells).toHaveText(['A1003']);
  await inspect(page, 'candidates');
  await mouse.act('A1003', 'Link to this claim');
  await mouse.answer('Link');
  await view.says('Linked to claim A1003, which is now paid');

  await keys.command('=3', 'Payments');
  await expect(view.figure('Not ticked off')).toHaveText('211.15');
  await inspect(page, 'payments-to-tick');
  await keys.mark('7001', 'T');
  await keys.mark('CHK1001', 'T');
  await keys.press('Enter');
  await view.shows('Tick off 2 payments');
  await mouse.fill({ Amount: '210.15' });
  await keys.press('Enter');
  await view.says('1.00 less than its 2 payments');
  await expect(view.figure('Not ticked off')).toHaveText('0.00');
  await mouse.click(/^Deposits/, 'Bank deposits');
  await expect(view.row('210.15')).toContainText('-1.00');
});
