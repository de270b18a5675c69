import { use, type MouseEvent } from 'react';
import { StatusChip } from './chip.tsx';
import type { Command } from './commands.ts';
import { jump, WorkstationContext } from './menu.ts';
import { offered } from './rights.ts';
import { perform } from './status.ts';

interface Props {
  commands: readonly Command[];
  onRun: (command: Command) => void;
}

/** A button that acts on the field under the cursor must not take the cursor away. */
export const keepFocus = (event: MouseEvent) => event.preventDefault();

export function MenuBar() {
  const { product, menu, badge, person } = use(WorkstationContext);
  const options = offered(menu).filter(({ code }) => !code.includes('.'));
  return (
    <header className="menu-bar">
      <span className="product">{product}</span>
      {options.length > 0 && (
        <nav aria-label="Go to">
          {[{ code: '', label: 'Home' }, ...options].map(({ code, label }) => (
            <button key={code} type="button" onClick={() => perform(() => jump(menu, code))}>
              <kbd aria-hidden>={code}</kbd>
              {label}
            </button>
          ))}
        </nav>
      )}
      <div className="standing">
        {person && (
          <button type="button" aria-label={`Signed in as ${person.name}`} onClick={() => perform(person.open)}>
            {person.name}
          </button>
        )}
        {badge && <StatusChip {...badge} />}
      </div>
    </header>
  );
}

/** Marks the word to type, or adds it when the label does not hold it. */
function CommandLabel({ name, label }: Command) {
  const [before, word, after] = label.split(new RegExp(`\\b(${name})\\b`, 'i'));
  return (
    <>
      {before}
      {word ? <u>{word}</u> : <kbd aria-hidden>{name}</kbd>}
      {after}
    </>
  );
}

export function CommandButtons({ commands, onRun }: Props) {
  const shown = commands.filter(({ key, look }) => !key && look !== 'typed');
  if (shown.length === 0) return null;
  return (
    <div className="command-buttons" role="group" aria-label="Commands">
      {shown.map((command) => (
        <button
          key={command.name}
          type="button"
          className={command.look}
          title={`Command: ${command.name}`}
          onClick={() => onRun(command)}
        >
          <CommandLabel {...command} />
        </button>
      ))}
    </div>
  );
}

export function KeyLegend({ commands, onRun }: Props) {
  return (
    <footer className="legend">
      {commands
        .filter(({ key }) => key)
        .sort((one, other) => Number(one.key?.slice(1)) - Number(other.key?.slice(1)))
        .map((command) => (
          <button key={command.name} type="button" onMouseDown={keepFocus} onClick={() => onRun(command)}>
            <kbd>{command.key}</kbd> {command.label}
          </button>
        ))}
    </footer>
  );
}
