import { describe, expect, it, onTestFinished } from 'vitest';
import { replyTo } from '../../../electron/practice/real-time.ts';
import { startRealTimePayer } from '../../../electron/practice/real-time-server.ts';
import { listBatches } from '../../../electron/services/batches/list.ts';
import { findingsOf } from '../../../electron/services/claims/findings.ts';
import { saveClaim } from '../../../electron/services/claims/save.ts';
import { askAboutUnsent } from '../../../electron/services/coverage/ask.ts';
import { exchangeInquiries } from '../../../electron/services/coverage/exchange.ts';
import { listInbox } from '../../../electron/services/inbox/files.ts';
import { listInquiries } from '../../../electron/services/inquiries/list.ts';
import { newInquiry } from '../../../electron/services/inquiries/save.ts';
import { entryOf } from '../../../electron/services/keys/ring.ts';
import { putSetting } from '../../../electron/services/office/settings.ts';
import { testConnection } from '../../../electron/services/partners/connection.ts';
import { putProfile } from '../../../electron/services/partners/profiles.ts';
import { savePartner } from '../../../electron/services/partners/save.ts';
import { askCoverage, askStatus } from '../../../electron/services/real-time/ask.ts';
import { scratchFolder } from '../../support/files.ts';
import { formOf } from '../../support/forms.ts';
import { newOffice, partner, profileWith } from '../../support/office.ts';
import { fileAround } from '../../support/transactions.ts';

const folder = scratchFolder();

async function officeWithClaims(...memberIds) {
  const office = await newOffice();
  const { workspace } = office;
  const ids = memberIds.map(
    (member_id, index) =>
      saveClaim(workspace, { ...partner, form: formOf('837P', { claim_id: `K${index}`, member_id }) }).id,
  );
  return {
    ...office,
    ids,
    askCoverage: (claim) => askCoverage(workspace, { ...partner, fields: newInquiry(workspace, claim) }),
    inquiries: () => listInquiries(workspace, { sort: 'id' }).rows.map(({ status }) => status),
    batches: () => listBatches(workspace, { sort: 'id' }).rows.map(({ type, state }) => `${type} ${state}`),
  };
}

/** Points the office at the practice payer's HTTPS, as its only channel or beside its folders. */
async function connectRealTime(office, { isOnly, password, overrides, ...settings } = {}) {
  const payer = await startRealTimePayer({ folder });
  onTestFinished(() => payer.close());
  const { url, username, certificate } = payer;
  const realTime = { url, username, senderId: 'SUB001', receiverId: 'ACME01', tls: { pin: 'payer' }, ...settings };
  const routes = isOnly ? { channel: { type: 'core', ...realTime } } : { channel: office.profile.channel, realTime };
  await savePartner(office.workspace, {
    profile: profileWith({ ...routes, overrides }),
    secrets: {
      password: 'of the other channel',
      [isOnly ? 'password' : 'realTimePassword']: password ?? payer.password,
    },
    keys: [
      await entryOf(office.workspace, 'payer', {
        ...certificate,
        subject: 'Practice payer',
        fingerprint: 'x',
        algorithm: 'RSA',
        expiresAt: null,
      }),
    ],
  });
  return payer;
}

describe.each(['soap', 'multipart'])('real time beside a channel for files, in %s', (envelope) => {
  it('answers each question within the send, and leaves claims to the channel', async () => {
    const office = await officeWithClaims('M1', 'M5', 'M4');
    await connectRealTime(office, { envelope });
    askAboutUnsent(office.workspace, partner);
    expect(office.build().batches.map(({ type, itemCount }) => [type, itemCount])).toEqual([
      ['837P', 3],
      ...Array(3).fill(['270', 1]),
    ]);
    await office.send();
    expect(office.inquiries()).toEqual(['active', 'inactive', 'refused']);
    expect(office.uploads()).toEqual([expect.stringContaining('ST*837')]);

    const { notice } = await askStatus(office.workspace, { ids: [office.ids[0]] });
    expect(notice.short).toMatch(/^Claim K0: The payer cannot find the claim/);
    expect(await testConnection(office.workspace, partner)).toMatchObject({ ok: true });
  });
});

describe('a question from a panel', () => {
  it('goes alone, unzipped, and is answered as it is saved', async () => {
    const office = await officeWithClaims('M1', 'M5');
    await connectRealTime(office, { overrides: { zip: true } });
    askAboutUnsent(office.workspace, partner);
    expect(await office.askCoverage(office.ids[1])).toMatchObject({ status: 'inactive', notice: { id: 'REAL010I' } });
    expect(office.inquiries()).toEqual(['ready', 'inactive']);
    expect((await exchangeInquiries(office.workspace, partner)).notice.id).toBe('REAL010I');
    expect([office.inquiries(), office.statuses()]).toEqual([
      ['active', 'inactive'],
      ['ready', 'ready'],
    ]);
  });

  it('waits for the next batch where there is no real time', async () => {
    const office = await officeWithClaims('M1');
    expect([(await office.askCoverage(office.ids[0])).status, office.batches()]).toEqual(['ready', []]);
  });

  it('is kept when the login is refused, and goes once that is corrected', async () => {
    const office = await officeWithClaims('M1');
    await connectRealTime(office, { password: 'wrong' });
    expect(await office.askCoverage(office.ids[0])).toMatchObject({ status: 'batched', notice: { id: 'REAL001E' } });
    expect(office.batches()).toEqual(['270 failed']);
    expect(listInbox(office.workspace, {}).rows).toMatchObject([{ name: expect.stringMatching(/\.txt$/) }]);
    expect(await testConnection(office.workspace, partner)).toMatchObject({ ok: false, notice: { id: 'REAL001E' } });

    await connectRealTime(office);
    await exchangeInquiries(office.workspace, partner);
    expect(office.inquiries()).toEqual(['active']);
  });

  it('is tried again when the server is down, and holds up no claim', async () => {
    const office = await officeWithClaims('M1');
    await (await connectRealTime(office)).close();
    await office.askCoverage(office.ids[0]);
    office.build();
    await office.send();
    expect(office.batches()).toEqual(['270 retry', '837P done']);
  });

  it('is answered at once in practice', async () => {
    const office = await officeWithClaims('M1');
    putSetting(office.workspace, 'practice', true);
    putProfile(office.workspace, { ...office.profile, channel: { type: 'practice' } });
    expect((await office.askCoverage(office.ids[0])).status).toBe('active');
    office.build();
    await office.send();
    expect((await askStatus(office.workspace, { ids: office.ids })).notice.short).toContain('it paid the claim');
  });
});

it('refuses claims, before any is batched, for a partner that has only real time', async () => {
  const office = await officeWithClaims('M1');
  await connectRealTime(office, { isOnly: true });
  expect(findingsOf(office.workspace, office.ids[0]).map(({ id }) => id)).toContain('REAL009E');
  expect([office.statuses(), office.build().batches]).toEqual([['invalid'], []]);
  expect((await office.askCoverage(office.ids[0])).status).toBe('active');
});

it.each([
  [
    {},
    { ErrorCode: 'Success', PayloadType: 'X12_999_Response_005010X231A1', Payload: expect.stringContaining('IK5*R') },
  ],
  [{ Password: '' }, { ErrorCode: 'Unauthorized' }],
  [{ SenderID: ' ' }, { ErrorCode: 'SenderIDRequired' }],
  [{ CORERuleVersion: '4.0.0' }, { ErrorCode: 'VersionMismatch' }],
  [{ ProcessingMode: 'Batch' }, { ErrorCode: 'ProcessingModeIllegal' }],
  [{ PayloadID: '1' }, { ErrorCode: 'PayloadIDIllegal' }],
  [{ PayloadType: 'X12_276_Request_005010X212' }, { ErrorCode: 'PayloadTypeIllegal' }],
  [{ Payload: 'Hello' }, { ErrorCode: 'PayloadIllegal', PayloadType: 'CoreEnvelopeError' }],
])('the practice payer answers a faulty 270 in an envelope with %o', async (change, reply) => {
  const request = {
    UserName: 'practice',
    Password: 'secret',
    PayloadType: 'X12_270_Request_005010X279A1',
    ProcessingMode: 'RealTime',
    PayloadID: '0b0e7c52-3d1a-4c57-9a38-6f1f6c1d2e44',
    TimeStamp: '2026-11-16T09:00:00Z',
    SenderID: 'SUB001',
    ReceiverID: 'ACME01',
    CORERuleVersion: '2.2.0',
    Payload: fileAround('270', 'BHT*0022').toString(),
  };
  expect(await replyTo({ ...request, ...change }, folder, 'secret')).toMatchObject(reply);
});
