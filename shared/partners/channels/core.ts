import { z } from 'zod';
import { filled } from '../texts.ts';
import { type ChannelKind, choice, number, required, secret, setting, type SettingSection } from './kind.ts';
import { timeoutSeconds } from './server.ts';
import { tlsSchema, tlsSection } from './tls.ts';

function isSecureAddress(text: string): boolean {
  const url = URL.parse(text);
  return url?.protocol === 'https:' && !url.username && !url.password;
}

const plainText = (max: number) =>
  filled(max).regex(/^\P{C}*$/u, 'may not hold line breaks or other hidden characters');

/** A CAQH CORE service, as the `realTime` part of a profile whose files go some other way. */
export const realTimeSchema = z.strictObject({
  url: filled(2048).refine(isSecureAddress, 'must be a whole address that begins with https://, with no login in it'),
  envelope: z.enum(['soap', 'multipart'], 'must be soap or multipart').default('soap'),
  senderId: plainText(50),
  receiverId: plainText(50),
  username: plainText(50).optional(),
  tls: tlsSchema,
  timeoutSeconds: timeoutSeconds.unwrap().default(60),
});

export const coreSchema = realTimeSchema.extend({ type: z.literal('core') });

export type CoreSettings = z.output<typeof coreSchema> & {
  /** Set beside another channel, whose password must never go to this server. */
  secret?: 'realTimePassword';
};

const sections: SettingSection[] = [
  {
    title: 'Real-time service',
    fields: [
      setting('channel.url', 'Address', 60, 'The https:// address of the partner’s CAQH CORE service.', required),
      setting('channel.envelope', 'Envelope', 9, 'The one that this address takes, by the partner’s companion guide.', {
        ...choice({ soap: 'SOAP 1.2', multipart: 'MIME multipart' }),
        usual: 'SOAP',
      }),
      setting('channel.senderId', 'Sender id', 30, 'The guide’s SenderID. It is often your submitter id.', required),
      setting('channel.receiverId', 'Receiver id', 30, 'The guide’s ReceiverID, which names the partner.', required),
      setting('channel.username', 'User name', 30, 'Leave it blank for a login by certificate alone.'),
      setting('channel.password', 'Password', 30, 'It is stored sealed and never shown again.', secret),
      setting('channel.timeoutSeconds', 'Seconds to wait', 3, 'For each answer: 1 to 600.', { ...number, usual: '60' }),
    ],
  },
  tlsSection,
];

export const core: ChannelKind = {
  name: 'Real time',
  description: 'Coverage and status questions only, answered at once (CAQH CORE)',
  sections,
};

/** The same settings beside another channel, where all may be left blank. */
export const realTimeSections: SettingSection[] = sections.map((section) => ({
  note: 'Fill this in to have coverage and status questions answered while you wait. Claims still go as Connection says.',
  ...section,
  fields: section.fields.map((field) => ({
    ...field,
    id: field.id.replace(/^channel/, 'realTime'),
    required: false,
  })),
}));
