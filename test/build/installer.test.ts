import { once } from 'node:events';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join, relative } from 'node:path';
import { extractAll } from '@electron/asar';
import { FuseV1Options, getCurrentFuseWire } from '@electron/fuses';
import { SENTINEL } from '@electron/fuses/dist/constants.js';
import { LinuxTargetHelper } from 'app-builder-lib/out/targets/LinuxTargetHelper.js';
import { convertIcon } from 'app-builder-lib/out/util/iconConverter.js';
import { Arch, build } from 'electron-builder';
import { beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import settings from '../../build/electron-builder.json' with { type: 'json' };
import refuseOtherSystems from '../../build/same-system.js';
import { startDesktop } from '../support/desktop.ts';
import { casePath, caseText, projectRoot, scratchFolder } from '../support/files.ts';
import { startNode } from './support.ts';

const filesUnder = (folder) =>
  readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => relative(folder, join(parentPath, name)))
    .sort();

/** All that electron-builder needs of Electron: a locale, and a program with a fuse wire, as it is when it is made. */
function standInElectron() {
  const folder = scratchFolder();
  mkdirSync(join(folder, 'locales'));
  writeFileSync(join(folder, 'locales', 'en-US.pak'), '');
  writeFileSync(join(folder, 'electron'), `${SENTINEL}\x01\x09101100011`);
  return folder;
}

it('has an icon for each system that needs no converting', async () => {
  const roots = [join(projectRoot, settings.directories.buildResources)];
  const sizes = async ({ icon }, format) =>
    (await convertIcon({ sources: [icon], fallbackSources: [], roots, format })).icons.map(({ size }) => size);
  expect(await sizes(settings.win, 'ico')).toEqual([256]);
  expect(await sizes(settings.mac, 'icns')).toHaveLength(1);
  expect(await sizes(settings.linux, 'set')).toEqual([16, 32, 48, 64, 128, 256, 512]);
});

it('refuses to package for a system whose native modules are not installed', () => {
  const other = { electronPlatformName: process.platform, arch: Arch.universal };
  expect(() => refuseOtherSystems(other)).toThrow(/Build for \w+-universal on that system/);
});

// Elsewhere the stand-in would have to be a real program; the workflow starts the real package there.
describe.runIf(process.platform === 'linux')('the packaged app', () => {
  const output = scratchFolder();
  /** The archive with its unpacked files, as Electron shows them to the app, and far from this project's packages. */
  const app = scratchFolder();
  const alone = { cwd: app, env: { ...process.env, NODE_PATH: undefined, NODE_COMPILE_CACHE: undefined } };
  let packed;

  // The build begins by checking the settings of every system against electron-builder's schema.
  beforeAll(async () => {
    const afterPack = (context) => void (packed = context);
    const changes = { electronDist: standInElectron(), directories: { output }, afterPack };
    await build({
      projectDir: projectRoot,
      dir: true,
      config: { extends: './build/electron-builder.json', ...changes },
    });
    extractAll(join(packed.appOutDir, 'resources', 'app.asar'), app);
  }, 180_000);

  it('packs the main script, the workers, the renderer and the fonts, and no source or Node', () => {
    const files = filesUnder(app);
    const { main } = JSON.parse(readFileSync(join(app, 'package.json'), 'utf8'));
    const built = ['node', 'renderer'].flatMap((half) =>
      filesUnder(join(projectRoot, 'dist', half)).map((file) => join('dist', half, file)),
    );
    const workers = ['dist/node/worker.js', 'dist/node/side-thread.js'];
    expect(built).toEqual(expect.arrayContaining([main, ...workers, 'dist/renderer/index.html']));
    expect(files.filter((file) => !file.startsWith('node_modules/'))).toEqual([...built, 'package.json']);
    expect(files).toContain('node_modules/@fontsource/ibm-plex-mono/files/ibm-plex-mono-latin-400-normal.woff');
    expect(files.filter((file) => /^node_modules\/(node|electron|vite)\/|\.(exe|c|map)$/.test(file))).toEqual([]);
  });

  it('leaves this system’s three native modules unpacked, and has no others', () => {
    const { arch } = process;
    const unpacked = filesUnder(join(packed.appOutDir, 'resources', 'app.asar.unpacked'));
    expect(unpacked).toEqual([
      `node_modules/@napi-rs/keyring-linux-${arch}-gnu/keyring.linux-${arch}-gnu.node`,
      expect.stringMatching(`^node_modules/@serialport/bindings-cpp/prebuilds/linux-${arch}/.*glibc.node$`),
      `node_modules/better-sqlite3/prebuilds/linux-${arch}.node`,
    ]);
    expect(filesUnder(app).filter((file) => file.endsWith('.node'))).toEqual(unpacked);
  });

  it('cannot be made to run other code', async () => {
    const wire = await getCurrentFuseWire(join(packed.appOutDir, 'claimdesk'));
    const isOn = (name) => wire[FuseV1Options[name]] === '1'.charCodeAt(0);
    expect(Object.keys(FuseV1Options).filter(isOn)).toEqual([
      'EnableCookieEncryption',
      'EnableEmbeddedAsarIntegrityValidation',
      'OnlyLoadAppFromAsar',
    ]);
  });

  it('asks the desktop for X12 files', async () => {
    const { packager } = packed;
    const helper = new LinuxTargetHelper(packager);
    const entry = await helper.computeDesktopEntry(packager.platformSpecificBuildOptions);
    expect(entry).toMatch(/^Exec=\S+claimdesk %U$/m);
    const types = readFileSync(await helper.mimeTypeFiles, 'utf8').matchAll(/type="(.+)">\s*<glob pattern="(.+)"/g);
    const claimed = [...types].filter(([, type]) => entry.includes(`${type};`));
    expect(claimed.map(([, , pattern]) => pattern)).toEqual(['*.835', '*.837', '*.edi']);
  });

  it('can load every package that it loads on first use', async () => {
    const code = filesUnder(join(app, 'dist', 'node')).map((file) =>
      readFileSync(join(app, 'dist', 'node', file), 'utf8'),
    );
    const imports = code.join('\n').matchAll(/(?:^import (?:.* from )?|import\()"(?!\.|node:|electron")(.+?)"/gm);
    const names = [...new Set([...imports].map(([, name]) => name)), '@napi-rs/keyring'];
    expect(names).toEqual(expect.arrayContaining(['serialport', 'ssh2', 'openpgp']));
    const script = `for (const name of ${JSON.stringify(names)}) await import(name)`;
    const { status, stderr } = await startNode(['--input-type=module', '-e', script], alone).ended;
    expect(status, stderr).toBe(0);
  });

  it('starts from its own files, runs jobs on a worker, and finishes them before it quits', async () => {
    const args = ['--data', scratchFolder(), casePath('remit-1.835')];
    const desktop = await startDesktop(join(app, 'dist', 'node', 'desktop.js'), args, alone);
    onTestFinished(desktop.stop);
    const { origin, hash } = new URL(desktop.address);
    const headers = { Authorization: `Bearer ${hash.replace('#token=', '')}`, 'Content-Type': 'application/json' };
    const post = (path, body) =>
      fetch(`${origin}/api/${path}`, { method: 'POST', headers, body: JSON.stringify(body) });

    expect(await (await fetch(origin)).text()).toContain('<title>Claimdesk</title>');
    expect(await (await post('viewer/handed')).json()).toMatchObject({ views: [{ name: 'remit-1.835' }] });
    const pdf = await post('reports/file', { name: 'aging', format: 'pdf' });
    expect(await pdf.text()).toMatch(/^%PDF[^]*IBMPlexMono/);

    const silentPartner = createServer().listen(0, '127.0.0.1');
    onTestFinished(() => silentPartner.close());
    await once(silentPartner, 'listening');
    const channel = { type: 'sftp', host: '127.0.0.1', port: silentPartner.address().port, username: 'clerk' };
    await post('partners', {
      profile: { ...JSON.parse(caseText('partner.json')), channel },
      secrets: { password: 'x' },
    });
    post('partners/ACME/test').catch(() => undefined);
    const [socket] = await once(silentPartner, 'connection');
    desktop.emit('close');
    expect(await desktop.next('dialog')).toContain('Claimdesk is still working.');
    expect((await fetch(`${origin}/api/partners`, { headers })).status).toBe(200);
    socket.destroy();
    expect(await desktop.ended).toEqual([0, null]);
  });
});
