import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';

/** Linux desktops may give a file as an address. */
function pathOf(argument: string): string {
  try {
    return fileURLToPath(argument);
  } catch {
    return resolve(argument);
  }
}

/** The files that a launch was asked to open. From a checkout, Electron's arguments also hold the app's own folder. */
export function filesFrom(args: string[], appPath: string): string[] {
  const { tokens } = parseArgs({ args, options: { data: { type: 'string' } }, strict: false, tokens: true });
  return tokens.flatMap((token, place) => {
    if (token.kind !== 'positional' || token.value === '') return [];
    const path = pathOf(token.value);
    const before = tokens[place - 1];
    // `--no-sandbox remit.835` names a file, and `--port 8080` does not.
    const isValue = before?.kind === 'option' && before.value === undefined && !existsSync(path);
    return isValue || path === resolve(appPath) ? [] : [path];
  });
}
