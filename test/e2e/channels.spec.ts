import { readFileSync } from 'node:fs';
import { expect, test } from './support/fixtures.ts';
import { expectAccessible } from './support/inspect.ts';
import { fileOf, folderProfile } from './support/samples.ts';

test('a premium is built from the template, and the AS2 listener, a terminal and a hand-off are set up', async ({
  page,
  api,
  folder,
  view,
  keys,
  mouse,
}) => {
  const profile = folderProfile(folder);
  await api('partners', { profile });
  await view.open();

  await keys.command('=3.6', 'Premium payment');
  const download = page.waitForEvent('download');
  await mouse.click('Save a template');
  const template = readFileSync(await (await download).path(), 'utf8');
  const cells = {
    Premium: '120.50',
    'Invoice number': 'INV7',
    'Check number': '1001',
    'Payment date': '12/01/2025',
    'Payment method': 'check',
    'Employer tax id': '521234567',
  };
  const row = template
    .trim()
    .split(',')
    .map((heading) => cells[heading]);
  await mouse.choose('Build from a sheet', [fileOf('premiums.csv', template + row.join(','))]);
  await mouse.click('Open the batch', /^Batch/);
  await keys.command('LIST', /^Premiums in/);
  await expect(view.row('INV7')).toContainText('120.50');

  await keys.command('=6.3', 'AS2 listener');
  await mouse.click('Listener setup', 'AS2 listener setup');
  await mouse.fill({ Port: '4443' });
  await mouse.click('Save', 'AS2 listener');
  await mouse.click('Listener setup', 'AS2 listener setup');
  await expect(view.field('Port')).toHaveValue('4443');

  await keys.command('=6', 'Trading partners');
  await mouse.act('ACME', 'Update');
  await mouse.click(/^Connection/);
  await mouse.fill({ Route: 'terminal', Line: 'serial', 'Serial port': 'COM3', Script: 'expedite' });
  await expect(view.field('Host')).toHaveCount(0);
  await expectAccessible(page);
  await api('partners', { profile: { ...profile, name: 'Renamed meanwhile' } });
  await mouse.click('Save');
  await expect(view.dialog).toContainText('Renamed meanwhile');
  await mouse.answer('Combine');
  await mouse.click('Save', 'Trading partners');
  await expect(view.row('Renamed meanwhile')).toContainText('Terminal');

  const { downloadDir } = profile.channel;
  const channel = { type: 'handoff', template: 'connect-direct', program: process.execPath, downloadDir };
  await mouse.choose('Import a profile', [fileOf('eft.json', JSON.stringify({ ...profile, id: 'EFT', channel }))]);
  await view.shows('Correct the imported profile');
  await mouse.fill({ 'Partner’s node': 'PAYER' });
  await mouse.click('Save', profile.name);
  await view.says('makes Claimdesk run a program');
});
