import { join } from 'node:path';
import { startDesktop } from '../support/desktop.ts';
import { casePath, projectRoot } from '../support/files.ts';
import { keyboardOf, mouseOf } from './support/clerk.ts';
import { expect, test } from './support/fixtures.ts';
import { viewOf } from './support/view.ts';

test('files that the system hands to the desktop app open in the viewer, but not before sign-in', async ({
  page,
  folder,
}) => {
  const args = ['--data', join(folder, 'data'), casePath('remit-1.835')];
  const env = { ...process.env, CLAIMDESK_KEY_FILE: join(folder, 'key') };
  const desktop = await startDesktop(join(projectRoot, 'dist', 'node', 'desktop.js'), args, { env });
  const view = viewOf(page, desktop.address);
  const [keys, mouse] = [keyboardOf(page, view), mouseOf(page, view)];
  async function hand(event, ...details) {
    desktop.emit(event, ...details);
    await page.evaluate(await desktop.next('script'));
  }
  try {
    await view.open();
    await view.shows('remit-1.835');
    await hand('second-instance', [], folder, { files: [casePath('clean.837'), join(folder, 'gone.edi')] });
    await view.shows('clean.837');
    await view.says('gone.edi cannot be read');

    const [name, password] = ['ada', 'three unrelated words'];
    const { origin, hash } = new URL(desktop.address);
    const headers = { Authorization: `Bearer ${hash.replace('#token=', '')}` };
    await expect(
      await page.request.post(`${origin}/api/users`, { headers, data: { name, password, role: 'administrator' } }),
    ).toBeOK();
    await hand('open-file', casePath('remit-2.835'));
    await view.shows('Sign in');
    await expect(page.getByText('remit-2.835')).toHaveCount(0);
    await mouse.fill({ Name: name, Password: password });
    await keys.press('Enter');
    await view.shows('remit-2.835');
  } finally {
    await desktop.stop();
  }
});
