import { caseText } from '../support/files.ts';
import { claimFile } from '../support/viewer.ts';
import { expect, test } from './support/fixtures.ts';
import { expectAccessible } from './support/inspect.ts';
import { fileOf } from './support/samples.ts';

test('a file from disk is read in outline, searched and checked, in words and raw', async ({
  page,
  view,
  keys,
  mouse,
}) => {
  const current = view.panel.locator('tr:focus-within');
  await view.open();
  await view.shows('Welcome to Claimdesk');
  await keys.command('practice', 'The day’s work');
  const { promise: hasLooked, resolve: goOn } = Promise.withResolvers();
  await page.route('**/count', (route) => hasLooked.then(() => route.continue()));
  await keys.choose('=5.2', fileOf('claims.837', claimFile(3000).replace('CLM*C1500*143', 'CLM*C1500*150')));
  await view.shows('claims.837');
  await expect(view.row('ALDER1, ADA · claim C1')).toContainText('143.00');
  await expect(view.panel).toContainText('Only the start');
  goOn();
  await expect(view.panel.locator('.title-row')).toContainText('1 error');
  await expect(view.panel).toContainText('of 54,016');
  await expect(view.panel).not.toContainText('Only the start');
  await expectAccessible(page);

  await keys.command('find alder1999, ada');
  await expect(current).toContainText('ALDER1999');
  await keys.press('F6');
  await expect(current).toContainText('NM1*IL*1*ALDER1999*ADA');
  await expectAccessible(page);
  await keys.press('F6');
  await expect(current).toContainText('ALDER1999 · ADA');
  await keys.press('ArrowLeft');
  await expect(current.getByRole('button')).toHaveAttribute('aria-expanded', 'false');
  await keys.press('Enter');
  await expect(current.getByRole('button')).toHaveAttribute('aria-expanded', 'true');

  await mouse.click('Next finding');
  await view.says('no finding below');
  await mouse.click('Previous finding');
  await expect(current).toContainText(/C1500.*1 error/);
  await expectAccessible(page);
  await keys.press('Enter');
  await expect(view.row('CLM02')).toContainText(/Total charge.*150\.00.*143\.00/);
  await expectAccessible(page);
  await keys.press('F3');
  await expect(current).toContainText('C1500');

  await keys.command('locate 54,016');
  await expect(current).toContainText('IEA');
  const released = page.waitForRequest((request) => request.method() === 'DELETE');
  await keys.press('F3');
  expect((await (await released).response()).ok()).toBe(true);

  await keys.choose('=5.2', fileOf('notice.txt', 'Closed on Friday.\n\n<b>Open</b> on Monday.'));
  await expect(view.row('<b>Open</b> on Monday.')).toBeVisible();
  await expect(view.panel).toContainText('Not X12');
});

test('a stored file opens raw from its row, and in words from its panel', async ({ setUpTo, api, view, keys }) => {
  await setUpTo('partner');
  await api('files?partnerId=ACME&name=remit.835', caseText('remit-1.835'));
  await view.open();
  await view.shows('The day’s work');
  await keys.command('=5', 'Inbox');
  await keys.mark('remit.835', 'X');
  await keys.press('Enter');
  await expect(view.row('TRN*1*CHK1001')).toBeVisible();
  await keys.press('F3');
  await keys.mark('remit.835', 'V');
  await keys.press('Enter');
  await view.shows('remit.835');
  await keys.command('view');
  await expect(view.row('BLUE RIVER HEALTH · 4 claims')).toContainText('111.15');
});
