import { realTimeSections } from '../../../shared/partners/channels/core.ts';
import { channelKindOf, channelKinds } from '../../../shared/partners/channels/index.ts';
import type { SettingField, SettingSection } from '../../../shared/partners/channels/kind.ts';
import { choice, required, setting } from '../../../shared/partners/channels/kind.ts';
import { describeGuide } from '../../../shared/partners/confirmation.ts';
import { openpgpSections } from '../../../shared/partners/openpgp.ts';
import { type PresetId, presetIds, presets } from '../../../shared/partners/presets/index.ts';
import { secretFields } from '../../../shared/partners/profile.ts';
import { sendingSection } from '../../../shared/partners/sending.ts';
import { fieldsIn, type FormPage, type Texts } from '../../frame/form/form.ts';
import { withKeyLookUp } from '../keys/look-up.ts';
import { overridesPage } from './overrides.ts';

const qualifiers = choice({
  ZZ: 'Agreed between the two of you',
  '01': 'D-U-N-S number',
  '14': 'D-U-N-S number with suffix',
  '20': 'Health Industry Number',
  '27': 'Medicare carrier id',
  '28': 'Medicare intermediary id',
  '29': 'Medicare provider or supplier id',
  '30': 'Federal tax id',
  '33': 'NAIC company code',
});

const envelopeFields = (party: string, title: string) => [
  setting(`${party}.qualifier`, `${title} id kind`, 2, 'Only when the partner’s guide names one (ISA05, ISA07).', {
    ...qualifiers,
    usual: 'ZZ',
  }),
  setting(
    `${party}.applicationId`,
    `${title} application id`,
    15,
    'Only when the partner’s guide gives a second id for the group (GS02, GS03).',
  ),
];

const presetField = setting(
  'preset',
  'Preset',
  17,
  'A preset fills in the partner’s own ids, file names and rules. Choose generic for any other partner.',
  { ...required, ...choice(Object.fromEntries(presetIds.map((id) => [id, presets[id].name]))) },
);

const filePassword = setting(
  'submitter.password',
  'File password',
  10,
  'This partner wants a password inside each file. It is stored sealed, and put in only as the file is sent.',
  { secret: true },
);

const identityPage = (isNew: boolean, preset: PresetId): FormPage => ({
  title: 'Partner and ids',
  sections: [
    {
      title: 'Partner',
      note: preset === 'generic' ? undefined : `Guide: ${describeGuide(preset)}. ${presets[preset].note}`,
      fields: [
        presetField,
        {
          ...setting(
            'id',
            'Partner id',
            16,
            'Your own short name for this partner, such as ACME. It cannot be changed later.',
            required,
          ),
          readOnly: !isNew,
        },
        setting('name', 'Partner name', 60, 'The clearinghouse or payer, as you want it shown.', required),
        setting(
          'mode',
          'Mode',
          10,
          'Files are marked as tests until you choose production. Most partners want to see a test first.',
          {
            ...required,
            ...choice({ test: 'Files are marked as tests', production: 'Claims are real' }),
          },
        ),
      ],
    },
    {
      title: 'Receiver: how they name themselves',
      note: preset === 'generic' ? undefined : 'Leave these blank to use the preset’s.',
      fields: [
        setting('receiver.id', 'Receiver id', 15, 'The id that the partner’s guide tells you to address files to.', {
          required: preset === 'generic',
        }),
        setting(
          'receiver.name',
          'Receiver name',
          60,
          'The name that the partner wants in files. Blank means the preset’s, or else the partner name above.',
        ),
        ...envelopeFields('receiver', 'Receiver'),
      ],
    },
    {
      title: 'Submitter: how they know you',
      fields: [
        setting(
          'submitter.id',
          'Submitter id',
          15,
          'The id that the partner gave your office when you enrolled.',
          required,
        ),
        setting('submitter.name', 'Submitter name', 60, 'Your office’s name, as the partner has it.', required),
        setting('submitter.contact', 'Contact', 60, 'Whom the partner should ask for when a file has a problem.'),
        setting('submitter.phone', 'Phone', 14, 'The contact’s number: ten digits, area code first.', required),
        ...envelopeFields('submitter', 'Submitter'),
        ...(presets[preset].settings.hasEnvelopePassword ? [filePassword] : []),
      ],
    },
  ],
});

const passwordExpiryField = setting(
  'passwordExpires',
  'Password expires',
  10,
  'The day on which the partner ends this password. A rule in Automation (0.5) warns before it.',
  { type: 'date' },
);

export const sendsFiles = (route: string) => route !== 'core' && route !== 'practice';

const secretsNote = 'A password or passphrase is stored. Leave its field blank to keep it.';

export const routeOf = (fields: Texts) => (fields['channel.type'] ?? '').trim().toLowerCase();

export const presetOf = (fields: Texts): PresetId =>
  presetIds.find((id) => id === fields.preset?.trim().toLowerCase()) ?? 'generic';

/** A field that has been typed in stays, even once emptied, so that nothing unseen is saved. */
function isAskedFor({ id, onlyWith }: SettingField, texts: Texts): boolean {
  if (!onlyWith || id in texts) return true;
  const [other, ...values] = onlyWith;
  return values.includes(texts[other]?.trim().toLowerCase() ?? '');
}

export function partnerPages(
  fields: Texts,
  { isNew, hasSecrets }: { isNew: boolean; hasSecrets: boolean },
): FormPage[] {
  const route = routeOf(fields);
  const routes = Object.entries(channelKinds).filter(([type]) => type !== 'practice' || type === route);
  const routeField = setting(
    'channel.type',
    'Route',
    8,
    'How files travel. The partner’s guide says which it offers.',
    {
      ...required,
      ...choice(Object.fromEntries(routes.map(([type, { description }]) => [type, description]))),
    },
  );
  const shown = (sections: readonly SettingSection[] = []) =>
    sections
      .map(({ title, note, fields: settings }) => ({
        title,
        note: hasSecrets && settings.some(({ secret }) => secret) ? secretsNote : note,
        fields: settings.filter((field) => isAskedFor(field, fields)).map(withKeyLookUp),
      }))
      .filter((section) => section.fields.length > 0);
  const connection = shown(channelKindOf(route)?.sections);
  const hasPassword = fieldsIn(connection).some(({ id }) => id === secretFields.password);
  const reminder = hasPassword ? [{ title: 'Reminder', fields: [passwordExpiryField] }] : [];
  const besides = [
    { title: 'Real time', sections: shown(realTimeSections) },
    { title: 'OpenPGP', sections: shown(openpgpSections) },
  ];
  return [
    identityPage(isNew, presetOf(fields)),
    { title: 'Connection', sections: [{ title: 'Route', fields: [routeField] }, ...connection, ...reminder] },
    overridesPage(presetOf(fields)),
    { title: 'Sending', sections: [sendingSection] },
    ...(sendsFiles(route) ? besides : []),
  ];
}
