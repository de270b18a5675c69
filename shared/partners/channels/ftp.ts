import { z } from 'zod';
import { filled } from '../texts.ts';
import { type ChannelKind, choice, flag, number, required, secret, setting } from './kind.ts';
import { checkMailbox, mailboxSections, remoteMailbox } from './mailbox.ts';
import { host, port, timeoutField, timeoutSeconds } from './server.ts';
import { tlsSchema, tlsSection } from './tls.ts';

export const ftpSchema = z
  .strictObject({
    type: z.literal('ftp'),
    host,
    /** Unless given, the usual one for the kind of encryption. */
    port: port.optional(),
    encryption: z.enum(['explicit', 'implicit', 'none'], 'must be explicit, implicit or none').default('explicit'),
    allowUnencrypted: z.boolean('must be yes or no').optional(),
    username: filled(255).regex(/^\P{Cc}*$/u, 'must be one line of text'),
    tls: tlsSchema,
    ...remoteMailbox,
    timeoutSeconds,
  })
  .superRefine(checkMailbox)
  .refine(({ encryption, allowUnencrypted }) => encryption !== 'none' || allowUnencrypted, {
    path: ['allowUnencrypted'],
    error:
      'must confirm that a VPN protects this connection: plain FTP shows the password and every claim to the network',
  });

export type FtpSettings = z.output<typeof ftpSchema>;

export const ftp: ChannelKind = {
  name: 'FTPS',
  description: 'FTPS server, or FTP in a VPN',
  sections: [
    {
      title: 'Server',
      fields: [
        setting('channel.host', 'Host', 60, 'The server’s name or address alone, such as ftp.example.com.', required),
        setting('channel.port', 'Port', 5, 'Blank means 21, or 990 for implicit encryption.', number),
        setting(
          'channel.encryption',
          'Encryption',
          8,
          'The partner’s guide says which, and may call explicit FTPES or AUTH TLS.',
          {
            ...choice({
              explicit: 'TLS, asked for after connecting',
              implicit: 'TLS from the start',
              none: 'Plain FTP, only inside a VPN',
            }),
            usual: 'explicit',
          },
        ),
        setting(
          'channel.allowUnencrypted',
          'A VPN protects it',
          3,
          'Plain FTP shows the password and every claim to the network. Type yes only if a VPN or a private line carries it all the way.',
          { ...flag, onlyWith: ['channel.encryption', 'none'] },
        ),
        timeoutField,
      ],
    },
    {
      title: 'Login',
      fields: [
        setting('channel.username', 'User name', 30, 'The account that the partner gave you on this server.', required),
        setting('channel.password', 'Password', 30, 'It is stored sealed and never shown again.', secret),
      ],
    },
    ...mailboxSections('server'),
    tlsSection,
  ],
};
