import { execFile } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runNode, toolScript } from '../children.js';
import { projectRoot, readJson } from '../project.js';
import { findNode } from '../runtime.js';
import { build } from '../set-up.js';
import { countPlaywright, countVitest } from './tally.js';

/** Runs a test runner that writes a JSON report to the path it is given. No report is a failure. */
function withReport(count, runTests) {
  const folder = mkdtempSync(join(tmpdir(), 'claimdesk-report-'));
  const report = join(folder, 'report.json');
  try {
    const succeeded = runTests(report);
    return existsSync(report) ? { succeeded, counts: count(readJson(report)) } : { succeeded: false };
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

const vitest = () =>
  withReport(countVitest, (report) =>
    runNode([toolScript('vitest'), 'run', '--reporter=default', '--reporter=json', `--outputFile.json=${report}`]),
  );

// Listing the tests, instead of running them, reports each as skipped.
const playwright = ({ canRun }) =>
  withReport(countPlaywright, (report) =>
    runNode(
      [toolScript('@playwright/test', 'playwright'), 'test', '--reporter=list,json', ...(canRun ? [] : ['--list'])],
      {
        PLAYWRIGHT_JSON_OUTPUT_FILE: report,
      },
    ),
  );

/** Starts a tool and keeps what it prints, so that several can work at once. */
function start(...args) {
  const outcome = new Promise((resolve) => {
    execFile(findNode(), args, { cwd: projectRoot, maxBuffer: Infinity }, (error, stdout, stderr) =>
      resolve({ succeeded: !error, printed: stdout + stderr }),
    );
  });
  return async () => {
    const { succeeded, printed } = await outcome;
    process.stdout.write(printed);
    return { succeeded };
  };
}

/** The checks that only read the source begin at once. ESLint takes longest, so the tests do not wait for it. */
export const startSteps = () => ({
  Format: start(toolScript('prettier'), '--check', '.'),
  Types: start(toolScript('typescript', 'tsc')),
  Build: () => ({ succeeded: build() }),
  Vitest: vitest,
  ESLint: start(toolScript('eslint'), '--max-warnings=0', '.'),
  Playwright: playwright,
});
