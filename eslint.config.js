import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

const folders = (...names) => ({
  regex: `^(\\.\\./)+(${names.join('|')})/`,
  message: 'Imports point one way; see docs/architecture.md.',
});
const electronModule = { regex: '^electron(/|$)', message: 'Only electron/desktop imports Electron.' };
const nodeModules = { regex: '^node:', message: 'This code also runs in the browser.' };
const waysIn = ['desktop', 'cli', 'server'];

/** What each folder may not import. */
const layers = {
  shared: [nodeModules, electronModule, folders('electron', 'renderer')],
  renderer: [nodeModules, electronModule, { ...folders('electron'), allowTypeImports: true }],
  'renderer/frame': [nodeModules, electronModule, folders('electron', 'panels')],
  'electron/desktop': [folders('renderer', 'cli', 'store', 'channels')],
  'electron/{cli,server}': [electronModule, folders('renderer', 'desktop', 'store', 'channels')],
  'electron/api': [electronModule, folders('renderer', ...waysIn, 'store', 'channels')],
  'electron/services': [electronModule, folders('renderer', ...waysIn, 'api')],
  'electron/{store,channels,practice}': [electronModule, folders('renderer', ...waysIn, 'api', 'services')],
};

/** The types require help of every field and panel. This keeps it from being an empty string. */
const helpWithoutSentence = {
  selector: `:matches(${[
    'Property[key.name="help"] > Literal.value',
    'JSXAttribute[name.name="help"] > Literal',
    'CallExpression[callee.name="setting"] > Literal:nth-child(4)',
  ].join()}):not([value=/\\w.*\\.$/])`,
  message: 'Help is at least one sentence.',
};

export default defineConfig(
  globalIgnores(['dist', 'release', 'test-results']),
  js.configs.recommended,
  {
    files: ['{shared,electron,renderer}/**/*.{ts,tsx}'],
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      'no-restricted-syntax': ['error', helpWithoutSentence],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
      '@typescript-eslint/switch-exhaustiveness-check': ['error', { considerDefaultExhaustiveForUnions: true }],
    },
  },
  {
    files: ['{test,build}/**', '*.{js,ts}'].map((pattern) => [pattern, '**/*.{js,ts,tsx}']),
    extends: [tseslint.configs.recommended],
    languageOptions: { globals: globals.node },
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector: 'ExpressionStatement > CallExpression[callee.object.name="fc"][callee.property.name="assert"]',
          message: 'fc.assert returns a promise: await or return it, or the test cannot fail.',
        },
      ],
    },
  },
  { files: ['renderer/**/*.{ts,tsx}'], extends: [reactHooks.configs.flat.recommended] },
  {
    files: ['shared/**/*.ts'],
    rules: { 'no-restricted-globals': ['error', 'process', 'Buffer', 'window', 'document', 'fetch', 'console'] },
  },
  Object.entries(layers).map(([folder, patterns]) => ({
    files: [`${folder}/**/*.{ts,tsx}`],
    rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns }] },
  })),
  { rules: { eqeqeq: 'error' } },
);
