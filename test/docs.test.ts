import { existsSync, globSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { createProgram } from '../electron/cli/program.ts';
import { projectRoot } from './support/files.ts';

const textOf = (path) => readFileSync(join(projectRoot, path), 'utf8');

const anchorsOf = (path) =>
  [...textOf(path).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

test.each(globSync(['README.md', 'docs/*.md'], { cwd: projectRoot }))('the links of %s lead somewhere', (page) => {
  const broken = [...textOf(page).matchAll(/\]\((?!https?:)([^#)]*)#?([^)]*)\)/g)].filter(([, file, anchor]) => {
    const target = file ? join(dirname(page), file) : page;
    return !existsSync(join(projectRoot, target)) || (anchor && !anchorsOf(target).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});

test('the manual names every command', () => {
  const named = textOf('docs/command-line.md')
    .replaceAll('```', '`')
    .match(/`[^`]+`/g)
    .flatMap((code) => code.match(/[\w-]+/g) ?? []);
  const namesBelow = ({ commands }) => commands.flatMap((command) => [command.name(), ...namesBelow(command)]);
  expect(namesBelow(createProgram(() => undefined)).filter((name) => !named.includes(name))).toEqual([]);
});
