import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { defineConfig } from '@playwright/test';

const onPath = (program) =>
  (process.env.PATH ?? '')
    .split(delimiter)
    .map((folder) => join(folder, program))
    .find(existsSync);

export default defineConfig({
  testDir: 'test/e2e',
  // Playwright would follow the root file's "paths", which lead to type declarations and not to code.
  tsconfig: 'test/e2e/tsconfig.json',
  workers: 3,
  fullyParallel: true,
  timeout: 180_000,
  expect: { timeout: 20_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  use: {
    viewport: { width: 1024, height: 700 },
    actionTimeout: 20_000,
    screenshot: 'only-on-failure',
    launchOptions: {
      // The shell is the same engine, and starts a page in much less time.
      executablePath: process.env.CHROMIUM_PATH ?? onPath('chromium-headless-shell') ?? onPath('chromium'),
      // Playwright already turns off background networking and component updates.
      args: [
        '--disable-gpu',
        '--disable-quic',
        // A page lives for seconds: too short for spare processes and optimizing compilers to pay.
        '--disable-site-isolation-trials',
        '--js-flags=--no-maglev --no-turbofan --single-threaded-gc --min-semi-space-size=32',
      ],
    },
  },
});
