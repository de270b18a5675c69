import { join } from 'node:path';
import { openWorkspace } from '../../electron/services/workspace.ts';
import { casePath } from '../support/files.ts';
import { expect, test } from './support/fixtures.ts';

test('long work is cancelled by a key or a button, and says what is left', async ({
  setUpTo,
  folder,
  view,
  keys,
  page,
}) => {
  await setUpTo('partner');
  await view.open();
  await keys.command('=1', 'Claims');
  const messages = page.getByRole('region', { name: 'Messages' });
  const button = messages.getByRole('button', { name: 'Cancel this work' });

  process.env.CLAIMDESK_KEY_FILE = join(folder, 'key');
  const { store } = openWorkspace(join(folder, 'data'));
  delete process.env.CLAIMDESK_KEY_FILE;
  for (const cancel of [() => keys.press('F3'), () => button.click()]) {
    // Holding the write lock makes any import a long one.
    store.run('BEGIN IMMEDIATE');
    await keys.choose('IMPORT', [casePath('clean.837'), casePath('remit-1.835')]);
    await expect(button).toBeVisible();
    await Promise.all([page.waitForResponse('**/jobs/cancel'), cancel()]);
    await expect(messages).toContainText('Cancelling');
    await view.shows('Claims');
    store.run('ROLLBACK');
    await expect(messages).toContainText('The file is kept in the Inbox');
    await keys.command('=1', 'Claims');
  }
  expect(store.all('SELECT name, outcome FROM files')).toEqual(Array(2).fill({ name: 'clean.837', outcome: 'stored' }));
  await expect(view.panel).toContainText('No rows');
  store.close();
});
