import { use, useEffect, useRef, useState, type ReactNode } from 'react';
import { panelMessages } from '../../shared/messages/panels.ts';
import { CommandButtons, KeyLegend, MenuBar } from './bars.tsx';
import { StatusChip, type Chip } from './chip.tsx';
import { CommandLine } from './command-line.tsx';
import { findCommand, jumpCode, matching, splitCommand, type Command } from './commands.ts';
import { showHelp, type FieldHelp, type HelpTable } from './dialogs/help.tsx';
import { pick } from './dialogs/pick-list.tsx';
import { history } from './history.ts';
import { jump, WorkstationContext } from './menu.ts';
import { switchPalette } from './palette.ts';
import { demand, offered } from './rights.ts';
import { refresh, unwind, useLayer } from './stack.ts';
import { perform, useStatus, type Action } from './status.ts';
import { useKeptFocus, useKeys } from './use-keys.ts';

/** What every kind of panel declares. */
export interface PanelBasics {
  /** The short name at the left of the title row. */
  name: string;
  title: string;
  chip?: Chip;
  /** What the panel is for, for F1. */
  help: string;
  commands?: readonly Command[];
}

interface Props extends PanelBasics {
  /** `Row 1 of 7` */
  position?: string;
  /** Sits at the right of the command line. */
  beside?: ReactNode;
  fieldHelp?: FieldHelp;
  helpTable?: HelpTable;
  /** Enter on an empty command line. */
  onEnter?: Action;
  /** F4, away from the command line. */
  onPrompt?: Action;
  /** F7 and F8. The amount is what was typed on the command line. */
  onScroll?: Action<[direction: -1 | 1, amount: string]>;
  children: ReactNode;
}

const keyAliases: Record<string, string> = { Escape: 'F12', PageUp: 'F7', PageDown: 'F8' };

export function Panel(props: Props) {
  const { name, title, chip, position, beside, commands: own = [], onEnter, onPrompt, children } = props;
  const { active, depth } = useLayer();
  const { product, menu } = use(WorkstationContext);
  const [text, setText] = useState('');
  const commandLine = useRef<HTMLInputElement>(null);
  const body = useRef<HTMLDivElement>(null);

  useEffect(() => {
    if (active) document.title = `${title} - ${product}`;
  }, [active, title, product]);

  async function leave() {
    if (depth === 0) return panelMessages.firstPanel();
    await unwind(depth);
  }

  function scroll(direction: -1 | 1, amount: string) {
    setText('');
    if (props.onScroll) return props.onScroll(direction, amount);
    const area = body.current?.querySelector('.scrolls');
    area?.scrollBy({ top: direction * (/^m/i.test(amount) ? area.scrollHeight : area.clientHeight * 0.9) });
  }

  async function prompt() {
    if (onPrompt && body.current?.contains(document.activeElement)) return onPrompt();
    const choices = commands.map((command) => ({ code: command.name, text: command.label, value: command }));
    const command = await pick('Commands', choices);
    if (!command?.operands) return command?.run('');
    setText(`${command.name} `);
    commandLine.current?.focus();
  }

  function retrieve() {
    setText(history.older());
    commandLine.current?.focus();
  }

  const message = useStatus((status) => status.message);
  const help = () => showHelp({ ...props, commands, message });
  const commands: Command[] = [
    ...offered(own),
    { key: 'F1', name: 'HELP', label: 'Help', run: help },
    { key: 'F2', name: 'CURSOR', label: 'Command', run: () => commandLine.current?.focus() },
    { key: 'F3', name: 'END', label: 'End', run: leave },
    { key: 'F4', name: 'PROMPT', label: 'Pick list', run: prompt },
    { key: 'F5', name: 'REFRESH', label: 'Refresh', run: refresh },
    { key: 'F7', name: 'UP', label: 'Up', run: (amount) => scroll(-1, amount) },
    { key: 'F8', name: 'DOWN', label: 'Down', run: (amount) => scroll(1, amount) },
    { key: 'F9', name: 'RETRIEVE', label: 'Retrieve', run: retrieve },
    { key: 'F12', name: 'CANCEL', label: 'Cancel', run: leave },
    { name: 'PALETTE', label: 'Switch between the dark and the light palette', look: 'typed', run: switchPalette },
  ];

  const run = (command: Command) => perform(() => command.run(command.key ? text.trim() : ''));

  function enter() {
    const [word, operands] = splitCommand(text);
    if (word === '') return onEnter?.();
    const code = jumpCode(text);
    // A panel's own commands win a shared prefix, so that UP does not get in the way of UPDATE's U.
    const candidates = matching(own, word, (command) => command.name).length > 0 ? own : commands;
    const command = code === undefined ? findCommand(candidates, word) : undefined;
    if (command?.run !== retrieve) history.remember(text.trim());
    setText('');
    demand(command?.needs);
    return command ? command.run(operands) : jump(menu, code ?? '');
  }

  const noteFocus = useKeptFocus(active, commandLine);
  useKeys(active, commandLine, (pressed) => {
    const command = commands.find(({ key }) => key === (keyAliases[pressed] ?? pressed));
    if (command) run(command);
    return command !== undefined;
  });

  return (
    <>
      <MenuBar />
      <main className="panel" onFocus={noteFocus}>
        <div className="title-row">
          <span className="panel-name">{name}</span>
          <h1>{title}</h1>
          {chip && <StatusChip {...chip} />}
          <span className="position">{position}</span>
        </div>
        <CommandLine
          ref={commandLine}
          text={text}
          onChange={setText}
          onEnter={() => perform(enter)}
          onLeave={() => body.current?.querySelector<HTMLElement>('[data-landing], .scrolls button')?.focus()}
        >
          {beside}
        </CommandLine>
        <CommandButtons commands={offered(own)} onRun={run} />
        <div className="panel-body" ref={body}>
          {children}
        </div>
      </main>
      <KeyLegend commands={commands} onRun={run} />
    </>
  );
}
