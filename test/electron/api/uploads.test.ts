import { Hono } from 'hono';
import { expect, onTestFinished, test } from 'vitest';
import { uploadedBytes } from '../../../electron/api/input.ts';
import { openDesk } from '../../../electron/services/desk.ts';
import { newOffice, partner, sheetOf } from '../../support/office.ts';

const megabyte = 1024 * 1024;

const app = new Hono()
  .post('/', async (c) => c.body(await uploadedBytes(c, 'The file', 1)))
  .onError(({ finding }, c) => c.text(finding.id, 413));

const upload = (parts, length) =>
  app.request('/', {
    method: 'POST',
    body: ReadableStream.from(parts),
    duplex: 'half',
    headers: length === undefined ? {} : { 'Content-Length': length },
  });

const partsOf = (...sizes) => sizes.map((size, index) => Buffer.alloc(size, index + 1));

test.each([undefined, '70004', '5', '900000', '-1', 'many'])(
  'a file said to be %s long arrives whole',
  async (length) => {
    const parts = partsOf(1, 3, 0, 70_000);
    const bytes = await (await upload(parts, length)).bytes();
    expect(Buffer.concat(parts).equals(bytes)).toBe(true);
  },
);

test('a file may be as large as the limit and no larger, whatever it says', async () => {
  expect(await (await upload(partsOf(600_000, megabyte - 600_000))).bytes()).toHaveLength(megabyte);
  const tooLarge = [upload(partsOf(megabyte, 1)), upload(partsOf(megabyte, 1), '5'), upload([], `${megabyte + 1}`)];
  for (const response of await Promise.all(tooLarge)) expect(response.status).toBe(413);
});

test('memory that is handed to a job reaches it, and is not copied', async () => {
  const desk = openDesk({ dataFolder: (await newOffice()).workspace.folder });
  onTestFinished(() => desk.close());
  const bytes = new Uint8Array(Buffer.from(sheetOf({ claim_id: 'A' })));
  const input = { ...partner, name: 'claims.csv', bytes };
  expect(await desk.workspace('office').run('receiveFile', input, [bytes.buffer])).toMatchObject({ imported: 1 });
  expect(bytes.buffer.detached).toBe(true);
});
