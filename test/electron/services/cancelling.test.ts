import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { connect } from '../../../electron/channels/index.ts';
import { untilInterrupted } from '../../../electron/cli/stop-signals.ts';
import { listAudit } from '../../../electron/services/audit/list.ts';
import { listBatches } from '../../../electron/services/batches/list.ts';
import { listInbox } from '../../../electron/services/inbox/files.ts';
import { cancellableJobs, newStopFlag, raise, untilCancelled } from '../../../electron/services/jobs/cancelling.ts';
import { jobs } from '../../../electron/services/jobs/jobs.ts';
import { Cancelled } from '../../../shared/messages/problem.ts';
import { caseBytes, scratchFolder } from '../../support/files.ts';
import { newOffice, officeThatSent, partner, sheetOf } from '../../support/office.ts';
import { officeWithUsers } from '../../support/users.ts';

vi.mock('../../../electron/channels/index.ts', { spy: true });

/** Runs a job as a worker does, and cancels it as it tells of its progress for the nth time. */
function cancelledAt(step, workspace, name, input) {
  const stop = newStopFlag();
  let told = 0;
  const progress = () => ++told === step && raise(stop);
  return untilCancelled({ ...workspace, progress }, { name, stop }, (own) => jobs[name](own, input));
}

const tablesOf = ({ store }, leftOut) =>
  store
    .all(`SELECT name FROM sqlite_schema WHERE type = 'table'`)
    .filter(({ name }) => !leftOut.includes(name))
    .map(({ name }) => [name, store.all(`SELECT * FROM ${name}`)]);

/** Cancels at each step in turn, until the job has none left and finishes. */
async function cancelEverywhere(workspace, name, input, leftOut = []) {
  const before = tablesOf(workspace, leftOut);
  const said = [];
  for (;;) {
    try {
      return { result: await cancelledAt(said.length + 1, workspace, name, input), said };
    } catch (error) {
      if (!(error instanceof Cancelled)) throw error;
      said.push(error.finding.id);
      expect(tablesOf(workspace, leftOut)).toEqual(before);
    }
  }
}

const codeList = { name: 'icd10cm_codes_2027.txt', bytes: Buffer.from('Z0000   An examination\n') };
const rule = {
  type: '837P',
  when: [],
  require: { field: 'procedure', is: 'in-table', value: 'ours' },
  severity: 'error',
};
const renamed = (profile) => ({ ...profile, receiver: { id: 'OTHER', name: 'Other' } });

async function withRule({ workspace }) {
  await jobs.saveOwnRule(workspace, { ...partner, rule });
  return { ...partner, ruleId: 'OWN-1' };
}

async function withCodeList({ workspace }) {
  return { id: (await jobs.importCodeList(workspace, codeList)).id };
}

/** Each sets the scene in an office that has claims.csv, and gives its job's input. */
const scenes = {
  buildBatches: () => partner,
  shortPreview: () => partner,
  actOnClaims: () => ({ ids: [1, 2], action: 'hold' }),
  changeClaims: () => ({ selection: { query: {} }, field: 'group_number', value: 'G7' }),
  async sendTestedForReal({ workspace, profile, build, send }) {
    build();
    await send();
    await jobs.savePartner(workspace, { profile: { ...profile, mode: 'production' } });
    return partner;
  },
  askAboutUnsent: () => partner,
  importInquiries: () => ({ ...partner, bytes: caseBytes('claims.csv') }),
  savePartner: ({ profile }) => ({ profile: renamed(profile) }),
  importPartner: ({ profile }) => ({ bytes: Buffer.from(JSON.stringify(renamed(profile))) }),
  saveOwnRule: () => ({ ...partner, rule }),
  deleteOwnRule: withRule,
  setRuleSeverity: async (office) => ({ ...(await withRule(office)), severity: 'off' }),
  async importRuleTable(office) {
    await withRule(office);
    return { table: 'ours', name: 'ours.csv', bytes: Buffer.from('Code\n99213\n') };
  },
  importCodeList: () => codeList,
  redateCodeList: async (office) => ({ ...(await withCodeList(office)), from: '10/02/2026' }),
  removeCodeList: withCodeList,
  purgeExpired({ workspace, claims }) {
    jobs.actOnClaims(workspace, { ids: claims().map(({ id }) => id), action: 'delete' });
    jobs.saveRetention(workspace, { years: '7' });
    vi.useFakeTimers({ toFake: ['Date'], now: new Date(2099, 0, 1) });
    onTestFinished(() => vi.useRealTimers());
    return { code: jobs.previewPurge(workspace).code };
  },
  showReport: () => ({ name: 'claims' }),
  writeReport: () => ({ name: 'claims', format: 'csv' }),
  checkIntegrity: () => undefined,
};

describe('a job that is cancelled', () => {
  test('is tried here, if it writes', () => {
    // These leave something behind. Reopening ends in posting, and an exchange is sending and then collecting.
    const below = ['receiveFile', 'reopenFile', 'makeBackup', 'sendQueued', 'collect', 'exchangeInquiries'];
    const writing = Object.keys(cancellableJobs).filter((name) => !cancellableJobs[name].onlyReads);
    expect(writing.filter((name) => !(name in scenes) && !below.includes(name))).toEqual([]);
  });

  test.each(Object.entries(scenes))('changes nothing, wherever it stops: %s', async (name, inputFor) => {
    const office = await newOffice();
    office.takeCase('claims.csv');
    const { said } = await cancelEverywhere(office.workspace, name, await inputFor(office));
    expect(new Set(said)).toEqual(new Set(['JOBS001W']));
  });

  test.each([
    ['clean.837', newOffice],
    ['remit-1.835', officeThatSent],
  ])('keeps %s in the Inbox with no part of it posted, until it is taken in whole', async (name, makeOffice) => {
    const { workspace } = await makeOffice();
    const upload = { ...partner, name, bytes: caseBytes(name) };
    const ofTheFile = ['files', 'contents', 'content_parts', 'sqlite_sequence'];
    const { said, result } = await cancelEverywhere(workspace, 'receiveFile', upload, ofTheFile);
    expect(new Set(said)).toEqual(new Set(['JOBS002W']));
    expect(result).toMatchObject({ outcome: 'posted', duplicates: 0 });
    expect(listInbox(workspace, { outcome: 'stored' }).total).toBe(said.length);
  });

  test('leaves no part of a backup', async () => {
    const { workspace } = await newOffice();
    const path = join(scratchFolder(), 'drive');
    mkdirSync(path);
    const making = cancelledAt(2, workspace, 'makeBackup', { path, passphrase: 'four unrelated words here' });
    await expect(making).rejects.toThrow(Cancelled);
    expect([readdirSync(path), workspace.store.number('SELECT count(*) FROM backups')]).toEqual([[], 0]);
  });
});

describe('a transfer that is cancelled', () => {
  async function twoQueued() {
    const office = await newOffice();
    for (const number of [1, 2]) {
      office.take(sheetOf({ claim_id: `B${number}`, member_id: `MEMBER${number}` }));
      office.build();
    }
    const queue = () => listBatches(office.workspace, { sort: 'id' }).rows.map((row) => [row.state, row.attempts]);
    return { ...office, queue };
  }

  test('by Ctrl-C while bytes are leaving finishes that file, and the rest go later, once', async () => {
    const { workspace, queue, uploads, send } = await twoQueued();
    const upload = vi.fn(async ({ progress }) => {
      process.listeners('SIGINT').at(-1)();
      progress(10);
      return {};
    });
    connect.mockImplementationOnce(async (_, surroundings) => ({ upload: () => upload(surroundings), close() {} }));
    const listeners = process.listenerCount('SIGINT');
    vi.spyOn(process.stderr, 'write').mockReturnValueOnce(true);
    const { notice } = await untilInterrupted(workspace, 'sendQueued', (own) => jobs.sendQueued(own, partner));
    expect(notice.short).toBe('Sending was cancelled after 1 batch, with 1 still queued.');
    expect([upload.mock.calls.length, process.listenerCount('SIGINT')]).toEqual([1, listeners]);
    expect(queue()).toEqual([
      ['done', 1],
      ['waiting', 0],
    ]);
    await send();
    expect(uploads().map((text) => /CLM\*(\w+)/.exec(text)[1])).toEqual(['B2']);
  });

  test('before it connects counts as no attempt', async () => {
    const { workspace, queue, uploads } = await twoQueued();
    const { notice } = await cancelledAt(1, workspace, 'sendQueued', partner);
    expect([notice.id, uploads(), ...queue()]).toEqual(['JOBS003W', [], ['waiting', 0], ['waiting', 0]]);
  });

  test('while collecting keeps what it fetched for the next collection', async () => {
    const { workspace, downloadDir } = await officeThatSent();
    writeFileSync(join(downloadDir, 'a.835'), caseBytes('remit-1.835'));
    writeFileSync(join(downloadDir, 'b.txt'), 'A notice');
    const collected = () =>
      listInbox(workspace, { sort: 'id' })
        .rows.slice(1)
        .map(({ outcome }) => outcome);
    const { notice } = await cancelledAt(3, workspace, 'collect', partner);
    expect([notice.id, collected()]).toEqual(['JOBS004W', ['stored']]);
    await jobs.collect(workspace, partner);
    expect(collected()).toEqual(['posted', 'refused']);
  });
});

test('a request is cancelled by its name, only by its own user, and the log says so', async () => {
  const { workspace, signIn, takeCase, statuses } = await officeWithUsers({ carl: 'clerk', ada: 'administrator' });
  takeCase('claims.csv');
  const before = statuses();
  const [carl, ada] = [await signIn('carl'), await signIn('ada')];
  const cancel = (caller, request) => caller('POST', '/jobs/cancel', { request });
  const news = (await carl.request('GET', '/events')).body.pipeThrough(new TextDecoderStream());

  // Holding the write lock keeps both jobs from ending.
  workspace.store.run('BEGIN IMMEDIATE');
  const saving = carl(
    'PUT',
    '/claims/drafts/one',
    { patient: 'Hazel', typed: { fields: {} } },
    { 'X-Claimdesk-Request': 'short' },
  );
  const building = carl('POST', '/partners/ACME/build', {}, { 'X-Claimdesk-Request': 'long' });
  for await (const text of news) if (text.includes('"request":"long","isCancellable":true')) break;
  const answers = [await cancel(ada, 'long'), await cancel(carl, 'short'), await cancel(carl, 'long')];
  workspace.store.run('ROLLBACK');

  expect(answers.map(({ error, notice }) => (error ?? notice).id)).toEqual(['JOBS007E', 'JOBS006E', 'JOBS005I']);
  expect([(await building).error.id, (await saving).code, statuses()]).toEqual(['JOBS001W', 200, before]);
  expect((await cancel(carl, 'long')).error.id).toBe('JOBS007E');
  const logged = () => listAudit(workspace, { filter: 'build', sort: 'operation' }).rows;
  await expect.poll(logged, { timeout: 20_000 }).toMatchObject([
    { user: 'carl', operation: 'build batches', outcome: 'JOBS001W' },
    { user: 'carl', operation: 'cancel build batches' },
  ]);
});
