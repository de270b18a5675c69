import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import * as fc from 'fast-check';
import { afterAll, vi } from 'vitest';
import { compileCache } from './files.ts';

fc.configureGlobal({ seed: 837, numRuns: 100 });

// Tests never touch the keychain or the configuration folder of whoever runs them.
const scratch = mkdtempSync(join(tmpdir(), 'claimdesk-test-'));
process.env.CLAIMDESK_TEST_SCRATCH = scratch;
process.env.CLAIMDESK_KEY_FILE = join(scratch, 'key');
// Workers and child processes then compile each module once for the whole run.
process.env.NODE_COMPILE_CACHE = compileCache;

// The next file may run in this process.
afterAll(() => {
  vi.useRealTimers().unstubAllEnvs().unstubAllGlobals().restoreAllMocks();
  rmSync(scratch, { recursive: true, force: true });
});
