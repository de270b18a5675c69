import { readFileSync } from 'node:fs';
import { centsIn, readers } from '../support/reports.ts';
import { expect, test } from './support/fixtures.ts';
import { inspect } from './support/inspect.ts';

test('a clerk reads reports, saves them, and words an appeal', async ({ page, setUpTo, view, keys, mouse }) => {
  async function saved(format) {
    const download = page.waitForEvent('download');
    await mouse.click(`Save as ${format.toUpperCase()}`);
    return readers[format](readFileSync(await (await download).path()));
  }
  async function choose(report, option, title) {
    await keys.command('=9', 'Reports');
    await mouse.click(report);
    await view.dialog.getByRole('option', { name: option }).click();
    await view.shows(title);
  }

  await setUpTo('payment');
  await view.open();
  await keys.command('=9', 'Reports');
  await inspect(page, 'reports');

  await mouse.click(/^Aging/, 'Aging');
  await expect(view.panel.getByRole('img', { name: /^Open, by age/ })).toBeVisible();
  await inspect(page, 'aging');
  await mouse.click('Period and more', 'Narrow: Aging');
  await mouse.fill({ From: '11/20/2026' });
  await mouse.click('Show', 'Aging');
  await expect(view.panel).toContainText('from 11/20/2026');
  expect(centsIn(await saved('csv'), 'Open')).toBe(12500);

  await keys.command('=9.2', 'Denials');
  await expect(view.panel.getByRole('img', { name: /CO-50: 66.10/ })).toBeVisible();

  await choose(/^Remittance advice A payment/, 'CHK1001', 'Remittance advice');
  await inspect(page, 'remittance-advice');

  await choose(/^Appeal letter/, 'A1003', 'Appeal letter');
  await view.panel.getByLabel('Text of the letter').fill('The tracing is enclosed.');
  await inspect(page, 'appeal');
  expect((await saved('pdf'))[0]).toMatch(/CEDAR, CORA.*The tracing is enclosed/s);
});
