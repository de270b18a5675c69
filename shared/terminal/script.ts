/** The language of a terminal dialog. `docs/channels.md` describes it. */

export const sectionNames = ['login', 'send', 'message', 'collect', 'logoff', 'errors'] as const;
export type SectionName = (typeof sectionNames)[number];

/** The settings and secrets that a `send` may name in braces. */
export const valueNames = [
  'account',
  'username',
  'password',
  'mailboxAccount',
  'mailboxUser',
  'mailboxPassword',
] as const;
export type ValueName = (typeof valueNames)[number];
export const placeholder = /\{(\w+)\}/g;

/** Try again later, give the file up, or stop logging in. */
export type Verdict = 'retry' | 'refuse' | 'deny';

export type Cue = { text: string } | 'zmodem' | 'silence';

export interface Branch {
  cue: Cue;
  label: string | undefined;
}

export type Action =
  | { verb: 'send' | 'type'; text: string }
  | { verb: Verdict; text: string }
  | { verb: 'expect'; branches: Branch[] }
  | { verb: 'goto'; label: string }
  | { verb: 'timeout' | 'pause'; seconds: number }
  | { verb: 'upload'; awaitsCommit: boolean }
  | { verb: 'download' | 'commit' | 'delivered' | 'end' };

export type Step = Action & { line: number };

export interface Section {
  steps: Step[];
  /** The index of the step that follows each label. */
  labels: Map<string, number>;
}

export type Script = Partial<Record<SectionName, Section>>;

export interface ScriptFault {
  line: number;
  fault: string;
}
