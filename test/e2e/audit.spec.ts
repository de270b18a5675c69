import { readFileSync } from 'node:fs';
import { caseBytes } from '../support/files.ts';
import { expect, test } from './support/fixtures.ts';
import { inspect } from './support/inspect.ts';

test('an administrator reads, checks and saves the audit log', async ({ page, setUpTo, api, view, keys, mouse }) => {
  const markup = '<img src=x onerror=alert(1)>';
  await setUpTo('partner');
  await api(`files?partnerId=ACME&name=${encodeURIComponent(`../${markup}.csv`)}`, caseBytes('claims.csv'));
  await api('partners/ACME/build');
  await view.open();
  await keys.command('=5', 'Inbox');
  await expect(view.panel).toContainText(markup);

  await keys.command('=0.9', 'Audit log');
  await expect(view.panel).toContainText('claim 1-5; file 1');
  await inspect(page, 'audit');
  await keys.command('FILTER inbox');
  await expect(view.panel).not.toContainText('claim 1-5; file 1');
  await expect(view.row('Inbox')).toContainText('Viewed');
  await keys.command('RESET');
  await mouse.click('Narrow the log', 'Narrow the audit log');
  await mouse.fill({ Thing: 'batch 1' });
  await mouse.click('Show', 'Audit log');
  await expect(view.panel).not.toContainText('Import file');
  const download = page.waitForEvent('download');
  await keys.command('EXPORT');
  expect(readFileSync(await (await download).path(), 'utf8')).toMatch(/^.*\r\n.*build batches.*\r\n$/);

  await mouse.click('Retention', 'Retention');
  await mouse.fill({ 'Years to keep': '7' });
  await mouse.click('Save', 'Audit log');
  await mouse.click('Purge');
  await expect(page.getByText('Nothing that is finished')).toBeVisible();
  await mouse.click('Verify', 'Check of the audit log');
  await expect(view.panel).toContainText('Intact');
  await inspect(page, 'audit-check');
});
