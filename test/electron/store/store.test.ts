import { spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { copyFileSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { listClaims } from '../../../electron/services/claims/list.ts';
import { importFile } from '../../../electron/services/inbox/import.ts';
import { withWorkspace } from '../../../electron/services/workspace.ts';
import { databaseFile, openEncrypted } from '../../../electron/store/database.ts';
import { migrate } from '../../../electron/store/migrate.ts';
import { rowsOf } from '../../../electron/store/rows.ts';
import { Store } from '../../../electron/store/store.ts';
import { projectRoot, scratchFolder } from '../../support/files.ts';
import { newOffice, partner, sheetOf } from '../../support/office.ts';
import { filesIn, idOfFailure } from '../../support/vault.ts';

const key = randomBytes(32);
const first = 'CREATE TABLE notes (text TEXT) STRICT';

function databaseWithNote() {
  const database = openEncrypted(databaseFile(scratchFolder()), key);
  database.pragma('journal_mode = WAL');
  migrate(database, [first]);
  database.exec(`INSERT INTO notes VALUES ('a kept note')`);
  return database;
}

const notesIn = (database) => database.prepare('SELECT text FROM notes').pluck().all();
const versionIn = (database) => database.pragma('user_version', { simple: true });

test('a new database writes ahead, syncs fully, enforces its keys and makes no temporary files', () => {
  const store = new Store(scratchFolder(), key);
  expect(store.get('PRAGMA journal_mode')).toEqual({ journal_mode: 'wal' });
  expect(['synchronous', 'foreign_keys', 'temp_store'].map((name) => store.number(`PRAGMA ${name}`))).toEqual([
    2, 1, 2,
  ]);
  store.close();
});

test('an encrypted copy is taken before a migration', () => {
  const database = databaseWithNote();
  migrate(database, [first, 'DROP TABLE notes']);
  const copy = `${database.name}.version-1`;
  expect(versionIn(database)).toBe(2);
  expect(readFileSync(copy).includes('a kept note')).toBe(false);
  expect(notesIn(openEncrypted(copy, key))).toEqual(['a kept note']);
});

test('a migration that fails changes nothing', () => {
  const database = databaseWithNote();
  expect(() => migrate(database, [first, 'DELETE FROM notes; no such statement'])).toThrow(/syntax/);
  expect([versionIn(database), notesIn(database)]).toEqual([1, ['a kept note']]);
});

test('a kill at random moments of a migration leaves all of it or none', async () => {
  const second = `ALTER TABLE notes ADD COLUMN more TEXT; UPDATE notes SET more = text`;
  const model = databaseWithNote();
  model.exec(`WITH RECURSIVE n (i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 999)
    INSERT INTO notes SELECT hex(randomblob(1000)) FROM n`);
  model.close();
  const script = `import { openEncrypted } from './electron/store/database.ts';
    import { migrate } from './electron/store/migrate.ts';
    const [file, key, ...migrations] = process.argv.slice(1);
    const database = openEncrypted(file, Buffer.from(key, 'hex'));
    // With a small cache, unfinished work reaches the disk.
    database.pragma('cache_size = 10');
    console.log('starting');
    migrate(database, migrations);`;

  async function run(killAfter) {
    const file = databaseFile(scratchFolder());
    copyFileSync(model.name, file);
    const args = ['--input-type=module', '-e', script, file, key.toString('hex'), first, second];
    const child = spawn(process.execPath, args, { cwd: projectRoot, stdio: ['ignore', 'pipe', 'inherit'] });
    const exited = once(child, 'exit');
    await once(child.stdout, 'data');
    const began = performance.now();
    if (killAfter !== undefined) await pause(killAfter).then(() => child.kill('SIGKILL'));
    await exited;
    return { file, took: performance.now() - began };
  }

  const { took } = await run();
  const jitters = await fc.sample(fc.noBias(fc.nat(99)), { numRuns: 5 });
  for (const [step, jitter] of jitters.entries()) {
    const { file } = await run((took * (step + jitter / 100)) / jitters.length);
    const database = openEncrypted(file, key);
    expect(database.pragma('integrity_check', { simple: true })).toBe('ok');
    expect(database.pragma('table_info(notes)')).toHaveLength(versionIn(database));
    migrate(database, [first, second]);
    expect(database.prepare('SELECT count(*) FROM notes WHERE more = text').pluck().get()).toBe(1000);
    expect(notesIn(openEncrypted(`${file}.version-1`, key))).toHaveLength(1000);
    expect(existsSync(`${file}.version-1.part`)).toBe(false);
  }
}, 60_000);

test('a newer database is refused by name, and left as it is', () => {
  const database = databaseWithNote();
  const folder = dirname(database.name);
  database.pragma('user_version = 999');
  database.close();
  const before = filesIn(folder);
  expect(() => new Store(folder, key)).toThrow(/claimdesk\.db was written by a newer Claimdesk/);
  expect(filesIn(folder)).toEqual(before);
});

test('another key is told from damage, and costs nothing that a crash left in the log', () => {
  const database = databaseWithNote();
  const folder = scratchFolder();
  for (const end of ['', '-wal']) copyFileSync(database.name + end, databaseFile(folder) + end);
  expect(idOfFailure(() => new Store(folder, randomBytes(32)))).toBe('VALT003E');
  expect(notesIn(openEncrypted(databaseFile(folder), key))).toEqual(['a kept note']);
});

test.each([
  ['other content', () => Buffer.from('not a database at all')],
  ['one changed bit in its first page', (bytes) => bytes.with(2000, bytes[2000] ^ 1)],
  ['a first page of zeros', (bytes) => bytes.fill(0, 0, 4096)],
  ['half of its length', (bytes) => bytes.subarray(0, bytes.length / 2)],
])('a database with %s is called damaged, and left as it is', (_, damage) => {
  const folder = scratchFolder();
  new Store(folder, key).close();
  writeFileSync(databaseFile(folder), damage(readFileSync(databaseFile(folder))));
  const before = filesIn(folder);
  expect(idOfFailure(() => new Store(folder, key))).toBe('DATA003E');
  expect(filesIn(folder)).toEqual(before);
});

test('a changed bit in a later page is found when the page is read', async () => {
  const { workspace } = await newOffice();
  const page = workspace.store.number(`SELECT rootpage FROM sqlite_schema WHERE name = 'partners'`);
  const at = (page - 0.5) * workspace.store.number('PRAGMA page_size');
  workspace.store.close();
  const bytes = readFileSync(databaseFile(workspace.folder));
  writeFileSync(databaseFile(workspace.folder), bytes.with(at, bytes[at] ^ 1));
  const reading = withWorkspace(workspace.folder, undefined, ({ store }) => store.all('SELECT * FROM partners'));
  await expect(reading).rejects.toMatchObject({ finding: { id: 'DATA003E' } });
});

test('a folder that is a file is named', async () => {
  const file = join(scratchFolder(), 'notes.txt');
  writeFileSync(file, '');
  await expect(withWorkspace(file, undefined, () => 0)).rejects.toThrow(`${file} cannot be written to`);
});

test('a full disk is named, keeps earlier work, and the same import succeeds once there is room', async () => {
  const office = await newOffice();
  office.takeCase('claims.csv');
  const before = office.claims();
  const bytes = Buffer.from(sheetOf(...Array.from({ length: 30 }, (_, n) => ({ claim_id: `FULL${n}` }))));
  const importWithRoom = (pages) =>
    withWorkspace(office.workspace.folder, undefined, (workspace) => {
      workspace.store.get(`PRAGMA max_page_count = ${workspace.store.number('PRAGMA page_count') + pages}`);
      importFile(workspace, { ...partner, name: 'more.csv', bytes });
      return listClaims(workspace, {}).total;
    });
  await expect(importWithRoom(1)).rejects.toMatchObject({ finding: { id: 'DATA004E' } });
  expect(office.claims()).toEqual(before);
  expect(await importWithRoom(100_000)).toBe(before.length + 30);
});

test.each([0, 1, 17, 1024, 1171])('%i rows that are written together each get their own values', (count) => {
  const store = new Store(scratchFolder(), key);
  store.run('CREATE TABLE notes (id INTEGER PRIMARY KEY, text TEXT, size INTEGER) STRICT');
  store.insert('notes', { text: 'earlier' });
  const texts = Array.from({ length: count }, (_, index) => `note ${index}`);
  const first = store.insertAll(
    'notes',
    texts.map((text) => ({ text, size: undefined })),
  );
  store.updateAll(
    'notes',
    rowsOf(
      texts.map((_, index) => ({ id: first + index, text: 'left out', size: index })),
      ['text'],
    ),
  );
  expect(store.all('SELECT text, size FROM notes ORDER BY id')).toEqual([
    { text: 'earlier', size: null },
    ...texts.map((text, size) => ({ text, size })),
  ]);
  store.close();
});

test('rows with more values than one statement takes are written in smaller ones', () => {
  const store = new Store(scratchFolder(), key);
  const row = Object.fromEntries(Array.from({ length: 40 }, (_, index) => [`c${index}`, index]));
  store.run(`CREATE TABLE wide (${Object.keys(row).join()})`);
  store.insertAll('wide', Array(1024).fill(row));
  expect(store.number('SELECT sum(c39) FROM wide')).toBe(39 * 1024);
  store.close();
});

test('a new database that several make at the same moment opens for each', async () => {
  const [threads, rounds] = [3, 10];
  const script = `const { parentPort, workerData: { source, folder, arrivals } } = require('node:worker_threads');
    import(source).then(({ Store }) => {
      const faults = [];
      for (let round = 1; round <= ${rounds}; round++) {
        Atomics.add(arrivals, 0, 1);
        while (Atomics.load(arrivals, 0) < round * ${threads});
        try {
          new Store(folder + '/' + round, Buffer.alloc(32, 1)).close();
        } catch (error) {
          faults.push(error.message);
        }
      }
      parentPort.postMessage(faults);
    });`;
  const source = new URL('../../../electron/store/store.ts', import.meta.url).href;
  const workerData = { source, folder: scratchFolder(), arrivals: new Int32Array(new SharedArrayBuffer(4)) };
  const reports = Array.from({ length: threads }, () =>
    once(new Worker(script, { eval: true, workerData }), 'message'),
  );
  expect((await Promise.all(reports)).flat(2)).toEqual([]);
}, 60_000);
