import type { Field } from '../../claims/field.ts';
import type { KeyKind, KeyNeed } from '../../keys/kinds.ts';

/** One setting on the partner form. Its id is its path in the profile, such as `channel.host`. */
export interface SettingField extends Field {
  /** What the typed text stands for. A path is made full when the profile is saved. */
  holds?: 'number' | 'flag' | 'path' | 'key';
  /** For the name of a key-ring entry: what kind of entry will do. */
  key?: KeyNeed;
  /** Sealed apart from the profile, under its name in `secretFields`. */
  secret?: boolean;
  /** Part of a command that Claimdesk runs, which importing a profile must tell of. */
  isCommand?: boolean;
  /** What a blank stands for. It shows faintly in the empty field, and ends its help. */
  usual?: string;
  /** The form leaves it out while it is blank, unless this other field holds one of these. */
  onlyWith?: readonly [id: string, ...values: string[]];
}

export interface SettingSection {
  title: string;
  note?: string;
  fields: readonly SettingField[];
}

/** A way for files to travel, as the partner form shows it. */
export interface ChannelKind {
  name: string;
  description: string;
  sections: readonly SettingSection[];
}

export const setting = (
  id: string,
  label: string,
  width: number,
  help: string,
  more: Partial<SettingField> = {},
): SettingField => ({
  id,
  label,
  type: 'text',
  width,
  help: more.usual ? `${help} Blank means ${more.usual}.` : help,
  ...more,
});

export const required = { required: true };
export const secret = { secret: true };
export const number = { holds: 'number' } as const;
export const path = { holds: 'path' } as const;
export const choice = (choices: Record<string, string>) => ({ type: 'choice', choices }) as const;
export const flag = { ...choice({ yes: 'Yes', no: 'No' }), holds: 'flag' } as const;
export const ringKey = (kind: KeyKind) => ({ holds: 'key', key: { kind, isOwn: false } }) as const;
/** An entry that has its private part. */
export const ownKey = (kind: KeyKind) => ({ holds: 'key', key: { kind, isOwn: true } }) as const;
