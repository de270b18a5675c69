import type { Command } from '../commands.ts';
import { confirm } from '../dialogs/confirm.tsx';
import { pick } from '../dialogs/pick-list.tsx';
import type { LineCommand } from '../list/line-commands.ts';
import { offered } from '../rights.ts';

/** A list's line commands as the commands of one record's panel. */
export function recordCommands<Row>(lineCommands: readonly LineCommand<Row>[], row: Row, close: () => void): Command[] {
  return lineCommands.flatMap(({ name, label, needs, applies, confirm: question, removes, rare, run }): Command[] => {
    if (!name || applies?.(row) === false) return [];
    const ask = async () => {
      if (question && !(await confirm(question([row])))) return;
      // Closed first, or the panel would load its record again and find it gone.
      if (removes) close();
      return run(row);
    };
    return [{ name, label, needs, look: rare ? 'typed' : undefined, run: question ? ask : () => run(row) }];
  });
}

/** Adds one button for all the commands that have none. */
export function withMore(commands: readonly Command[]): Command[] {
  const choices = offered(commands).flatMap((each) =>
    each.look === 'typed' ? { code: each.name, text: each.label, value: each } : [],
  );
  const run = async () => (await pick('More commands', choices))?.run('');
  return choices.length > 0 ? [...commands, { name: 'MORE', label: 'More', run }] : [...commands];
}
