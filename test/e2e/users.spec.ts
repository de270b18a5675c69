import { keyboardOf, mouseOf } from './support/clerk.ts';
import { expect, test } from './support/fixtures.ts';
import { inspect } from './support/inspect.ts';
import { viewOf } from './support/view.ts';

const password = 'three unrelated words';

/** Without the `view` fixture, whose console must stay clean: the browser logs each refusal. */
async function windowOn(page, address) {
  const view = viewOf(page, address);
  const [keys, mouse] = [keyboardOf(page, view), mouseOf(page, view)];
  async function signIn(Name, Password = password) {
    await mouse.fill({ Name, Password });
    await keys.press('Enter');
  }
  await view.open();
  return { page, view, keys, mouse, signIn };
}

test('two people sign in; one is refused, locked out, and told of the other’s save, and loses no typing', async ({
  page,
  browser,
  address,
  setUpTo,
}) => {
  await setUpTo('claims');

  const ada = await windowOn(page, address);
  await ada.keys.command('=0.6', 'Users');
  for (const Name of ['ada', 'carl']) {
    await ada.mouse.click('Add a user');
    await ada.mouse.fill({ Name, Password: password, 'Password again': password });
    await ada.keys.press('Enter');
    if (Name === 'ada') {
      await ada.view.shows('Sign in');
      await ada.signIn('ada');
    }
    await expect(ada.view.row(Name)).toBeVisible();
  }
  await inspect(page, 'users');

  const other = await (await browser.newContext()).newPage();
  await other.clock.install();
  const carl = await windowOn(other, new URL(address).origin);
  await carl.signIn('carl', 'not the password');
  await expect(other.getByRole('alert')).toContainText('That name and password do not match.');
  await inspect(other, 'sign-in');
  await carl.signIn('carl');
  await expect(other.getByRole('button', { name: 'Signed in as carl' })).toBeVisible();
  await carl.keys.command('=6', 'Trading partners');
  await expect(carl.view.panel).toContainText('Test connection');
  await expect(carl.view.panel).not.toContainText(/Add a partner|Delete/);
  await carl.keys.mark('ACME', 'D');
  await carl.keys.press('Enter');
  await carl.view.says('Only an administrator may do that');
  await carl.keys.command('=6.2', 'Key ring');
  await expect(carl.view.panel.locator('.empty')).toHaveText('No keys yet.');
  await carl.keys.command('=0', 'Settings');
  await expect(carl.view.panel).toContainText('Code lists');
  await expect(carl.view.panel).not.toContainText('Users');
  await carl.keys.command('=0.6');
  await carl.view.says('Only an administrator may do that');

  for (const { keys, mouse } of [ada, carl]) {
    await keys.command('=1', 'Claims');
    await mouse.act('A1001', 'Update');
  }
  await carl.mouse.fill({ 'Insured first name': 'Juniper' });
  await other.clock.fastForward('16:00');
  await carl.view.shows('Locked');
  await expect(other.getByText('A1001').filter({ visible: true })).toHaveCount(0);

  await ada.mouse.fill({ 'Insured last name': 'Hazel' });
  await ada.keys.press('Enter');
  await ada.view.shows('Claims');

  await carl.signIn('carl');
  await expect(carl.view.field('Insured first name')).toHaveValue('Juniper');
  await carl.mouse.click('Next: ');
  await carl.mouse.click('Save');
  await expect(carl.view.dialog).toContainText(/ada changed claim A1001 on .*Insured last name.*Hazel/i);
  await inspect(other, 'second-save');
  await carl.mouse.answer('Combine');
  await carl.view.says('now holds what was saved');
  await expect(carl.view.panel).toContainText('Page 2 of');
  await carl.keys.press('F7');
  await expect(carl.view.field('Insured last name')).toHaveValue(/Hazel/i);
  await carl.mouse.click('Save', 'Claims');
  await expect(ada.view.row('A1001')).toContainText(/Hazel, Juniper/i);

  await other.getByRole('button', { name: 'Signed in as carl' }).click();
  await carl.mouse.answer('Sign out');
  await carl.view.shows('Sign in');
  await other.context().close();
});
