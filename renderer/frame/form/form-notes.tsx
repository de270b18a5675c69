import type { ReactNode } from 'react';
import type { Finding } from '../../../shared/messages/finding.ts';
import { counted } from '../../../shared/values/words.ts';
import { MessageText, severityTones } from '../message-line.tsx';
import { labelOf, type FormField, type Home, type Layout } from './form.ts';
import type { PlacedFinding } from './use-findings.ts';

interface Props {
  layout: Layout;
  field: FormField | undefined;
  /** A cell of the table has no room for its fault beside it. */
  cellFault: Finding | undefined;
  findings: readonly PlacedFinding[];
  onGo: (home: Home) => void;
  children: ReactNode;
}

/** Beside the fields: what the current one is for, and everything that is wrong. */
export function FormNotes({ layout, field, cellFault, findings, onGo, children }: Props) {
  return (
    <div className="form-notes">
      <section className="field-help">
        <h2>{field?.label ?? 'Filling in'}</h2>
        {cellFault && <p className={`notice ${severityTones[cellFault.severity]}`}>{cellFault.message}</p>}
        <p>{field?.help}</p>
        <p className="hint">
          {(field?.choices ?? field?.lookUp) ? 'F4 lists the choices. ' : ''}Tab moves on; Enter{' '}
          {field?.starters ? 'starts a new line' : 'finishes, or goes to the next error'}.
          {field?.required && ' * is required.'}
        </p>
        {children}
      </section>
      {findings.length > 0 && (
        <section className="problems">
          <h2>{counted(findings.length, 'problem')}</h2>
          <ul aria-label="Problems">
            {findings.map(({ finding, home }, index) => (
              <li key={index}>
                <button
                  type="button"
                  className={`notice ${severityTones[finding.severity]}`}
                  onClick={() => home && onGo(home)}
                >
                  <span className="place">
                    {finding.severity === 'error' ? 'Error' : 'Warning'}
                    {home && ` · ${labelOf(layout, home)}`}
                  </span>
                  <MessageText message={finding} />
                </button>
              </li>
            ))}
          </ul>
        </section>
      )}
    </div>
  );
}
