import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from './support/fixtures.ts';
import { inspect } from './support/inspect.ts';

test('a clerk adds a schedule and a watch folder, and is told of a refused file', async ({
  page,
  setUpTo,
  folder,
  view,
  keys,
  mouse,
}) => {
  await setUpTo('partner');
  await view.open();
  await expect(view.commandLine).toBeVisible();
  await keys.command('=0.5', 'Automation');
  await expect(view.panel).toContainText('Running while Claimdesk is open');

  await mouse.click('Add a schedule', 'Add a schedule');
  await mouse.fill({ 'Time of day': '25:00' });
  await keys.press('Enter');
  await expect(view.panel).toContainText('needs times such as');
  await mouse.fill({ 'Time of day': '8:00, 4pm' });
  await mouse.click('Save', 'Automation');
  await keys.mark('8:00, 4pm', 'G');
  await keys.press('Enter');
  await expect(view.row('8:00, 4pm')).toContainText('Done');

  const drop = join(folder, 'drop');
  mkdirSync(drop);
  writeFileSync(join(drop, 'letter.txt'), 'Dear office');
  await mouse.click('Watch a folder', 'Add a watch folder');
  await mouse.fill({ 'Folder to watch': drop, 'Wait (seconds)': '1' });
  await mouse.click('Save', 'Automation');
  await expect(page.getByRole('status')).toContainText('1 file in a watch folder refused', { timeout: 60_000 });
  await inspect(page, 'automation');

  await mouse.click('Notices', 'Notices');
  await mouse.click('Mark all as read', 'Notices');
  await expect(view.row('Desktop')).toContainText('Read');
});
