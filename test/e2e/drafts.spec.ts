import { keyboardOf, mouseOf } from './support/clerk.ts';
import { expect, startServer, test } from './support/fixtures.ts';
import { inspect } from './support/inspect.ts';
import { viewOf } from './support/view.ts';

/** Without the `view` fixture, whose console must stay clean: a killed server fills it with failed requests. */
async function windowOn(context, address) {
  const page = await context.newPage();
  const view = viewOf(page, address);
  await view.open();
  const kept = (text) =>
    page.waitForResponse((answer) => answer.url().includes('/drafts/') && answer.request().postData()?.includes(text));
  return { page, view, kept, keys: keyboardOf(page, view), mouse: mouseOf(page, view) };
}

test('typing survives the death of the server, and its draft ends with a save or a discard', async ({
  context,
  folder,
  server,
  setUpTo,
}) => {
  await setUpTo('claims');

  const first = await windowOn(context, server.address);
  await first.keys.command('=1.4', 'Key a dental claim');
  await first.mouse.fill({ 'Insured last name': 'Hazel' });
  await first.keys.press('F7');
  await Promise.all([first.kept('D1110'), first.mouse.fill({ 'Procedure, line 1': 'D1110' })]);
  const inBrowser = await first.page.evaluate(() =>
    JSON.stringify([globalThis.localStorage, globalThis.sessionStorage]),
  );
  expect(inBrowser).not.toContain('Hazel');

  const second = await windowOn(context, server.address);
  await second.view.shows('Unsaved claims');
  await second.keys.command('=1', 'Claims');
  await second.mouse.act('A1005', 'Update');
  await Promise.all([second.kept('19876'), second.mouse.fill({ 'Rendering NPI': '19876' })]);
  await server.stop('SIGKILL');

  const restarted = await startServer(folder);
  try {
    const { page, view, keys, mouse } = await windowOn(context, restarted.address);
    await view.says('Typing on 2 claims was never saved.');
    await expect(view.row('A1005')).toBeVisible();
    await inspect(page, 'drafts');
    await mouse.open('Hazel', 'Key a dental claim');
    await expect(view.field('Insured last name')).toHaveValue('Hazel');
    await keys.press('F7');
    await expect(view.field('Procedure, line 1')).toHaveValue('D1110');
    await keys.press('Enter');
    await view.says('save again to keep it');
    await keys.press('Enter');
    await view.says('Claim K000006 is saved');
    await expect(view.row('Hazel')).toBeHidden();

    await keys.command('=1', 'Claims');
    await expect(view.row('K000006')).toContainText('Has errors');
    await mouse.act('A1005', 'Update');
    await mouse.answer('Go on');
    await expect(view.field('Rendering NPI')).toHaveValue('19876');
    await keys.command('=1.5');
    await mouse.answer('Discard');
    await expect(view.panel).toContainText('Nothing is unsaved.');
  } finally {
    await restarted.stop();
  }
});
