import { truncateSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { createApi } from '../../../electron/api/app.ts';
import { filesFrom } from '../../../electron/desktop/handed-files.ts';
import { listAudit } from '../../../electron/services/audit/list.ts';
import { openDesk } from '../../../electron/services/desk.ts';
import { mostFileMegabytes } from '../../../electron/services/limits.ts';
import { casePath, scratchFolder } from '../../support/files.ts';
import { newOffice } from '../../support/office.ts';

const remit = casePath('remit-1.835');
const oddlyNamed = resolve('Peña #2 100%.835');

test.each([
  [[remit], [remit]],
  [
    ['.', 'a.835', '--data', 'office', 'my claims.edi'],
    [resolve('a.835'), resolve('my claims.edi')],
  ],
  [
    ['--no-sandbox', remit, '--lang=en', 'gone.837'],
    [remit, resolve('gone.837')],
  ],
  [
    [pathToFileURL(oddlyNamed).href, oddlyNamed],
    [oddlyNamed, oddlyNamed],
  ],
  [['--inspect=0', '.', '--port', '8080', ''], []],
  [['--', '-dash.835'], [resolve('-dash.835')]],
])('a launch with %j opens %j', (args, files) => expect(filesFrom(args, process.cwd())).toEqual(files));

test('handed files are viewed once and logged, and each that cannot be is told of', async () => {
  const { workspace } = await newOffice();
  const desk = openDesk({ dataFolder: workspace.folder });
  onTestFinished(() => desk.close());
  const folder = scratchFolder();
  const huge = join(folder, 'huge.837');
  writeFileSync(huge, '');
  truncateSync(huge, mostFileMegabytes * 2 ** 20 + 1);
  const handedFiles = [join(folder, 'gone.835'), folder, huge, remit, casePath('clean.837')];
  const api = createApi(desk, { token: 'right', handedFiles });
  const take = (token) =>
    api.request('/api/viewer/handed', { method: 'POST', headers: { Authorization: `Bearer ${token}` } });

  expect((await take('guess')).status).toBe(401);
  const { views, findings } = await (await take('right')).json();
  expect(views).toMatchObject([{ name: 'remit-1.835', unit: 'segment' }]);
  expect(findings.map(({ short }) => short)).toEqual([
    `${join(folder, 'gone.835')} cannot be read: no such file or directory.`,
    `${folder} cannot be read: it is not a file.`,
    `huge.837 is larger than the limit of ${mostFileMegabytes} MB.`,
    'Only the first 4 of 5 files were opened.',
  ]);
  expect((await take('right')).status).toBe(204);

  await desk.close();
  const viewed = listAudit(workspace, {}).rows.filter(({ action }) => action === 'viewed');
  expect(viewed).toMatchObject([{ operation: 'viewer handed' }]);
});
