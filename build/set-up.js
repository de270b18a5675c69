import { run, runNode } from './children.js';
import { isBuilt, isInstalled } from './freshness.js';
import { giveUp, inProject, readJson, say } from './project.js';
import { hasUsableNode } from './runtime.js';

function npm(...args) {
  const script = process.env.npm_execpath ?? giveUp('Packages are missing. Run "npm install" first.');
  // `npm pack` hands its options down, and keeps standard output for its own result.
  const options = ['--no-dry-run', '--no-json', '--no-audit', '--no-fund', '--loglevel=error'];
  return run(process.execPath, [script, ...args, ...options], { stdio: ['inherit', 2, 'inherit'] });
}

export function ensureInstalled() {
  if (isInstalled() && hasUsableNode()) return;
  say('Installing packages…');
  // --no-save follows the lock file without rewriting it. Unlike `npm ci`, it keeps the Node that may be running this.
  if (!npm('install', '--no-save', '--include=dev', '--include=optional', '--ignore-scripts')) {
    giveUp('The packages could not be installed. Put right what npm reports above, then try again.');
  }
  // Only the allowed install scripts run, also on an npm that predates `allowScripts`, so nothing is compiled.
  const { allowScripts } = readJson(inProject('package.json'));
  npm('rebuild', ...Object.keys(allowScripts).filter((name) => allowScripts[name]));
}

export const build = () => runNode([inProject('build', 'bundle.js')]);

export function ensureBuilt() {
  if (!isBuilt() && !build()) giveUp('The build failed. Put right what it reports above, then try again.');
}
