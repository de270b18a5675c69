import { caseBytes } from '../support/files.ts';
import { groupAcknowledgment } from '../support/responses.ts';
import { expect, test } from './support/fixtures.ts';
import { expectAccessible } from './support/inspect.ts';
import { folderProfile } from './support/samples.ts';

test('a clerk takes a preset, confirms it, goes to production, reads the history and makes a copy', async ({
  page,
  api,
  folder,
  view,
  keys,
  mouse,
}) => {
  const overrides = { asksForReceipt: true };
  await api('partners', { profile: { ...folderProfile(folder), overrides } });
  await view.open();
  await mouse.goTo('Partners', 'Trading partners');
  await mouse.act('ACME', 'Update');
  await mouse.pick('Preset', 'United Concordia');
  await expect(view.panel).toContainText('Guide: May 2008, for 4010');
  await mouse.fill({ 'Receiver id': '', 'Receiver name': '' });
  await expectAccessible(page);
  await keys.press('F8');
  await keys.press('F8');
  const presetColor = await view
    .field('File name')
    .evaluate((input) => input.ownerDocument.defaultView.getComputedStyle(input, '::placeholder').color);
  expect(presetColor, 'a blank field shows the preset’s value').toMatch(/^rgb\(/);
  await mouse.fill({ 'Most claims in a file': '50' });
  await expectAccessible(page);
  await mouse.click('Save', 'Trading partners');

  await mouse.open('ACME', 'Acme Clearinghouse');
  await expect(view.panel).toContainText('older 4010 format (May 2008)');
  await expect(view.panel.getByRole('row', { name: 'coverage inquiries' })).toContainText('BSUB001');
  await expectAccessible(page);
  await mouse.click('Confirm the preset');
  await expect(view.panel).not.toContainText('older 4010 format');

  await mouse.click('Update', 'Update partner ACME');
  await mouse.fill({ Mode: 'production' });
  await mouse.click('Save');
  await expect(view.dialog.getByRole('row', { name: 'confirmed for 5010' })).toContainText('Done');
  await expect(view.dialog.getByRole('row', { name: 'A test file is accepted' })).toContainText('Not yet');
  await expectAccessible(page);
  await mouse.answer('Cancel');
  await view.says('not saved');
  await keys.command('SAVE');
  await mouse.answer('Go to production');
  await view.shows('Acme Clearinghouse');

  await mouse.click('History', 'History of partner ACME');
  await expectAccessible(page);
  await keys.command('FILTER overrides');
  await expect(view.row('Files: Most claims in a file')).toContainText('50');
  // The form has no field for this override, and must not have dropped it.
  await expect(view.row('overrides.asksForReceipt')).toHaveCount(1);
  await mouse.back('Acme Clearinghouse');

  await mouse.click('Copy', 'Copy partner ACME');
  await mouse.fill({ 'Id of the copy': 'TWIN' });
  await expectAccessible(page);
  await mouse.click('Save');
  await view.says('TWIN is a copy of ACME');
});

test('claims that have gone before are named in the preview, and sending them asks first', async ({
  page,
  api,
  folder,
  view,
  keys,
  mouse,
}) => {
  await api('partners', { profile: { ...folderProfile(folder), preset: 'hm-benefits', receiver: undefined } });
  await api('files?partnerId=ACME&name=claims.csv', caseBytes('claims.csv'));
  const [{ text, items }] = (await api('partners/ACME/preview')).batches;
  await api('partners/ACME/build');
  await api('partners/ACME/send');
  await api('files?partnerId=ACME&name=answer', groupAcknowledgment(text.slice(90, 99), 'AK9*R*1*1*0'));
  for (const { id } of items) await api(`claims/${id}/resend`);

  await view.open();
  await mouse.goTo('Batches', 'Batches and transfers');
  await keys.command('PREVIEW', 'Next batch for Acme Clearinghouse');
  await expect(view.panel).toContainText('already sent: claim A1001 and 3 more');
  await keys.command('MESSAGES', 'Before you build');
  await expect(view.panel).toContainText('BLUE RIVER HEALTH (BRH01) is sent as');
  await expectAccessible(page);
  await mouse.back('Next batch for Acme Clearinghouse');
  await keys.command('BUILD', 'Batches and transfers');
  await keys.command('SEND');
  await expect(view.dialog).toContainText('Send the same claims again?');
  await expectAccessible(page);
  await mouse.answer('Send them again');
  await view.says('Sent 1 batch');
});
