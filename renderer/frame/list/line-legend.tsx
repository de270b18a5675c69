import { offered } from '../rights.ts';
import type { LineCommand } from './line-commands.ts';

interface Props<Row> {
  lineCommands: readonly LineCommand<Row>[];
  rows: readonly Row[];
}

/** The everyday letters that some row in view takes. It keeps to one line, so that the rows never move. */
export function LineLegend<Row>({ lineCommands, rows }: Props<Row>) {
  const usable = offered(lineCommands).filter(({ applies }) => rows.some((row) => applies?.(row) ?? true));
  return (
    <p className="line-legend">
      <span className="letters">
        {usable
          .filter(({ rare }) => !rare)
          .map(({ letter, label }) => (
            <span key={letter}>
              <kbd>{letter}</kbd> {label}
            </span>
          ))}
      </span>
      {usable.length > 1 && (
        <span>
          <kbd>F4</kbd> or ··· lists all
        </span>
      )}
    </p>
  );
}
