import { rmSync, writeFileSync } from 'node:fs';
import react from '@vitejs/plugin-react';
import { build } from 'vite';
import { fingerprintFile, sourceFingerprint } from './freshness.js';
import { inProject, projectRoot, readJson, say } from './project.js';

const renderer = {
  root: inProject('renderer'),
  plugins: [react()],
  build: {
    outDir: inProject('dist', 'renderer'),
    emptyOutDir: true,
    // The content security policy refuses fonts and scripts in data: addresses.
    assetsInlineLimit: 0,
    // In kB. The page loads from this computer, never over a network.
    chunkSizeWarningLimit: 2000,
  },
};

/** Most commands load these, and Node takes longer to find a package's many files than to run them. */
const bundled = ['commander', 'fflate', 'zod'];
const installed = Object.keys(readJson(inProject('package.json')).dependencies);

const forNode = (input, output, emptyOutDir) => ({
  root: projectRoot,
  publicDir: false,
  ssr: { noExternal: bundled, external: ['electron', ...installed.filter((name) => !bundled.includes(name))] },
  build: {
    ssr: true,
    target: 'node22',
    outDir: inProject('dist', 'node'),
    emptyOutDir,
    rolldownOptions: { input, output: { entryFileNames: '[name].js', ...output } },
  },
});

const entries = {
  cli: inProject('electron', 'cli', 'main.ts'),
  desktop: inProject('electron', 'desktop', 'main.ts'),
  worker: inProject('electron', 'services', 'jobs', 'worker.ts'),
};
// One flat folder, because any chunk may look for the worker and the renderer from where it lies.
const node = forNode(entries, { chunkFileNames: '[name]-[hash].js' }, true);

// Long work waits for this thread, and one file loads sooner than its many chunks.
const sideEntry = { 'side-thread': inProject('electron', 'services', 'side-thread', 'side-thread.ts') };
const sideThread = forNode(sideEntry, { codeSplitting: false }, false);

// Vite follows NODE_ENV, and a test runner's or a developer's setting would ship React's development build.
process.env.NODE_ENV = 'production';

const fingerprint = sourceFingerprint();
rmSync(fingerprintFile, { force: true });
for (const part of [renderer, node, sideThread]) await build({ configFile: false, logLevel: 'warn', ...part });
writeFileSync(fingerprintFile, fingerprint);
say('Built dist/renderer and dist/node.');
