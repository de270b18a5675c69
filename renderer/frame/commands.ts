import { panelMessages } from '../../shared/messages/panels.ts';
import { Problem } from '../../shared/messages/problem.ts';
import type { Offer } from './rights.ts';
import type { Action } from './status.ts';

export interface Command extends Offer {
  /** What is typed, in capitals. Any unique prefix will do. */
  name: string;
  /** The words on its button. */
  label: string;
  /** What follows the name, for the help panel: `column [D]`. */
  operands?: string;
  /** A function key. It gets a place in the legend instead of a button. */
  key?: string;
  /** `primary` is the natural next step; `typed` has no button. */
  look?: 'primary' | 'typed';
  run: Action<[operands: string]>;
}

export const withPrimary = (commands: readonly Command[], name: string | undefined): Command[] =>
  commands.map((command) => (command.name === name ? { ...command, look: 'primary' } : command));

export function splitCommand(text: string): [word: string, operands: string] {
  const [, word = '', operands = ''] = /^\s*(\S*)\s*(.*?)\s*$/s.exec(text) ?? [];
  return [word, operands];
}

export const unquoted = (text: string) => text.replace(/^(['"])(.*)\1$/s, '$2');

/** The item that `word` names in full, or else every item whose name it begins. */
export function matching<Item>(items: readonly Item[], word: string, nameOf: (item: Item) => string): Item[] {
  const wanted = word.toUpperCase();
  const exact = items.find((item) => nameOf(item).toUpperCase() === wanted);
  return exact ? [exact] : items.filter((item) => nameOf(item).toUpperCase().startsWith(wanted));
}

export function findCommand(commands: readonly Command[], word: string): Command {
  const [command, ...others] = matching(commands, word, ({ name }) => name);
  if (!command) throw new Problem(panelMessages.unknownCommand({ word }));
  if (others.length === 0) return command;
  const names = [command, ...others].map(({ name }) => name).join(', ');
  throw new Problem(panelMessages.ambiguousCommand({ word, names }));
}

/** The menu code in `=3.2`, or in a bare `3.2`; a lone `=` is the first panel. */
export const jumpCode = (text: string): string | undefined =>
  /^\s*(=|\d[\d.]*\s*$)/.test(text) ? text.replace('=', '').trim() : undefined;
