import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { createApi } from '../../../electron/api/app.ts';
import { listAudit } from '../../../electron/services/audit/list.ts';
import { Runner } from '../../../electron/services/automation/runner.ts';
import { openDesk } from '../../../electron/services/desk.ts';
import { commandLine } from '../../support/cli.ts';
import { caseBytes } from '../../support/files.ts';
import { newOffice } from '../../support/office.ts';

function openApi({ workspace }) {
  const desk = openDesk({ dataFolder: workspace.folder });
  onTestFinished(() => desk.close());
  const api = createApi(desk, { token: 'right' });
  const request = (method, path, body, token = 'right') =>
    api.request(`/api${path}`, {
      method,
      body: body instanceof Uint8Array ? body : JSON.stringify(body),
      headers: { Authorization: `Bearer ${token}`, 'Content-Type': 'application/json' },
    });
  return { desk, request };
}

const linesOf = ({ workspace }, query = {}) =>
  listAudit(workspace, query)
    .rows.map(({ action, operation, things, outcome }) =>
      [action, operation, things, outcome].filter(Boolean).join(' | '),
    )
    .reverse();

test('the work of the panels and of automation is logged by id, with refusals and sign-ins', async () => {
  const office = await newOffice();
  const { desk, request } = openApi(office);
  await request('POST', '/files?partnerId=ACME&name=alder.csv', caseBytes('claims.csv'));
  for (const path of ['/claims?filter=alder', '/claims/2', '/claims/2', '/claims?offset=2', '/files/1/content'])
    await request('GET', path);
  await request('POST', '/claims/2/hold');
  await request('POST', '/partners/ACME/preview', {});
  await request('POST', '/partners/ACME/build', {});
  const runner = new Runner(desk.workspace('office').as('automation'), { unattended: true });
  await runner.passOnce();
  await runner.stop();
  await request('POST', '/claims/1/hold');
  await request('POST', '/reports/file', { name: 'batch', id: 1, format: 'csv' });
  for (const path of ['/claims/1', '/alder']) await request('GET', path, undefined, 'wrong');

  expect(linesOf(office)).toEqual([
    'changed | import file | claim 1-5; file 1',
    'viewed | claims',
    'viewed | claims detail | claim 2',
    'exported | files content | file 1',
    'changed | hold claim | claim 2',
    'viewed | partners preview',
    'changed | build batches | batch 1; claim 1, 3-4; file 2',
    'sent | send due | batch 1; claim 1, 3-4',
    expect.stringMatching(/^refused \| hold claim \| [A-Z]{4}\d{3}E$/),
    'exported | report batch | batch 1',
    'refused | request | DESK004E',
  ]);
  expect(linesOf(office, { user: 'automation' })).toHaveLength(1);
  expect(linesOf(office, { claim: 'a1002' })).toHaveLength(3);

  const user = { name: 'ann', role: 'administrator', password: 'alder tree by the lake' };
  expect((await request('POST', '/users', user)).status).toBe(200);
  await request('POST', '/users/sign-in', { name: 'ann', password: 'alder' });
  await request('POST', '/users/sign-in', { name: 'ann', password: user.password });
  expect(linesOf(office, { user: 'ann', action: 'sign-in' }).slice(-2)).toEqual([
    expect.stringMatching(/^sign-in \| sign in \| [A-Z]{4}\d{3}E$/),
    'sign-in | sign in',
  ]);
  expect(linesOf(office).join()).not.toMatch(/alder|A100/i);
});

test('a view never waits for the write lock, is logged once that is free, and refreshes no window', async () => {
  const office = await newOffice();
  const { store } = office.workspace;
  const { desk, request } = openApi(office);
  store.run('BEGIN IMMEDIATE');
  expect((await request('GET', '/claims')).status).toBe(200);
  store.run('COMMIT');
  const ownVersion = desk.workspace('office').store.dataVersion();
  expect(linesOf(office)).toEqual([]);
  await vi.waitFor(() => expect(linesOf(office)).toEqual(['viewed | claims']), 10_000);
  expect(desk.workspace('office').store.dataVersion()).toBe(ownVersion);

  // Another process's windows do refresh, and must then find nothing more to write.
  const othersVersion = store.dataVersion();
  await openApi(office).request('GET', '/claims');
  expect(store.dataVersion()).toBe(othersVersion);
});

test('views that are still waiting are written when the desk closes', async () => {
  const office = await newOffice();
  const desk = openDesk({ dataFolder: office.workspace.folder });
  office.workspace.store.run('BEGIN IMMEDIATE');
  const api = createApi(desk, { token: 'right' });
  for (const list of ['claims', 'batches', 'claims']) {
    await api.request(`/api/${list}`, { headers: { Authorization: 'Bearer right' } });
  }
  office.workspace.store.run('COMMIT');
  await desk.close();
  expect(linesOf(office)).toEqual(['viewed | claims', 'viewed | batches']);
});

test('commands are logged without what was typed', async () => {
  const office = await newOffice();
  office.takeCase('claims.csv');
  const { json, folder } = commandLine(office.workspace.folder);
  const out = join(folder, 'audit.csv');
  // One that only reads does not wait for a writer, and the next enters its view.
  office.workspace.store.run('BEGIN IMMEDIATE');
  expect((await json('claim', 'A1002')).status).toBe(0);
  office.workspace.store.run('COMMIT');
  expect(linesOf(office)).toEqual([]);
  await json('hold', 'A1003');
  await json('audit', 'export', '--out', out, '--claim', 'A1003');
  expect(await json('audit', 'verify')).toMatchObject({ status: 0, value: { intact: true, entries: 3 } });
  expect(readFileSync(out, 'utf8')).toContain('claimdesk hold');
  expect(linesOf(office)).toEqual([
    'viewed | claimdesk claim | claim 2',
    'changed | claimdesk hold | claim 3',
    'exported | claimdesk audit export | claim 3',
    'viewed | claimdesk audit verify',
  ]);
});
