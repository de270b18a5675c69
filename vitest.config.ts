import { globSync, readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { dirname, join, sep } from 'node:path';
import { defineConfig } from 'vitest/config';

const testFolder = join(import.meta.dirname, 'test');

/** Whether a file, or a helper that it imports, mocks a module or loads a library that replaces PKI.js's engine. */
function altersModules(file) {
  const text = readFileSync(file, 'utf8');
  const helpers = [...text.matchAll(/^(?:import|} from).*'(\..*\.ts)';$/gm)].map(([, path]) =>
    join(dirname(file), path),
  );
  return (
    /vi\.(mock|doMock)\(|'(libas2|electron-builder|app-builder-lib)['/]/.test(text) ||
    helpers.some((path) => path.startsWith(testFolder) && altersModules(path))
  );
}

const all = 'test/**/*.test.ts';
const isolated = globSync(all, { cwd: import.meta.dirname })
  .filter((path) => altersModules(join(import.meta.dirname, path)))
  .map((path) => path.replaceAll(sep, '/'));

export default defineConfig({
  test: {
    setupFiles: ['test/support/setup.ts'],
    // Many tests wait on servers, so there is work for more than one process to a core.
    maxWorkers: availableParallelism() + 1,
    testTimeout: 60_000,
    hookTimeout: 60_000,
    projects: [
      { extends: true, test: { name: 'isolated', include: isolated } },
      // Loading the modules takes longer than most files' tests, so the rest share their processes.
      { extends: true, test: { name: 'shared', include: [all], exclude: isolated, isolate: false } },
    ],
  },
});
