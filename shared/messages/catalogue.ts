export type Severity = 'error' | 'warning' | 'info';

/** Four letters for the area, a number, and a letter for the severity. */
export type MessageId = `${string}${'E' | 'W' | 'I'}`;

export interface MessageDefinition {
  id: MessageId;
  /** What happened, in one sentence. `{name}` marks a value. */
  short: string;
  /** Why it happens, for the help panel. Takes no values. */
  cause: string;
  /** What to do next. `{name}` marks a value. */
  remedy: string;
  /** What the panels say in place of a remedy that names a command or its flags. Takes no values. */
  panelRemedy?: string;
}

export interface Message {
  id: string;
  severity: Severity;
  short: string;
  /** The short text followed by the next step. */
  message: string;
}

type Placeholders<Text> = Text extends `${string}{${infer Name}}${infer Rest}` ? Name | Placeholders<Rest> : never;
type Arguments<Name extends string> = [Name] extends [never] ? [] : [values: Record<Name, string | number>];
type MessageMaker<Definition extends MessageDefinition> = ((
  ...values: Arguments<Placeholders<Definition['short'] | Definition['remedy']>>
) => Message) & { definition: MessageDefinition };

const severities: Record<string, Severity> = { E: 'error', W: 'warning', I: 'info' };

function makerOf(definition: MessageDefinition) {
  const make = (values: Record<string, string | number> = {}): Message => {
    const fill = (text: string) => text.replace(/\{(\w+)\}/g, (_, name: string) => String(values[name]));
    const short = fill(definition.short);
    const severity = severities[definition.id.slice(-1)] ?? 'error';
    return { id: definition.id, severity, short, message: `${short} ${fill(definition.remedy)}` };
  };
  return Object.assign(make, { definition });
}

/** Turns definitions into functions whose arguments are checked against the `{placeholders}` in their texts. */
export function catalogue<const Definitions extends Record<string, MessageDefinition>>(definitions: Definitions) {
  const makers = Object.entries(definitions).map(([name, definition]) => [name, makerOf(definition)]);
  return Object.fromEntries(makers) as { [Name in keyof Definitions]: MessageMaker<Definitions[Name]> };
}
