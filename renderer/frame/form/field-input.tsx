import { createContext, use, useId, type ComponentProps } from 'react';
import { isError, type Finding } from '../../../shared/messages/finding.ts';
import { keepFocus } from '../bars.tsx';
import { severityTones } from '../message-line.tsx';
import { labelOf, spotKey, type Filler, type FormField, type FormSection, type Layout, type Spot } from './form.ts';
import { LinesInput } from './lines-input.tsx';
import { TypeAhead } from './type-ahead.tsx';

interface FormControls {
  layout: Layout;
  textAt: (spot: Spot) => string;
  findingsAt: (spot: Spot) => readonly Finding[];
  change: (spot: Spot, text: string) => void;
  enter: (spot: Spot) => void;
  leave: (spot: Spot) => void;
  prompt: (spot: Spot) => void;
  fill: (spot: Spot, filler: Filler) => void;
}

export const FormContext = createContext<FormControls | undefined>(undefined);

function useForm() {
  const form = use(FormContext);
  if (!form) throw new Error('A field needs a form around it');
  return form;
}

/** In characters. A cell of the table shares its row. */
const widest = { field: 42, cell: 30 };

interface Props {
  field: FormField;
  line?: number;
  id?: string;
  describedBy?: string;
}

export function FieldInput({ field, line, id, describedBy }: Props) {
  const form = useForm();
  const spot = { field: field.id, line };
  const label = labelOf(form.layout, { field, spot });
  const common = {
    id,
    'data-spot': spotKey(spot),
    'data-landing': true,
    'aria-label': line ? label : undefined,
    'aria-required': field.required,
    'aria-invalid': form.findingsAt(spot).some(isError),
    'aria-describedby': describedBy,
    placeholder: field.type === 'date' ? 'MM/DD/YYYY' : field.usual,
    autoComplete: field.secret ? 'new-password' : 'off',
    spellCheck: false,
    readOnly: field.readOnly,
    tabIndex: field.readOnly ? -1 : undefined,
    value: form.textAt(spot),
    onFocus: () => form.enter(spot),
    onBlur: () => form.leave(spot),
  };
  if (field.starters) {
    return <LinesInput area={common} starters={field.starters} change={(text) => form.change(spot, text)} />;
  }
  // A code's box grows to show a word typed in its place, such as spouse.
  const width = field.choices && id ? Math.max(field.width, common.value.length) : field.width;
  const input: ComponentProps<'input'> = {
    ...common,
    type: field.secret ? 'password' : 'text',
    className: field.type,
    style: { width: `${Math.min(width, id ? widest.field : widest.cell) + 2}ch` },
    onChange: (event) => form.change(spot, event.target.value),
  };
  return (
    <span className="field-input">
      {field.lookUp ? (
        <TypeAhead input={input} lookUp={field.lookUp} onChoose={(filler) => form.fill(spot, filler)} />
      ) : (
        <input {...input} />
      )}
      {(field.choices ?? field.lookUp) && !field.readOnly && (
        <button
          type="button"
          className="pick"
          tabIndex={-1}
          aria-label={`Pick ${label}`}
          onMouseDown={keepFocus}
          onClick={() => form.prompt(spot)}
        />
      )}
    </span>
  );
}

function FieldRow({ field, line }: Pick<Props, 'field' | 'line'>) {
  const form = useForm();
  const id = useId();
  const [finding] = form.findingsAt({ field: field.id, line });
  const typed = form.textAt({ field: field.id, line }).trim().toUpperCase();
  const meaning = Object.entries(field.choices ?? {}).find(([code]) => code.toUpperCase() === typed)?.[1];
  return (
    <div className="field">
      <span className="box" title={field.box && `Box ${field.box} of the paper form`}>
        {field.box}
      </span>
      <span className={field.required ? 'leader required' : 'leader'}>
        <label htmlFor={id}>{field.label}</label>
      </span>
      <span className="entry">
        <FieldInput field={field} line={line} id={id} describedBy={`${id}-note`} />
        <span id={`${id}-note`} className={`field-note ${finding ? severityTones[finding.severity] : ''}`}>
          {finding?.short ?? (meaning?.toUpperCase() === typed ? undefined : meaning)}
        </span>
      </span>
    </div>
  );
}

export const FormSections = ({ sections = [], line }: { sections?: readonly FormSection[]; line?: number }) => (
  <div className="form-sections">
    {sections.map(({ title, note, fields }) => (
      <fieldset key={title}>
        <legend>{title}</legend>
        {note && <p className="hint">{note}</p>}
        {fields.map((field) => (
          <FieldRow key={field.id} field={field} line={line} />
        ))}
      </fieldset>
    ))}
  </div>
);
