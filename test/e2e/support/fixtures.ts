import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { test as base, expect } from '@playwright/test';
import { startPracticePayer } from '../../../electron/practice/payer.ts';
import { caseBytes, compileCache, projectRoot } from '../../support/files.ts';
import { keyboardOf, mouseOf } from './clerk.ts';
import { folderProfile } from './samples.ts';
import { viewOf } from './view.ts';

export { expect };

async function addressOf(server) {
  for await (const line of createInterface(server.stdout)) {
    const [address] = /http:\S+/.exec(line) ?? [];
    if (address) return address;
  }
  throw new Error('The server stopped without printing its address. Has "npm run build" been run?');
}

export async function startServer(folder) {
  const server = spawn(
    process.execPath,
    [join(projectRoot, 'dist', 'node', 'cli.js'), 'serve', '--data', join(folder, 'data')],
    {
      env: { ...process.env, CLAIMDESK_KEY_FILE: join(folder, 'key'), NODE_COMPILE_CACHE: compileCache },
      stdio: ['ignore', 'pipe', 'inherit'],
    },
  );
  const stopped = once(server, 'exit');
  async function stop(signal) {
    server.kill(signal);
    await stopped;
  }
  return { address: await addressOf(server), stop };
}

// Playwright reads a fixture's needs from its first parameter, so one with none still destructures.
/* eslint no-empty-pattern: ["error", { "allowObjectPatternsAsParameters": true }] */
export const test = base.extend({
  folder: async ({}, use) => {
    const folder = mkdtempSync(join(tmpdir(), 'claimdesk-e2e-'));
    await use(folder);
    rmSync(folder, { recursive: true, force: true });
  },

  /** The built product, on a data folder of its own. */
  server: async ({ folder }, use) => {
    const server = await startServer(folder);
    await use(server);
    await server.stop();
  },

  address: ({ server }, use) => use(server.address),

  payer: async ({ folder }, use) => {
    const payer = await startPracticePayer({ folder: join(folder, 'payer') });
    await use(payer);
    await payer.close();
  },

  /** Calls the office's API, to set a scene that the test is not about. */
  api: async ({ address }, use) => {
    const { origin, hash } = new URL(address);
    await use(async (path, body = {}) => {
      const isFile = typeof body === 'string' || body instanceof Uint8Array;
      const response = await fetch(`${origin}/api/${path}`, {
        method: 'POST',
        headers: {
          Authorization: `Bearer ${hash.replace('#token=', '')}`,
          ...(isFile ? {} : { 'Content-Type': 'application/json' }),
        },
        body: isFile ? body : JSON.stringify(body),
      });
      const answer = await response.json();
      expect(answer.error).toBeUndefined();
      return answer;
    });
  },

  /** Takes the office through the worked case, as far as the step that is named. */
  setUpTo: async ({ api, folder }, use) => {
    const steps = {
      partner: () => api('partners', { profile: folderProfile(folder) }),
      claims: () => api('files?partnerId=ACME&name=claims.csv', caseBytes('claims.csv')),
      batch: () => api('partners/ACME/build'),
      payment: () => api('files?partnerId=ACME&name=remit.835', caseBytes('remit-1.835')),
    };
    await use(async (last) => {
      for (const [name, step] of Object.entries(steps)) {
        await step();
        if (name === last) break;
      }
    });
  },

  /** What is in the window. Any error in the page's console fails the test. */
  view: async ({ page, address }, use) => {
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    page.on('console', (message) => {
      // The browser logs every refusal by the API, which the panels show as a message.
      if (message.type() === 'error' && !message.text().includes('status of 400')) errors.push(message.text());
    });
    await use(viewOf(page, address));
    expect(errors).toEqual([]);
    await page.close();
  },

  keys: ({ page, view }, use) => use(keyboardOf(page, view)),
  mouse: ({ page, view }, use) => use(mouseOf(page, view)),
});
