// `npm run check-install`: installs Claimdesk in empty folders as a user would, and runs it on the system's own Node.
// It needs the registry and takes minutes, so it is no part of `npm test`. The git URL gives what is committed.
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { createInterface } from 'node:readline';
import { pathToFileURL } from 'node:url';
import { giveUp, projectRoot, readJson, say } from '../project.js';

const { npm_node_execpath: systemNode, npm_execpath: npmScript } = process.env;
if (!systemNode || !npmScript) giveUp('Run this with "npm run check-install".');

const scratch = mkdtempSync(join(tmpdir(), 'claimdesk-install-'));

/** npm tells its scripts where this project is, and puts its Node 24 on their PATH. A user's shell has neither. */
function usersEnvironment() {
  const kept = Object.entries(process.env).filter(
    ([name]) => !/^(path|node|init_cwd|npm_(?!config_)\w+|npm_config_local_prefix)$/i.test(name),
  );
  const folders = process.env.PATH.split(delimiter).filter((folder) => !folder.includes('node_modules'));
  return { ...Object.fromEntries(kept), PATH: folders.join(delimiter), CLAIMDESK_KEY_FILE: join(scratch, 'key') };
}

const inFolder = (cwd) => ({ cwd, env: usersEnvironment(), stdio: ['ignore', 'pipe', 'inherit'] });
const npm = (folder, ...args) =>
  execFileSync(systemNode, [npmScript, ...args], { ...inFolder(folder), encoding: 'utf8' });

function checkDemo(folder) {
  const { claims } = JSON.parse(npm(folder, 'exec', '--no', '--', 'claimdesk', 'demo', '--json'));
  assert.ok(
    claims.some(({ status }) => status === 'paid'),
    'The demo paid no claim.',
  );
}

async function addressOf(server) {
  for await (const line of createInterface(server.stdout)) {
    const [address] = /http:\S+/.exec(line) ?? [];
    if (address) return new URL(address);
  }
  throw new Error('"claimdesk serve" ended without printing its address.');
}

async function checkWorkstation({ origin, hash }) {
  const headers = {
    Authorization: `Bearer ${hash.replace('#token=', '')}`,
    'Content-Type': 'application/json',
    'X-Claimdesk-Workspace': 'practice',
  };
  async function textAt(path, json) {
    const response = await fetch(origin + path, {
      headers,
      ...(json && { method: 'POST', body: JSON.stringify(json) }),
    });
    const text = await response.text();
    assert.equal(response.status, 200, `${path}: ${text}`);
    return text;
  }
  const [, script] = /<script[^>]* src="([^"]+)"/.exec(await textAt('/')) ?? assert.fail('The page has no script.');
  assert.match(await textAt(script), /Claimdesk/);
  await textAt('/api/practice', { afresh: false });
  assert.ok(JSON.parse(await textAt('/api/claims')).total > 0, 'Practice has no claims.');
  assert.match(await textAt('/api/reports/file', { name: 'aging', format: 'pdf' }), /^%PDF/);
}

async function checkServe(folder) {
  const installed = join(folder, 'node_modules', 'claimdesk');
  // Not through npm, whose shell may not pass the stop signal on.
  const launcher = join(installed, readJson(join(installed, 'package.json')).bin.claimdesk);
  const server = spawn(systemNode, [launcher, 'serve', '--data', 'data'], inFolder(folder));
  const ended = once(server, 'exit');
  try {
    await checkWorkstation(await addressOf(server));
  } finally {
    server.kill();
    await ended;
  }
}

function tarball() {
  const [{ filename }] = JSON.parse(npm(projectRoot, 'pack', '--json', '--pack-destination', scratch));
  return join(scratch, filename);
}

const sources = { 'npm pack': tarball, 'a git URL': () => `git+${pathToFileURL(join(projectRoot, '.git')).href}` };

try {
  const version = execFileSync(systemNode, ['--version'], { encoding: 'utf8' }).trim();
  for (const [name, source] of Object.entries(sources)) {
    say(`Installing from ${name} on Node ${version}…`);
    const folder = join(scratch, `José’s copy from ${name}`);
    mkdirSync(folder);
    // Without one, npm would install in any project that lies above.
    writeFileSync(join(folder, 'package.json'), '{}');
    npm(folder, 'install', '--no-audit', '--no-fund', '--loglevel=error', source());
    checkDemo(folder);
    await checkServe(folder);
    say(`From ${name}, "claimdesk demo" and "claimdesk serve" work.`);
  }
} finally {
  rmSync(scratch, { recursive: true, force: true, maxRetries: 5 });
}
