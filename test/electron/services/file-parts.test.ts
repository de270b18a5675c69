import { appendFileSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync, strFromU8, unzipSync } from 'fflate';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { streamOf } from '../../../electron/api/download.ts';
import { attachFile } from '../../../electron/services/attachments/attach.ts';
import { attachmentBytes } from '../../../electron/services/attachments/list.ts';
import { checkIntegrity } from '../../../electron/services/backups/integrity.ts';
import { contentsChunks, keepContents, partSize } from '../../../electron/services/contents.ts';
import { digestOf } from '../../../electron/services/digest.ts';
import { chunksToImport } from '../../../electron/services/inbox/disk-file.ts';
import { fileBytes, fileChunks, fileDetail, readableChunks } from '../../../electron/services/inbox/files.ts';
import { receiveFile } from '../../../electron/services/inbox/import.ts';
import { chunksWithoutPassword, withoutPassword } from '../../../electron/services/partners/envelope-password.ts';
import { viewerJobs } from '../../../electron/services/viewer/jobs.ts';
import { openWorkspace } from '../../../electron/services/workspace.ts';
import { blocksOf, startOf } from '../../../shared/x12/input/chunks.ts';
import { MEGABYTE } from '../../../shared/x12/limits.ts';
import { readX12 } from '../../../shared/x12/read.ts';
import { inEbcdic } from '../../shared/x12/ebcdic.ts';
import { clean } from '../../shared/x12/samples.ts';
import { caseBytes, scratchFolder } from '../../support/files.ts';
import { newOffice, partner, profileWith, sheetOf } from '../../support/office.ts';

const patterned = (size) => Buffer.alloc(size, 'seven b');
const countsIn = (store) => ['contents', 'content_parts'].map((table) => store.number(`SELECT count(*) FROM ${table}`));

function onDisk(bytes) {
  const path = join(scratchFolder(), 'claims.837');
  writeFileSync(path, bytes);
  return path;
}

const receive = ({ workspace }, bytes) => receiveFile(workspace, { ...partner, name: 'claims.837', bytes });

describe('stored contents', () => {
  test('come back whole at any size, are kept once, and take their parts along when deleted', async () => {
    const { store } = (await newOffice()).workspace;
    const files = [0, partSize, partSize + 1, 3 * partSize].map(patterned);
    for (const bytes of [...files, ...files]) {
      const { sha256, size } = keepContents(store, blocksOf([bytes], 300_001));
      expect([sha256, size]).toEqual([digestOf(bytes), bytes.length]);
      expect(Buffer.concat([...contentsChunks(store, sha256)]).equals(bytes)).toBe(true);
    }
    expect(countsIn(store)).toEqual([4, 3]);
    store.run('DELETE FROM contents WHERE sha256 = ?', digestOf(files[3]));
    expect(countsIn(store)).toEqual([3, 1]);
  });

  test('are whole in a download and as an attachment, and a lost or changed part is noticed', async () => {
    const { workspace, take } = await newOffice();
    const pdf = Buffer.concat([Buffer.from('%PDF-1.4\n'), patterned(2 * partSize)]);
    const { file } = take(pdf, 'scan.pdf');
    take(sheetOf({}));
    attachFile(workspace, { claim: 1, name: 'scan.pdf', bytes: pdf, kind: 'OZ' });
    expect(attachmentBytes(workspace, 1).equals(pdf)).toBe(true);
    expect(pdf.equals(await new Response(streamOf(fileChunks(workspace, file))).bytes())).toBe(true);
    expect(fileDetail(workspace, file).isWhole).toBe(false);
    expect(checkIntegrity(workspace).notice.severity).not.toBe('error');
    for (const damage of [`UPDATE content_parts SET bytes = x'00' WHERE id = 2`, 'DELETE FROM content_parts']) {
      workspace.store.run(damage);
      expect(checkIntegrity(workspace).notice.short).toContain('scan.pdf');
    }
    expect(() => fileBytes(workspace, file)).toThrow('file');
  });
});

describe('a file on disk', () => {
  const named = clean.replace(/(NM1\*IL\*1\*)\w+/, '$1\u{20BB7}ÉA');
  /** The part ends this far into the claims. Blanks after the ISA mean nothing. */
  function straddling(encoding, into) {
    const isaEnd = named.indexOf('~') + 1;
    const blanks = (partSize - into) / Buffer.byteLength(' ', encoding);
    return Buffer.from(named.slice(0, isaEnd) + ' '.repeat(blanks) + named.slice(isaEnd), encoding);
  }

  test('posts the same when a part ends inside a character', async () => {
    const office = await newOffice();
    const { imported } = office.take(named);
    const place = named.indexOf('\u{20BB7}');
    expect(imported * place).toBeGreaterThan(0);
    for (const bytes of [straddling('utf8', place + 2), straddling('utf16le', 2 * place + 2)]) {
      const { file, ...result } = await receive(office, chunksToImport(onDisk(bytes)));
      expect(result).toMatchObject({ outcome: 'duplicate', duplicates: imported });
      const other = openWorkspace(office.workspace.folder);
      onTestFinished(() => other.store.close());
      expect(Array.from(readableChunks(other, file), ({ length }) => length)).toEqual([
        partSize,
        bytes.length - partSize,
      ]);
      const view = viewerJobs.indexForViewer(other, { content: file, stop: new Int32Array(1) });
      expect(view.lines.count).toBe(named.split('~').length - 1);
    }
  });

  test('is not stored if it changes while it is read, or is a profile', async () => {
    const office = await newOffice();
    const path = onDisk(straddling('utf8', 0));
    const growing = chunksToImport(path).map((chunk, index) => {
      if (index === 1) appendFileSync(path, clean);
      return chunk;
    });
    await expect(receive(office, growing)).rejects.toThrow('changed while it was being read');
    await expect(receive(office, chunksToImport(onDisk(caseBytes('partner.json'))))).rejects.toThrow('profile');
    expect(countsIn(office.workspace.store)).toEqual([0, 0]);
  });

  test.each([
    ['plain X12', clean, 4096],
    ['an archive', gzipSync(Buffer.from(clean)), 512],
    ['a sheet', sheetOf({}), 512],
  ])('that is %s is refused at once past its limit', (_, start, megabytes) => {
    const path = onDisk(start);
    truncateSync(path, megabytes * MEGABYTE);
    expect(startOf(chunksToImport(path), 1)).toHaveLength(1);
    truncateSync(path, megabytes * MEGABYTE + 1);
    expect(() => chunksToImport(path).next()).toThrow(`limit of ${megabytes} MB`);
  });
});

describe("a partner's password", () => {
  const profile = { ...profileWith({}), preset: 'valueoptions' };
  const fileWith = (password) => `ISA*03*USER      *01*${password}*ZZ*A~${'é'.repeat(1100)}~`.repeat(3);
  const masked = (bytes, size) => startOf(chunksWithoutPassword(profile, blocksOf([bytes], size)), Infinity);
  const sent = Buffer.from(fileWith('SECRET1234'), 'latin1');

  test.each([1, 7, 64, 1160, 5000])('is masked wherever chunks of %i bytes end', (size) => {
    expect(strFromU8(masked(sent, size), true)).toBe(fileWith('XXXXXXXXXX'));
  });

  const utf16 = (text) => Buffer.from(text, 'utf16le');
  const wrapped = (width, ending) => (text) => text.replace(new RegExp(`.{${width}}`, 'g'), `$&${ending}`);

  test.each([
    ['UTF-16', (text) => utf16(`\ufeff${text}`)],
    ['UTF-16, big-endian and unmarked', (text) => utf16(text).swap16()],
    ['EBCDIC', inEbcdic],
    ['EBCDIC, wrapped', (text) => inEbcdic(wrapped(25, '\n')(text))],
    ['lines of 80', wrapped(80, '\r\n')],
    ['lines of 1', wrapped(1, '\n')],
    ['tabs', (text) => text.replaceAll('*', '\t')],
    ['a separator of two bytes', (text) => text.replaceAll('*', '§')],
    ['too much padding', (text) => text.replaceAll('USER', 'USER        ')],
  ])('is masked, and nothing else changes, in a file with %s', (_, save) => {
    // So many that an ISA falls across each kind of boundary.
    const savedWith = (password) =>
      Buffer.from(save(`ISA*03*USER      *01*${password}${clean.slice(31).replaceAll('\n', '')}`.repeat(40)));
    const [given, expected] = [savedWith('SECRET1234'), savedWith('XXXXXXXXXX')];
    expect(readX12(given).transactions).toHaveLength(40);
    expect(expected.equals(masked(given, 1001))).toBe(true);
    expect(expected.equals(withoutPassword(profile, given, 'SECRET1234'))).toBe(true);
    expect(given.equals(expected)).toBe(false);
  });

  test('is masked in a report in UTF-16 that quotes it', () => {
    const stored = withoutPassword(profile, utf16('Refused: SECRET is wrong.'), 'SECRET');
    expect(stored.toString('utf16le')).toBe('Refused: XXXXXXXXXX is wrong.');
  });

  test('is not seen in a claim whose number ends in ISA', () => {
    const bytes = Buffer.from('CLP*LISA*19*100*80*20*12~');
    expect(withoutPassword(profile, bytes)).toBe(bytes);
  });

  test('is masked in an archive that comes in chunks, to the same bytes on any day', () => {
    const packed = gzipSync(sent);
    const first = masked(packed, 7);
    vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + 86_400_000 });
    onTestFinished(() => vi.useRealTimers());
    expect(masked(packed, 7)).toEqual(first);
    const entries = Object.values(unzipSync(first));
    expect(entries.map((bytes) => strFromU8(bytes, true))).toEqual([fileWith('XXXXXXXXXX')]);
  });
});
