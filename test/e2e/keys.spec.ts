import { makeCertificate } from '../../electron/channels/make-certificate.ts';
import { expect, test } from './support/fixtures.ts';
import { inspect } from './support/inspect.ts';
import { fileOf } from './support/samples.ts';

test('a clerk fills the key ring and names a key in a profile', async ({ page, setUpTo, view, keys, mouse }) => {
  await setUpTo('partner');
  await view.open();
  await expect(view.commandLine).toBeVisible();
  await keys.command('=6.2', 'Key ring');

  const { publicText } = await makeCertificate({ commonName: 'edi.example.com', days: 5 });
  await mouse.choose('Import a key', [fileOf('acme 2030.cer', publicText)]);
  await view.shows('Import acme 2030.cer');
  await mouse.click('Import', 'Key ring');
  await expect(view.row('acme-2030')).toContainText('Ends soon');

  await mouse.click('Generate a key', 'Generate a key');
  await mouse.fill({ Name: 'office', Kind: 'openpgp', Algorithm: 'ed25519' });
  await inspect(page, 'new-key');
  await mouse.click('Generate', 'Key ring');
  await expect(view.row('office')).toContainText('Ours');
  await inspect(page, 'key-ring');

  await keys.command('=6');
  await mouse.act('ACME', 'Update');
  await mouse.click('OpenPGP');
  await mouse.fill({ Sign: 'yes', 'Your key': 'acme-2030' });
  await mouse.click('Save');
  await view.says('takes OpenPGP keys, not certificates');
  await inspect(page, 'partner-openpgp');
  await mouse.fill({ 'Your key': '' });
  await mouse.pick('Your key', 'office');
  await mouse.click('Save');
  await view.says('saved');

  await keys.command('=6.2', 'Key ring');
  await expect(view.row('office')).toContainText('ACME');
  await mouse.open('office', 'office');
  await inspect(page, 'key');
  const download = page.waitForEvent('download');
  await mouse.click('Export the public part');
  expect((await download).suggestedFilename()).toBe('office.asc');
});
