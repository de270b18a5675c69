import { expect, test } from './support/fixtures.ts';
import { inspect } from './support/inspect.ts';

test('a clerk works a denial and a patient balance until both lists are empty', async ({
  page,
  setUpTo,
  api,
  view,
  keys,
  mouse,
}) => {
  await setUpTo('payment');
  await api('worklists/follow-up', { ids: [4], date: '0' });
  await view.open();
  await expect(view.panel.getByRole('button', { name: '1 Follow-ups due' })).toBeVisible();
  await inspect(page, 'home-with-worklists');
  expect(await view.panel.locator('.scrolls').evaluate((body) => body.scrollHeight - body.clientHeight)).toBe(0);

  await mouse.click('Denied, whole or in part', 'Denied, whole or in part');
  await expect(view.panel).toContainText('appeal with the records');
  await inspect(page, 'denials');
  await mouse.click('CO-50', 'Denied CO-50');
  await expect(view.firstCells).toHaveText(['A1003']);
  await inspect(page, 'worklist');
  await mouse.open('A1003', /Claim A1003/);
  await inspect(page, 'denied-claim');
  await mouse.click('Write off', /Write off claim A1003/);
  await mouse.fill({ Reason: 'Not appealed' });
  await inspect(page, 'write-off');
  await keys.press('Enter');
  await expect(view.figure('Open')).toHaveText('0.00');
  await mouse.click('Close');
  await view.says('Claim A1003 is closed');

  await keys.command('=8.2', 'Patient balances');
  await expect(view.firstCells).toHaveCount(2);
  await inspect(page, 'patient-balances');
  for (const patient of await view.firstCells.allTextContents()) {
    await mouse.act(patient, 'Patient paid');
    await mouse.click('Record', 'Patient balances');
  }
  await expect(view.panel).toContainText('No patient owes anything');

  await keys.command('=8.3', 'Time limits');
  await mouse.act('BLUE RIVER', 'Update');
  await mouse.fill({ 'Days to file': '365' });
  await keys.press('Enter');
  await view.says('365 days to file and 60 to appeal');
  await inspect(page, 'limits');
});
