import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, truncateSync, writeFileSync } from 'node:fs';
import { link, rename } from 'node:fs/promises';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { InDoubt } from '../../../electron/channels/channel.ts';
import { connect } from '../../../electron/channels/index.ts';
import { scratchFolder } from '../../support/files.ts';
import { failureOf } from './servers.ts';
import { surroundingsOf } from '../../support/surroundings.ts';

// So that a test can have a link fail as it does on a FAT drive or a network share, and a rename as on Windows.
vi.mock('node:fs/promises', async (importOriginal) => {
  const original = await importOriginal();
  return { ...original, link: vi.fn(original.link), rename: vi.fn(original.rename) };
});
const failLink = (code) => link.mockRejectedValueOnce(Object.assign(new Error(code), { code }));

const claims = Buffer.from('ISA*00*claims~');

async function openFolders(changes = {}) {
  const folders = { uploadDir: scratchFolder(), downloadDir: scratchFolder(), afterDownload: 'leave', ...changes };
  return { ...folders, connection: await connect({ type: 'folder', ...folders }, surroundingsOf()) };
}

describe('the folder channel', () => {
  it.each(['with', 'without'])('delivers a file and never overwrites one, on a drive %s hard links', async (links) => {
    const { connection, uploadDir } = await openFolders();
    if (links === 'without') ['EPERM', 'ENOTSUP'].forEach(failLink);
    await connection.upload('a.837', claims);
    const failure = await failureOf(connection.upload('a.837', Buffer.from('other')));
    expect(failure.finding.id).toBe('XFER054E');
    expect(readdirSync(uploadDir)).toEqual(['a.837']);
    expect(readFileSync(join(uploadDir, 'a.837'))).toEqual(claims);
  });

  it('is in doubt when the drive fails during the move', async () => {
    const { connection } = await openFolders();
    failLink('EIO');
    expect(await failureOf(connection.upload('a.837', claims))).toBeInstanceOf(InDoubt);
  });

  it('reports a missing folder and does not create it', async () => {
    const share = join(scratchFolder(), 'share');
    const { connection } = await openFolders({ uploadDir: share, downloadDir: share });
    const failure = await failureOf(connection.upload('a.837', claims));
    expect(failure).not.toBeInstanceOf(InDoubt);
    expect(failure.message).toContain(`The upload folder ${share} does not exist`);
    expect((await failureOf(connection.list())).message).toContain(`The download folder ${share} does not exist`);
    expect((await connection.check()).map(({ id }) => id)).toEqual(['XFER051E', 'XFER051E']);
    expect(existsSync(share)).toBe(false);
  });

  it('passes good folders, and not a file in the place of one', async () => {
    const { connection, downloadDir } = await openFolders();
    expect(await connection.check()).toEqual([]);
    writeFileSync(join(downloadDir, 'file'), '');
    const mistaken = await openFolders({ uploadDir: join(downloadDir, 'file') });
    expect(await mistaken.connection.check()).toMatchObject([{ id: 'XFER051E' }]);
  });

  it('lists only files, in name order', async () => {
    const { connection, downloadDir } = await openFolders();
    for (const name of ['b.835', 'a é.999', '.part']) writeFileSync(join(downloadDir, name), claims);
    mkdirSync(join(downloadDir, 'archive'));
    symlinkSync('nowhere', join(downloadDir, 'dangling'));
    expect(await connection.list()).toEqual(['a é.999', 'b.835'].map((name) => ({ name, size: claims.length })));
  });

  it.each([
    ['leave', ['a.835']],
    ['delete', []],
  ])('does "%s" only once the file is released', async (afterDownload, left) => {
    const { connection, downloadDir } = await openFolders({ afterDownload });
    writeFileSync(join(downloadDir, 'a.835'), claims);
    expect(await connection.download('a.835')).toEqual(claims);
    expect(readdirSync(downloadDir)).toEqual(['a.835']);
    await connection.release('a.835');
    expect(readdirSync(downloadDir)).toEqual(left);
  });

  it.each([
    ['huge', 'XFER056E'],
    ['gone', 'XFER055E'],
    ['../other', 'XFER057E'],
  ])('refuses to read "%s"', async (name, id) => {
    const { connection, downloadDir } = await openFolders();
    writeFileSync(join(downloadDir, 'huge'), '');
    truncateSync(join(downloadDir, 'huge'), 512 * 2 ** 20 + 1);
    expect((await failureOf(connection.download(name))).finding.id).toBe(id);
  });
});

describe('the folder channel on Windows', () => {
  async function openOnWindows(changes) {
    const platform = vi.spyOn(process, 'platform', 'get').mockReturnValue('win32');
    onTestFinished(() => platform.mockRestore());
    return openFolders(changes);
  }

  it('waits for a virus scanner to let go of a file that it renames', async () => {
    const { connection, uploadDir } = await openOnWindows({ temporaryName: '*.tmp' });
    for (const code of ['EPERM', 'EBUSY']) rename.mockRejectedValueOnce(Object.assign(new Error(code), { code }));
    await connection.upload('CONSOLE.837', claims);
    expect(readdirSync(uploadDir)).toEqual(['CONSOLE.837']);
  });

  it.each(['NUL', 'con.837', 'COM1.txt', 'claims:837', 'what?', 'claims.', '..\\up'])(
    'refuses the name %s',
    async (name) => {
      const { connection, uploadDir } = await openOnWindows();
      expect((await failureOf(connection.upload(name, claims))).message).toContain('Windows does not allow');
      expect(readdirSync(uploadDir)).toEqual([]);
    },
  );
});
