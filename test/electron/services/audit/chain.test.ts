import { spawnSync } from 'node:child_process';
import * as fc from 'fast-check';
import Papa from 'papaparse';
import { expect, onTestFinished, test } from 'vitest';
import { audited } from '../../../../electron/services/audit/audited.ts';
import { append, hashOf } from '../../../../electron/services/audit/chain.ts';
import { exportAudit, listAudit } from '../../../../electron/services/audit/list.ts';
import { enter, watchChanges } from '../../../../electron/services/audit/touches.ts';
import { verifyAudit } from '../../../../electron/services/audit/verify.ts';
import { openWorkspace } from '../../../../electron/services/workspace.ts';
import { spansOf } from '../../../../shared/audit/entry.ts';
import { scratchFolder } from '../../../support/files.ts';
import { newOffice, sheetOf } from '../../../support/office.ts';

const at = (minute, day = 10) => new Date(2030, 0, day, 23, minute).toISOString();

/** Five entries, the nth about claim n. */
function loggedOffice() {
  const workspace = openWorkspace(scratchFolder());
  const { store } = workspace;
  onTestFinished(() => store.close());
  const add = (facts) => append(store, { at: at(0), actor: 'ann', action: 'changed', operation: 'test', ...facts });
  for (const id of [1, 2, 3, 4, 5]) add({ things: [['claim', id]] });
  function tamper(...statements) {
    for (const { name } of store.all(`SELECT name FROM sqlite_schema WHERE type = 'trigger' AND name GLOB 'audit*'`))
      store.run(`DROP TRIGGER ${name}`);
    for (const sql of statements) store.run(sql);
  }
  const faults = (head) => verifyAudit(workspace, { head }).findings.map(({ id, entry }) => `${id} ${entry}`);
  const ids = (query) => listAudit(workspace, query).rows.map(({ id }) => id);
  return { workspace, store, add, tamper, faults, ids };
}

const renumbering = (from, to) => [
  `UPDATE audit_entries SET id = ${to} WHERE id = ${from}`,
  `UPDATE audit_spans SET entry = ${to} WHERE entry = ${from}`,
];

test('the database refuses to change, replace or remove an entry', () => {
  const { store, faults } = loggedOffice();
  for (const [table, change] of Object.entries({ audit_entries: `actor = 'bob'`, audit_spans: 'first = 0' })) {
    for (const sql of [
      `UPDATE ${table} SET ${change}`,
      `DELETE FROM ${table}`,
      `REPLACE INTO ${table} SELECT * FROM ${table}`,
    ])
      expect(() => store.run(sql)).toThrow('append-only');
  }
  expect(faults()).toEqual([]);
});

test.each([
  ...['at', 'actor', 'action', 'operation', 'outcome', 'previous', 'hash'].map((field) => [
    [`UPDATE audit_entries SET ${field} = 'x' WHERE id = 3`],
    ['AUDT002E 3'],
  ]),
  [['DELETE FROM audit_spans WHERE entry = 2'], ['AUDT002E 2']],
  [['DELETE FROM audit_entries WHERE id = 1'], ['AUDT003E 1']],
  [['DELETE FROM audit_entries WHERE id IN (2, 3)'], ['AUDT003E 2']],
  [['DELETE FROM audit_entries WHERE id = 5'], ['AUDT003E 5']],
  [
    [...renumbering(2, 0), ...renumbering(3, 2), ...renumbering(0, 3)],
    ['AUDT004E 2', 'AUDT004E 3', 'AUDT004E 4'],
  ],
])('verifying names the entry after %j', (statements, expected) => {
  const { tamper, faults } = loggedOffice();
  tamper(...statements);
  expect(faults()).toEqual(expected);
});

test('an entry that is given a fitting hash no longer fits the next', () => {
  const { store, tamper, faults } = loggedOffice();
  const hash = hashOf({ ...store.get('SELECT * FROM audit_entries WHERE id = 2'), actor: 'bob' }, [['claim', 2, 2]]);
  tamper(`UPDATE audit_entries SET actor = 'bob', hash = '${hash}' WHERE id = 2`);
  expect(faults()).toEqual(['AUDT005E 3']);
});

test('a tail that is cut off without trace shows against a noted head', () => {
  const { workspace, add, tamper, faults } = loggedOffice();
  const { head } = verifyAudit(workspace, {});
  add({});
  expect(faults(` ${head.slice(0, 18).toUpperCase()} `)).toEqual([]);
  tamper('DELETE FROM audit_entries WHERE id > 4', `UPDATE sqlite_sequence SET seq = 4 WHERE name = 'audit_entries'`);
  expect([faults(), faults(head)]).toEqual([[], ['AUDT006E 5']]);
  expect(() => faults('5')).toThrow('not a head');
});

test('the same view is folded for a quarter of an hour, and nothing else is', () => {
  const { add, ids } = loggedOffice();
  const view = { action: 'viewed', things: [['claim', 1]] };
  for (const minute of [0, 1, 14]) add({ ...view, at: at(minute) });
  expect(ids({ action: 'viewed' })).toEqual([6]);
  for (const other of [{ at: at(15) }, { actor: 'bob' }, { things: [['claim', 2]] }]) add({ ...view, ...other });
  for (const action of ['exported', 'exported', 'sign-in', 'sign-in']) add({ ...view, action });
  expect(ids({})).toHaveLength(13);
});

test('the log is narrowed by user, local day and thing, and exported with safe cells', async () => {
  const { workspace, add, ids } = loggedOffice();
  const things = [4, 2, 3, 10].map((id) => ['claim', id]);
  add({ at: at(59, 11), actor: '=cmd()', things: [...things, ['partner', 'ACME']] });
  expect(ids({ thing: 'claim 3' })).toEqual([6, 3]);
  expect(ids({ thing: 'claim 7' })).toEqual([]);
  expect(ids({ thing: 'Partner acme' })).toEqual([6]);
  expect(ids({ from: '1/11/2030', to: '2030-01-11' })).toEqual([6]);
  expect(ids({ user: 'ANN', to: '1/10/2030', limit: 1 })).toEqual([5]);
  expect(() => ids({ thing: 'claim A1001' })).toThrow('not something that the audit log names');

  const { bytes } = await exportAudit(workspace, { thing: 'claim 3' });
  expect(Papa.parse(bytes.toString().trim(), { header: true }).data).toMatchObject([
    { Entry: '3', User: 'ann' },
    { Entry: '6', User: "'=cmd()", Things: 'claim 2-4, 10; partner ACME' },
  ]);
});

test('an import is one entry, a rehearsal none, and a failure keeps only its id', async () => {
  const { workspace, take } = await newOffice();
  const sheet = sheetOf(
    ...Array.from({ length: 50 }, (_, index) => ({ claim_id: `B${index}`, member_id: `M${index}` })),
  );
  const run = (work) => audited(workspace, { operation: 'test', otherwise: {} }, work);
  await run(() => workspace.store.rehearse(() => take(sheet)));
  await run(() => take(sheet));
  await expect(run(() => JSON.parse('ALDER'))).rejects.toThrow();
  expect(listAudit(workspace, {}).rows).toMatchObject([
    { action: 'refused', outcome: expect.stringMatching(/^DESK001E SyntaxError at chain.test.ts:\d+$/) },
    { action: 'changed', things: 'claim 1-50; file 1' },
  ]);
});

test('what a process sent before it died is logged by the next, and a living one is left to finish', async () => {
  const { workspace, take, build, send } = await newOffice();
  take(sheetOf({}));
  build();
  watchChanges({ ...workspace, actor: 'ann' }, 'send');
  await send();
  const next = () => audited(workspace, { operation: 'other', otherwise: {} }, () => undefined);
  await next();
  expect(listAudit(workspace, {}).total).toBe(0);
  workspace.store.run('UPDATE audit_runs SET pid = ?', spawnSync(process.execPath, ['--version']).pid);
  await next();
  expect(listAudit(workspace, {}).rows).toMatchObject([
    { user: 'ann', action: 'sent', things: 'batch 1; claim 1', outcome: 'interrupted' },
  ]);
});

test("a run's entry has the spans that its touches give one by one", async () => {
  const { store, faults } = loggedOffice();
  const touch = fc.oneof(
    fc.tuple(fc.constantFrom('claim', 'batch', 'sent'), fc.nat(12)),
    fc.tuple(fc.constant('partner'), fc.constantFrom('1', '2', '3', 'ACME', 'acme')),
  );
  const run = { run: 'mine', pid: 1, at: at(0), actor: 'ann', operation: 'test' };
  const note = (...cells) => store.run('INSERT OR IGNORE INTO audit_touches VALUES (?, ?, ?)', ...cells);
  note('other', 'claim', 6n);
  const property = fc.property(fc.array(touch, { minLength: 1, maxLength: 40, size: 'max' }), (touches) => {
    store.transaction(() => {
      store.insert('audit_runs', run);
      for (const [kind, id] of touches) note('mine', kind, kind === 'partner' ? id : BigInt(id));
      enter(store, run, {});
    });
    const spans = store.all('SELECT * FROM audit_spans WHERE entry = (SELECT max(id) FROM audit_entries)');
    const things = touches.map(([kind, id]) => [kind === 'sent' ? 'batch' : kind, id]);
    expect(spans.map(({ kind, first, last }) => [kind, first, last])).toEqual(spansOf(things));
  });
  await fc.assert(property, { numRuns: 30 });
  expect(store.number('SELECT count(*) FROM audit_touches')).toBe(1);
  expect(faults()).toEqual([]);
});
