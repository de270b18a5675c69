import { expect, test } from './support/fixtures.ts';
import { expectAccessible } from './support/inspect.ts';

test('a clerk searches, changes many claims, copies, deletes a block and restores', async ({
  page,
  setUpTo,
  view,
  keys,
  mouse,
}) => {
  await setUpTo('claims');
  await view.open();
  await mouse.click('Ready to batch', 'Claims');

  await keys.command('SEARCH', 'Search claims');
  await mouse.fill({ Payer: 'blue', 'Service from': '11/17/26', 'Service to': '11/18/26' });
  await expectAccessible(page);
  await keys.press('Enter');
  await view.shows('Claims found');
  await expect(view.firstCells).toHaveText(['A1002', 'A1003']);
  await expectAccessible(page);

  await keys.command('CHANGE payer_name', 'Change every claim in the list');
  await view.panel.getByRole('group').locator('input').fill('Blue Hill');
  await keys.press('Enter');
  await expect(view.dialog).toContainText('2 claims will change');
  await expectAccessible(page);
  await keys.answer('Change 2 claims');
  await view.says('2 claims changed');
  await mouse.back('Claims');

  const requests = [];
  page.on('request', (request) => request.method() === 'POST' && requests.push(request.url()));
  await keys.mark('A1001', 'DD');
  await keys.mark('A1003', 'DD');
  await keys.press('Enter');
  await keys.answer('Delete');
  await view.says('3 claims deleted');
  expect(requests).toHaveLength(1);

  await keys.command('SHOW deleted');
  await mouse.act('A1002', 'Restore');
  await mouse.answer('Restore');
  await view.says('Claim A1002 is restored');
  await keys.command('SEARCH payer=hill amount=100..', 'Claims found');
  await mouse.act('A1002', 'Copy');
  await expect(view.row('K000006')).toContainText('On hold');
});
