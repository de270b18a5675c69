import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { createInterface } from 'node:readline';
import { chromium } from '@playwright/test';
import { electronBinary } from '../../build/electron-binary.js';
import { hasDisplay } from '../../build/open-desktop.js';
import { casePath, projectRoot } from '../support/files.ts';
import { keyboardOf } from './support/clerk.ts';
import { expect, test } from './support/fixtures.ts';
import { viewOf } from './support/view.ts';

/** CLAIMDESK_APP names the program to try: Electron's own, or a packaged one. Then nothing is skipped. */
const chosen = process.env.CLAIMDESK_APP;
const [program, ...appArgs] = chosen && chosen !== 'electron' ? [resolve(chosen)] : [electronBinary(), projectRoot];

test.skip(!chosen && !existsSync(program), 'The Electron binary is not installed; "npx install-electron" fetches it.');
test.skip(!chosen && !hasDisplay(), 'There is no display for the desktop app.');

/** Or the system might ask for a password, with nobody there to give it. */
const noKeychain = ['--use-mock-keychain', '--password-store=basic'];

function launch(folder, ...args) {
  const env = { ...process.env, CLAIMDESK_KEY_FILE: join(folder, 'key'), ELECTRON_RUN_AS_NODE: undefined };
  // Chromium does not start as root with its sandbox on.
  const switches = process.getuid?.() === 0 ? ['--no-sandbox'] : [];
  return spawn(program, [...appArgs, ...switches, ...noKeychain, '--data', join(folder, 'data'), ...args], { env });
}

async function printed(output, pattern) {
  const lines = [];
  for await (const line of createInterface(output)) {
    if (pattern.test(line)) return pattern.exec(line)[0];
    lines.push(line);
  }
  throw new Error(`The desktop app ended before it printed ${pattern}.\n${lines.join('\n')}`);
}

test('the desktop app opens handed files and works, with no Node in the page', async ({ folder }) => {
  // Playwright's own launcher needs Node's inspector, which the fuses turn off.
  const app = launch(folder, '--remote-debugging-port=0', casePath('remit-1.835'));
  const ended = once(app, 'exit');
  try {
    const [endpoint] = await Promise.all([printed(app.stderr, /ws:\S+/), printed(app.stdout, /Claimdesk is open/)]);
    app.stderr.pipe(process.stderr);
    const [page] = (await chromium.connectOverCDP(endpoint)).contexts()[0].pages();
    const view = viewOf(page);
    await view.shows('remit-1.835');
    expect(page.url()).toBe('app://claimdesk/');
    expect(await page.evaluate(() => [typeof process, typeof require, window.open('/')])).toEqual([
      'undefined',
      'undefined',
      null,
    ]);

    expect(await once(launch(folder, casePath('clean.837')), 'exit')).toEqual([0, null]);
    await view.shows('clean.837');

    const keys = keyboardOf(page, view);
    for (const title of ['remit-1.835', 'Welcome to Claimdesk']) {
      await keys.press('F3');
      await view.shows(title);
    }
    await keys.command('practice', 'The day’s work');
  } finally {
    app.kill();
    await ended;
  }
});
