import { choice, setting } from '../../../shared/partners/channels/kind.ts';
import { fileNameParts } from '../../../shared/partners/file-name.ts';
import { type PresetId, presets } from '../../../shared/partners/presets/index.ts';
import type { Settings } from '../../../shared/partners/settings.ts';
import type { FormField, FormPage, Texts } from '../../frame/form/form.ts';

interface Override {
  /** Its name among a profile's `overrides`. */
  name: keyof Settings;
  label: string;
  width: number;
  help: string;
  choices?: Record<string, string>;
  read: (typed: string) => unknown;
}

const lowerCase = (typed: string) => typed.toLowerCase();
const words = (typed: string) => (lowerCase(typed) === 'none' ? [] : typed.split(/[\s,]+/));

/** The settings that an office is likely to change. A profile file can override all the others too. */
const fileOverrides: Override[] = [
  {
    name: 'transactions',
    label: 'Takes',
    width: 30,
    help: 'Any of 837P, 837I, 837D (claims), 270 (coverage), 276 (status), 275 (attachments) and 820 (premiums), with spaces between.',
    read: (typed) => words(typed.toUpperCase()),
  },
  {
    name: 'claimsPerFile',
    label: 'Most claims in a file',
    width: 5,
    help: 'More than this are split over several files.',
    read: Number,
  },
  {
    name: 'filePer',
    label: 'A file for each',
    width: 14,
    help: 'payer, provider, both with a space between, or none. Each type of claim always has its own file.',
    read: (typed) => words(lowerCase(typed)),
  },
  {
    name: 'setPer',
    label: 'A set for each',
    width: 8,
    help: 'A partner accepts or rejects a set of claims as a whole.',
    choices: { file: 'File', provider: 'Billing provider', claim: 'Claim' },
    read: lowerCase,
  },
  {
    name: 'fileName',
    label: 'File name',
    width: 50,
    help: `Parts in braces are filled in: ${fileNameParts.join(' ')}.`,
    read: String,
  },
  {
    name: 'zip',
    label: 'Zipped',
    width: 3,
    help: 'Whether each file goes inside a zip archive.',
    choices: { yes: 'Yes', no: 'No' },
    read: (typed) => ({ yes: true, no: false })[lowerCase(typed)] ?? typed,
  },
  {
    name: 'bannedCharacters',
    label: 'Banned characters',
    width: 14,
    help: 'Marks that the partner allows in no text, or none. Each is sent as a space.',
    read: (typed) => words(typed).join(''),
  },
  {
    name: 'corrections',
    label: 'Corrections go as',
    width: 11,
    help: 'How a claim that the payer already has is corrected.',
    choices: { replacement: 'A replacement', original: 'A new claim' },
    read: lowerCase,
  },
];

const timing = (name: Override['name'], label: string, answer: string): Override => ({
  name,
  label,
  width: 5,
  help: `Hours after delivery until ${answer} is flagged as overdue, or never if the partner does not send one.`,
  read: (typed) => (lowerCase(typed) === 'never' ? 'never' : Number(typed)),
});

export const timingOverrides = [
  timing('batchAnswerHours', 'Batch acknowledgment', 'a missing 999 or 997'),
  timing('claimAnswerHours', 'Claim acknowledgment', 'a missing 277CA'),
  timing('inquiryAnswerHours', 'Answer to an inquiry', 'a missing answer about coverage or status'),
];

const overrides = [...fileOverrides, ...timingOverrides];

function shown(value: unknown): string {
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  const typed = Array.isArray(value) ? value.join(' ') : String(value);
  return typed || 'none';
}

const idOf = ({ name }: Override) => `overrides.${name}`;

export function overrideFields(preset: PresetId, group = fileOverrides): FormField[] {
  return group.map((override) => {
    const { name, label, width, help, choices } = override;
    const usual = shown(presets[preset].settings[name]);
    return setting(idOf(override), label, width, help, { ...(choices && choice(choices)), usual });
  });
}

export const overridesPage = (preset: PresetId): FormPage => ({
  title: 'Files',
  sections: [
    {
      title: 'How files are made',
      note: 'A blank field uses the preset’s value, which it shows faintly.',
      fields: overrideFields(preset),
    },
    { title: 'Hours until an answer is overdue', fields: overrideFields(preset, timingOverrides) },
  ],
});

export const textsOfOverrides = (values: Partial<Record<Override['name'], unknown>> | null = {}): Texts =>
  Object.fromEntries(
    overrides.flatMap((override) => {
      const value = values?.[override.name];
      return value === undefined ? [] : [[idOf(override), shown(value)]];
    }),
  );

/** The form's overrides over the stored ones, so that those which it has no field for are kept. */
export function overridesOfForm(fields: Texts, stored: object | undefined): object | undefined {
  const typed = overrides.map((override) => {
    const value = fields[idOf(override)]?.trim();
    return [override.name, value ? override.read(value) : undefined] as const;
  });
  const all = Object.entries({ ...stored, ...Object.fromEntries(typed) }).filter(([, value]) => value !== undefined);
  return all.length > 0 ? Object.fromEntries(all) : undefined;
}
