import { useRef, useState } from 'react';
import { panelMessages } from '../../../shared/messages/panels.ts';
import { Problem } from '../../../shared/messages/problem.ts';
import { confirm } from '../dialogs/confirm.tsx';
import { pick } from '../dialogs/pick-list.tsx';
import { demand, offered } from '../rights.ts';
import { topKey } from '../stack.ts';
import type { Outcome } from '../status.ts';
import { blocksOf, RowProblem, stepsOf, type LineCommand, type Mark, type RowKey, type Step } from './line-commands.ts';
import type { RowSource } from './source.ts';

interface Options<Row> {
  source: RowSource<Row>;
  keyOf: (row: Row) => RowKey;
  nameOf: (row: Row) => string;
  lineCommands: readonly LineCommand<Row>[];
  moveCursor: (index: number) => void;
}

const applies = <Row>({ command, row }: Step<Row>) => command.applies?.(row) ?? true;

async function agreed<Row>(command: LineCommand<Row>, steps: Step<Row>[]) {
  const question = command.confirm?.(steps.map(({ row }) => row));
  return !question || confirm(question);
}

/** The letters typed beside rows, kept by record, and the running of them. */
export function useLineCommands<Row>(options: Options<Row>) {
  const { keyOf, nameOf, lineCommands, moveCursor } = options;
  const [marks, setMarks] = useState<readonly Mark[]>([]);
  const running = useRef(false);
  const unmark = (...keys: RowKey[]) => setMarks((all) => all.filter(({ key }) => !keys.includes(key)));

  function mark(row: Row, index: number, typed: string) {
    const [key, letters] = [keyOf(row), typed.trim().toUpperCase()];
    unmark(key);
    if (letters) setMarks((all) => [...all, { key, index, letters }]);
  }

  async function runOne(steps: Step<Row>[], step: Step<Row>): Promise<Outcome | 'declined'> {
    const { command, row } = step;
    const position = steps.indexOf(step);
    if (command.applies?.(row) === false) {
      throw new Problem(panelMessages.doesNotApply({ action: command.label, row: nameOf(row) }));
    }
    const isFirstOfRun = steps[position - 1]?.command !== command;
    const end = steps.findIndex((later, index) => index > position && !(later.command === command && applies(later)));
    if (isFirstOfRun && !(await agreed(command, steps.slice(position, end < 0 ? undefined : end)))) return 'declined';
    return command.run(row);
  }

  async function runBlock(block: Step<Row>[], { command }: Step<Row>): Promise<Outcome | 'declined'> {
    const fitting = block.filter(applies);
    if (fitting.length > 0 && !(await agreed(command, fitting))) return 'declined';
    return command.runAll?.(block.map(({ row }) => row));
  }

  /** Stops at a failure or at a step that opens a panel. The letters of the rest stay typed, for the next Enter. */
  async function runSteps(steps: Step<Row>[]): Promise<Outcome> {
    const panel = topKey();
    const blocks = blocksOf(steps);
    let outcome: Outcome = undefined;
    for (const block of blocks) {
      const [step] = block;
      const result = await (block.length > 1 ? runBlock(block, step) : runOne(steps, step)).catch((error: unknown) => {
        throw error instanceof Problem ? new RowProblem(error.finding, step) : error;
      });
      if (result === 'declined') {
        setMarks([]);
        return;
      }
      // A later success must not hide that rows were skipped.
      if (!outcome || outcome.severity === 'info') outcome = result;
      unmark(...block.map(({ key }) => key));
      if (topKey() !== panel) return outcome;
    }
    return blocks.length > 1 && (!outcome || outcome.severity === 'info')
      ? panelMessages.linesDone({ count: steps.length })
      : outcome;
  }

  async function once(work: () => Promise<Outcome>): Promise<Outcome> {
    if (running.current) return panelMessages.stillWorking();
    running.current = true;
    try {
      return await work();
    } catch (error) {
      if (error instanceof RowProblem) {
        if (error.gone) unmark(error.mark.key);
        else moveCursor(error.mark.index);
      }
      throw error;
    } finally {
      running.current = false;
    }
  }

  const runTyped = () =>
    once(async () => {
      const steps = await stepsOf(options, marks);
      setMarks(steps);
      return runSteps(steps);
    });

  /** A role that may do nothing with the row is told why. */
  function choicesFor(row: Row) {
    const fitting = lineCommands.filter((command) => command.applies?.(row) ?? true);
    if (offered(fitting).length === 0) demand(fitting[0]?.needs);
    return offered(fitting);
  }

  const runOn = (row: Row, index: number, command: LineCommand<Row> | undefined) =>
    command && once(() => runSteps([{ key: keyOf(row), index, letters: command.letter, row, command }]));

  return {
    hasMarks: marks.length > 0,
    lettersOf: (row: Row) => marks.find(({ key }) => key === keyOf(row))?.letters ?? '',
    mark,
    clear: () => setMarks([]),
    runTyped,
    /** The first line command that applies is what Enter or a click does. */
    open: (row: Row, index: number) => runOn(row, index, choicesFor(row)[0]),
    async menu(row: Row, index: number) {
      const choices = choicesFor(row).map((command) => ({ code: command.letter, text: command.label, value: command }));
      return runOn(row, index, await pick(`Actions for ${nameOf(row)}`, choices));
    },
  };
}

export type LineCommandControls<Row> = ReturnType<typeof useLineCommands<Row>>;
