import { describe, expect, it } from 'vitest';
import { closingLine } from '../../build/checks/tally.js';
import { scratchProject, startNode } from './support.ts';

const passing = `import { it, expect } from 'vitest'; it('adds', () => expect(1 + 1).toBe(2)); it.skip('waits', () => {});`;
const failing = `import { it, expect } from 'vitest'; it('adds', () => expect(1 + 1).toBe(3));`;
const noBrowser = [
  { suite: 'browser tests', step: 'Playwright', programs: ['no-such-browser'], packages: ['a-browser'] },
];

const tool = (name, command, script = '') => ({
  [`node_modules/${name}/package.json`]: { bin: { [command]: 'bin.js' } },
  [`node_modules/${name}/bin.js`]: script,
});

/** Runs `npm test` in a tiny project with the real test runners. The PATH is empty, so there is no apt-get to call. */
function npmTest({ files = {}, prerequisites = [], CI = '' }) {
  const root = scratchProject({
    links: ['node_modules/vitest', 'node_modules/@playwright'],
    files: {
      'package-lock.json': { packages: {} },
      'node_modules/.package-lock.json': { packages: {} },
      ...tool('prettier', 'prettier'),
      ...tool('eslint', 'eslint'),
      ...tool('typescript', 'tsc'),
      'build/bundle.js': '',
      'build/checks/prerequisites.js': `export const prerequisites = ${JSON.stringify(prerequisites)};`,
      'vitest.config.js': `export default { test: { include: ['unit/*'] } };`,
      'playwright.config.js': `export default { testDir: 'e2e' };`,
      'unit/sum.test.js': passing,
      'e2e/sum.spec.js': `import { test, expect } from '@playwright/test'; test('adds', () => expect(1 + 1).toBe(2));`,
      ...files,
    },
  });
  const { ended } = startNode(['build/checks/run.js'], { cwd: root, env: { CI, PATH: '' } });
  return ended.then(({ status, stdout }) => ({ status, summary: stdout.trimEnd().split('\n\n').at(-1).split('\n') }));
}

describe('npm test', () => {
  it("ends with the sum of the runners' reports", async () => {
    expect(await npmTest({ CI: 'true' })).toEqual({ status: 0, summary: ['2 passed, 0 failed, 1 skipped'] });
  });

  it('names a suite that it had to skip and the command that enables it', async () => {
    expect(await npmTest({ prerequisites: noBrowser })).toEqual({
      status: 0,
      summary: [
        expect.stringMatching(/browser tests .*sudo apt-get install a-browser/),
        '1 passed, 0 failed, 2 skipped',
      ],
    });
  });

  it('carries on after a failed step and names each one, and in CI a skip is one', async () => {
    const files = { ...tool('eslint', 'eslint', 'process.exit(1)'), 'unit/wrong.test.js': failing };
    expect(await npmTest({ files, prerequisites: noBrowser, CI: 'true' })).toEqual({
      status: 1,
      summary: [
        expect.stringMatching(/^Skipped: the browser tests/),
        'Failed: Vitest',
        'Failed: ESLint',
        'Failed: Prerequisites (CI may skip none)',
        '1 passed, 3 failed, 2 skipped',
      ],
    });
  });

  it('counts a runner that failed outside any test as a failure', () => {
    const counts = { passed: 4, failed: 0, skipped: 0 };
    expect(closingLine([{ succeeded: false, counts }])).toBe('4 passed, 1 failed, 0 skipped');
  });
});
