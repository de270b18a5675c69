import { z } from 'zod';
import { filled } from '../texts.ts';
import { type ChannelKind, flag, number, ownKey, path, required, secret, setting } from './kind.ts';
import { checkMailbox, mailboxSections, remoteMailbox } from './mailbox.ts';
import { host, port, timeoutField, timeoutSeconds } from './server.ts';
import { keyName } from './tls.ts';

export const sftpSchema = z
  .strictObject({
    type: z.literal('sftp'),
    host,
    port: port.default(22),
    username: filled(255),
    loginKey: keyName.optional(),
    privateKeyFile: filled(4096).optional(),
    /** The pinned fingerprint. Nothing is sent to a host, not even a password, until there is one. */
    hostKey: z
      .string()
      .trim()
      .regex(/^SHA256:\S+$/, 'must begin with SHA256:, as ssh-keygen prints it')
      .optional(),
    legacyAlgorithms: z.boolean('must be yes or no').optional(),
    ...remoteMailbox,
    timeoutSeconds,
  })
  .superRefine(checkMailbox)
  .refine(({ loginKey, privateKeyFile }) => !(loginKey && privateKeyFile), {
    path: ['privateKeyFile'],
    error: 'must be blank when a login key is named',
  });

export type SftpSettings = z.output<typeof sftpSchema>;

export const sftp: ChannelKind = {
  name: 'SFTP',
  description: 'SFTP server',
  sections: [
    {
      title: 'Server',
      fields: [
        setting('channel.host', 'Host', 60, 'The server’s name or address alone, such as sftp.example.com.', required),
        setting('channel.port', 'Port', 5, 'The one that the partner’s guide gives.', { ...number, usual: '22' }),
        timeoutField,
        setting(
          'channel.legacyAlgorithms',
          'Allow old algorithms',
          3,
          'Only for a server that has no current ones. They are weaker, and are used only when nothing better is offered.',
          flag,
        ),
      ],
    },
    {
      title: 'Login',
      fields: [
        setting('channel.username', 'User name', 30, 'The account that the partner gave you on this server.', required),
        setting(
          'channel.password',
          'Password',
          30,
          'It is stored sealed and never shown again. Leave it blank for a login by key alone.',
          secret,
        ),
        setting(
          'channel.loginKey',
          'Login key',
          30,
          'For a login by key: your SSH key, whose public half the partner has. F4 lists the key ring.',
          ownKey('ssh'),
        ),
        setting(
          'channel.privateKeyFile',
          'Private key file',
          60,
          'In place of a login key: the full path of a private key on this computer.',
          path,
        ),
        setting(
          'channel.passphrase',
          'Key passphrase',
          30,
          'Only when the private key file has one. It is stored sealed and never shown again.',
          secret,
        ),
      ],
    },
    ...mailboxSections('server'),
  ],
};
