import { z } from 'zod';
import { filled } from '../texts.ts';
import {
  type ChannelKind,
  choice,
  flag,
  number,
  ownKey,
  ringKey,
  secret,
  setting,
  type SettingSection,
} from './kind.ts';
import { keyName, tlsSchema, tlsSection } from './tls.ts';

const digestChoices = { 'sha-256': 'SHA-256', 'sha-384': 'SHA-384', 'sha-512': 'SHA-512', 'sha-1': 'SHA-1 (old)' };
const cipherChoices = { 'aes-256': 'AES-256', 'aes-192': 'AES-192', 'aes-128': 'AES-128', '3des': 'Triple DES (old)' };
const receiptChoices = { signed: 'Signed by the partner', unsigned: 'Not signed' };

export type DigestName = keyof typeof digestChoices;
export type CipherName = keyof typeof cipherChoices;

function oneOf<Name extends string>(choices: Record<Name, string>) {
  const names = Object.keys(choices) as Name[];
  return z.enum(names, `must be one of ${names.join(', ')}`);
}

const as2Name = filled(128).regex(/^[ -~]*$/, 'may hold only plain letters, digits, spaces and marks');

const webAddress = filled(2000)
  .regex(/^https?:\/\/[^/@]+(\/[!-~]*)?$/i, 'must begin with https:// or http://, and hold no login or spaces')
  .refine((text) => URL.canParse(text), 'is not a web address');

const endpoint = z.strictObject({
  url: webAddress,
  ourId: as2Name,
  partnerId: as2Name,
  /** Certificates go by their names in the key ring. */
  ourCertificate: keyName,
  partnerCertificate: keyName,
  /** For a partner that signs with another certificate than the one that we encrypt to. */
  partnerSigningCertificate: keyName.optional(),
  /** Where the partner reaches our listener. Without it, the receipt comes back on the same connection. */
  receiptUrl: webAddress.optional(),
});

export const as2Schema = z
  .strictObject({
    type: z.literal('as2'),
    test: endpoint.optional(),
    production: endpoint.optional(),
    digest: oneOf(digestChoices).default('sha-256'),
    cipher: oneOf(cipherChoices).default('aes-256'),
    compress: z.boolean('must be true or false').default(false),
    receipt: oneOf(receiptChoices).default('signed'),
    username: filled(255)
      .regex(/^[^:]*$/, 'may not hold a colon')
      .optional(),
    tls: tlsSchema,
    timeoutSeconds: z.int().min(1).max(600).default(120),
  })
  .refine(({ test, production }) => test ?? production, { path: ['test', 'url'], error: 'is missing' });

export type As2Settings = z.output<typeof as2Schema>;
export type As2Endpoint = z.output<typeof endpoint>;

function endpointSection(mode: 'test' | 'production', title: string): SettingSection {
  const field = (name: keyof As2Endpoint, label: string, width: number, help: string, more = {}) =>
    setting(`channel.${mode}.${name}`, label, width, help, more);
  return {
    title,
    note: `Needed in ${mode} mode: the address, both names and both certificates.`,
    fields: [
      field('url', `${title} address`, 60, 'The partner’s AS2 gateway, such as https://as2.example.com/in.'),
      field('ourId', 'Our AS2 name', 30, 'What the partner’s gateway calls you (AS2-From). Capitals matter.'),
      field('partnerId', 'Their AS2 name', 30, 'What their gateway calls itself (AS2-To). Capitals matter.'),
      field(
        'ourCertificate',
        'Our certificate',
        30,
        'Signs what you send, and opens what they send. Make it in the key ring (6.2), and give the partner its public part.',
        ownKey('x509'),
      ),
      field(
        'partnerCertificate',
        'Their certificate',
        30,
        'The certificate that the partner gave you, as imported to the key ring (6.2). Files are encrypted to it.',
        ringKey('x509'),
      ),
      field(
        'partnerSigningCertificate',
        'They sign with',
        30,
        'Only when the partner gave you a second certificate, for its signatures.',
        ringKey('x509'),
      ),
      field(
        'receiptUrl',
        'Our listener’s address',
        60,
        'For asynchronous receipts: the address at which the partner reaches your AS2 listener, which must be on. Blank asks for the receipt at once.',
      ),
    ],
  };
}

export const as2: ChannelKind = {
  name: 'AS2',
  description: 'AS2 gateway',
  sections: [
    endpointSection('test', 'Test'),
    endpointSection('production', 'Production'),
    {
      title: 'Agreement',
      fields: [
        setting('channel.digest', 'Sign with', 8, 'As agreed with the partner.', {
          ...choice(digestChoices),
          usual: 'SHA-256',
        }),
        setting('channel.cipher', 'Encrypt with', 8, 'As agreed with the partner.', {
          ...choice(cipherChoices),
          usual: 'AES-256',
        }),
        setting('channel.compress', 'Compress', 3, 'Whether files are compressed inside the message.', {
          ...flag,
          usual: 'no',
        }),
        setting(
          'channel.receipt',
          'Receipt',
          8,
          'Only a signed receipt (MDN) is proof that the partner had the file.',
          { ...choice(receiptChoices), usual: 'signed' },
        ),
        setting('channel.timeoutSeconds', 'Seconds to wait', 3, 'How long the gateway may take to answer: 1 to 600.', {
          ...number,
          usual: '120',
        }),
      ],
    },
    {
      title: 'Login',
      fields: [
        setting('channel.username', 'User name', 30, 'Only when the gateway asks for an HTTP login as well.'),
        setting('channel.password', 'Password', 30, 'It is stored sealed and never shown again.', secret),
      ],
    },
    tlsSection,
  ],
};
