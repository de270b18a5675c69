import { panelMessages } from '../../../shared/messages/panels.ts';
import { Problem } from '../../../shared/messages/problem.ts';
import type { Confirmation } from '../dialogs/confirm.tsx';
import { demand, offered, type Offer } from '../rights.ts';
import type { Action } from '../status.ts';
import { pageSize, type RowSource } from './source.ts';

export interface LineCommand<Row> extends Offer {
  letter: string;
  label: string;
  /** Its name as a command, where the record's own panel offers it too. */
  name?: string;
  /** Seldom needed: it is in the row's menu and in help, but has no button and no place in the legend. */
  rare?: boolean;
  /** The record is gone afterwards. */
  removes?: boolean;
  applies?: (row: Row) => boolean;
  /** Asked once for a run of rows that have this letter. */
  confirm?: (rows: Row[]) => Confirmation;
  run: Action<[Row]>;
  /** Takes a run of several rows at once, those that it does not apply to as well, and says which it skipped. */
  runAll?: Action<[Row[]]>;
}

export type RowKey = string | number;

/** Letters typed beside a record. The index is where the record was last seen. */
export interface Mark {
  key: RowKey;
  index: number;
  letters: string;
}

export interface Step<Row> extends Mark {
  row: Row;
  command: LineCommand<Row>;
}

/** A failure that belongs to one row, so that the cursor can go there. */
export class RowProblem extends Problem {
  readonly mark: Mark;
  /** The record has left the list, and its letters go with it. */
  readonly gone: boolean;

  constructor(finding: Problem['finding'], mark: Mark, gone = false) {
    super(finding);
    this.mark = mark;
    this.gone = gone;
  }
}

export const blockLimit = 1000;

interface List<Row> {
  source: RowSource<Row>;
  keyOf: (row: Row) => RowKey;
  lineCommands: readonly LineCommand<Row>[];
}

/** A refresh may have moved the record, by as much as a block that has just left the list. */
async function placed<Row>({ source, keyOf }: List<Row>, mark: Mark) {
  for (const reach of [0, pageSize, blockLimit]) {
    const from = Math.max(0, mark.index - reach);
    const { rows } = await source.slice(from, 2 * reach + 1);
    const offset = rows.findIndex((row) => keyOf(row) === mark.key);
    const row = rows[offset];
    if (row !== undefined) return { ...mark, index: from + offset, row };
  }
  throw new RowProblem(panelMessages.rowGone({ letters: mark.letters }), mark, true);
}

/** Commands that never apply to the same row may share a letter. */
function commandOf<Row>({ lineCommands }: List<Row>, mark: Mark & { row: Row }) {
  const lettered = lineCommands.filter(({ letter }) => mark.letters === letter || mark.letters === letter + letter);
  const command = lettered.find(({ applies }) => applies?.(mark.row)) ?? lettered[0];
  if (command) return command;
  const known = [...new Set(offered(lineCommands).map(({ letter }) => letter))].join(', ');
  throw new RowProblem(panelMessages.unknownLineCommand({ letters: mark.letters, known }), mark);
}

/** What was typed, as one step a row from the top down. Nothing runs unless all of it can be read. */
export async function stepsOf<Row>(list: List<Row>, marks: readonly Mark[]): Promise<Step<Row>[]> {
  const pending = await Promise.all(marks.map((mark) => placed(list, mark)));
  pending.sort((one, other) => one.index - other.index);
  const steps: Step<Row>[] = [];
  for (let first = pending.shift(); first; first = pending.shift()) {
    const command = commandOf(list, first);
    demand(command.needs);
    const { letters, index } = first;
    const last = letters === command.letter ? first : pending.shift();
    if (last?.letters !== letters) throw new RowProblem(panelMessages.openBlock({ letters }), first);
    const count = last.index - index + 1;
    if (count > blockLimit) throw new RowProblem(panelMessages.longBlock({ limit: blockLimit }), first);
    const { rows } = await list.source.slice(index, count);
    steps.push(
      ...rows.map((row, offset) => ({
        key: list.keyOf(row),
        index: index + offset,
        letters: command.letter,
        row,
        command,
      })),
    );
  }
  return steps;
}

/** The steps as they are run: neighbours together where their command takes many rows, and otherwise one at a time. */
export function blocksOf<Row>(steps: readonly Step<Row>[]): [Step<Row>, ...Step<Row>[]][] {
  const blocks: [Step<Row>, ...Step<Row>[]][] = [];
  for (const step of steps) {
    const last = blocks.at(-1);
    if (step.command.runAll && last?.[0].command === step.command) last.push(step);
    else blocks.push([step]);
  }
  return blocks;
}
