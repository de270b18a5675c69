import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { writeSample } from '../../../build/bench/samples.js';
import { claimFiles } from '../../../electron/services/batches/claim-files.ts';
import { claimsOfFile } from '../../../electron/services/claims/prepare.ts';
import { storeFile } from '../../../electron/services/inbox/files.ts';
import { paymentsOfFile } from '../../../electron/services/inbox/prepare-payment.ts';
import { fromSideThread, madeAhead } from '../../../electron/services/side-thread/start.ts';
import { databaseFile } from '../../../electron/store/database.ts';
import { caseBytes, scratchFolder } from '../../support/files.ts';
import { newOffice, partner } from '../../support/office.ts';

const stored = ({ workspace }, bytes) => storeFile(workspace, { ...partner, origin: 'imported', name: 'file', bytes });

function sample(type, claimCount) {
  const path = join(scratchFolder(), 'sample');
  writeSample(path, type, claimCount);
  return readFileSync(path);
}

function drained(generator) {
  const items = [];
  for (let step = generator.next(); ; step = generator.next()) {
    if (step.done) return { items, isComplete: step.value };
    items.push(step.value);
  }
}

const plans = [1, 2].map((id) => ({ ids: [id], control: id, firstSubmission: id }));

test.each([
  [claimsOfFile.name, claimsOfFile, (office) => ({ ...partner, file: stored(office, caseBytes('clean.837')) })],
  [paymentsOfFile.name, paymentsOfFile, (office) => ({ file: stored(office, caseBytes('remit-1.835')) })],
  [claimFiles.name, claimFiles, ({ profile }) => ({ profile, type: '837P', plans })],
])('a second thread gives what the first would: %s', async (_, task, inputFor) => {
  const office = await newOffice();
  office.takeCase('claims.csv');
  const input = inputFor(office);
  // A file bears the minute that it was written in.
  const timeless = (items) => items.map((item) => ({ ...item, envelope: undefined, text: item.text?.length }));

  const { items, isComplete } = drained(fromSideThread(office.workspace, task, input));
  expect([isComplete, items.length > 0]).toEqual([true, true]);
  expect(timeless(items)).toEqual(timeless([...task.run(office.workspace, input)]));
});

test('what a second thread cannot see is made by the first', async () => {
  const office = await newOffice();
  const { workspace } = office;
  workspace.store.transaction(() => {
    const input = { ...partner, file: stored(office, sample(837, 3)) };
    expect(drained(fromSideThread(workspace, claimsOfFile, input))).toEqual({ items: [], isComplete: false });
    const made = Array.from(
      madeAhead(workspace, claimsOfFile, input, Infinity),
      ({ record }) => record.listed.claim_id,
    );
    expect(made).toEqual(['C0000001', 'C0000002', 'C0000003']);
  });
});

test('a fault that stops the second thread is thrown by the first, after each earlier item once', async () => {
  const office = await newOffice();
  office.take(sample(837, 600));
  const ids = Array.from({ length: 600 }, (_, index) => index + 1);
  const planned = [ids, ids, [999]].map((each, index) => ({ ids: each, control: index + 1, firstSubmission: 1 }));
  const input = { profile: office.profile, type: '837P', plans: planned };
  const controls = [];
  expect(() => {
    for (const file of madeAhead(office.workspace, claimFiles, input, Infinity)) {
      controls.push(file.envelope.interchangeControl);
    }
  }).toThrow(/claim/);
  expect(controls).toEqual([1, 2]);
});

test('work that is left early leaves no connection behind', async () => {
  const office = await newOffice();
  const { workspace } = office;
  const [first] = fromSideThread(workspace, claimsOfFile, { ...partner, file: stored(office, sample(837, 4000)) });
  expect(first.record.listed.claim_id).toBe('C0000001');
  // SQLite deletes its log when the last connection closes.
  const log = `${databaseFile(workspace.folder)}-wal`;
  expect(existsSync(log)).toBe(true);
  workspace.store.close();
  expect(existsSync(log)).toBe(false);
});

test('more than 5,000 claims are imported, split into files around a faulty one, and paid', async () => {
  const office = await newOffice();
  const { store } = office.workspace;
  expect(office.take(sample(837, 5002))).toMatchObject({ imported: 5002, findings: [] });
  store.run(`UPDATE claim_contents SET tree = replace(tree, '1987654328', '1987654320') WHERE claim = 7`);

  const { batches, findings } = office.build();
  expect(batches.map(({ claimCount }) => claimCount)).toEqual([4999, 2]);
  expect(findings).toMatchObject([{ claimId: 'C0000007', severity: 'error' }]);
  expect(store.get('SELECT max(interchange_control) - min(interchange_control) AS gap FROM batches').gap).toBe(1);
  expect(store.get('SELECT count(*) AS count, max(id) AS last FROM submissions')).toEqual({ count: 5001, last: 5001 });

  await office.send();
  expect(office.take(sample(835, 5002)).imported).toBe(2);
  expect(store.all('SELECT status, count FROM claim_tallies WHERE count > 0')).toEqual([
    { status: 'invalid', count: 1 },
    { status: 'paid', count: 5001 },
  ]);
  expect(store.number('SELECT sum(paid) FROM claims') + store.number('SELECT sum(paid) FROM unmatched')).toBe(
    store.number('SELECT sum(amount) FROM payments'),
  );
});
