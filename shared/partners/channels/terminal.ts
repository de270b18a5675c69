import { z } from 'zod';
import { readScript } from '../../terminal/read-script.ts';
import { scriptTextOf, shippedScripts } from '../../terminal/scripts/index.ts';
import { filled } from '../texts.ts';
import { type ChannelKind, choice, flag, number, ownKey, required, secret, setting } from './kind.ts';
import { host, port, timeoutField, timeoutSeconds } from './server.ts';
import { sftpSchema } from './sftp.ts';

const typed = filled(255).regex(/^[ -~]*$/, 'must be one line of plain letters, digits or marks');
const speeds = [1200, 2400, 4800, 9600, 19_200, 38_400, 57_600, 115_200] as const;
const mostFaults = 5;

function faultOfScript(setting: string): string | undefined {
  const text = scriptTextOf(setting);
  if (/^[\w -]*$/.test(text)) return `must be a script, or one of ${[...shippedScripts.keys()].join(', ')}`;
  const faults = readScript(text).faults.slice(0, mostFaults);
  return faults.map(({ line, fault }) => `line ${line} ${fault}`).join('; ') || undefined;
}

const neededFor = { serial: ['device'], telnet: ['host'], ssh: ['host', 'username'] } as const;

export const terminalSchema = z
  .strictObject({
    type: z.literal('terminal'),
    line: z.enum(['serial', 'telnet', 'ssh'], 'must be serial, telnet or ssh'),
    device: filled(255)
      .regex(/^(COM\d+|\/\P{Cc}+)$/iu, 'must name a serial port, such as COM3 or /dev/ttyUSB0')
      .optional(),
    speed: z.literal(speeds, `must be one of ${speeds.join(', ')}`).optional(),
    phone: filled(60)
      .regex(/^[\d ,*#()+.W-]+$/, 'may hold only digits, commas for pauses, * and #')
      .optional(),
    modemSetup: typed.regex(/^AT/i, 'must begin with AT').optional(),
    host: host.optional(),
    port: port.optional(),
    allowUnencrypted: z.boolean('must be yes or no').optional(),
    loginKey: sftpSchema.shape.loginKey,
    hostKey: sftpSchema.shape.hostKey,
    legacyAlgorithms: sftpSchema.shape.legacyAlgorithms,
    account: typed.optional(),
    username: typed.optional(),
    mailboxAccount: typed.optional(),
    mailboxUser: typed.optional(),
    script: z.string('is missing').max(20_000, { error: 'is longer than 20,000 characters', abort: true }),
    timeoutSeconds,
  })
  .superRefine((settings, context) => {
    const fault = (name: string, message: string) => context.addIssue({ code: 'custom', path: [name], message });
    for (const name of neededFor[settings.line]) if (!settings[name]) fault(name, `is needed for ${settings.line}`);
    if (settings.line === 'telnet' && !settings.allowUnencrypted) {
      fault(
        'allowUnencrypted',
        'must confirm that a VPN protects this connection: Telnet shows the password and every claim to the network',
      );
    }
    const scriptFault = faultOfScript(settings.script);
    if (scriptFault) fault('script', scriptFault);
  });

export type TerminalSettings = z.output<typeof terminalSchema>;

const sealed = 'It is stored sealed and never shown again.';

const onLines = (...lines: TerminalSettings['line'][]) => ({ onlyWith: ['channel.line', ...lines] }) as const;
const [serial, networked] = [onLines('serial'), onLines('telnet', 'ssh')];

export const terminal: ChannelKind = {
  name: 'Terminal',
  description: 'Dial-up, Telnet or SSH dialog',
  sections: [
    {
      title: 'Line',
      fields: [
        setting('channel.line', 'Line', 6, 'How the host is reached.', {
          ...required,
          ...choice({ serial: 'Modem or serial cable', telnet: 'Telnet, only inside a VPN', ssh: 'SSH shell' }),
        }),
        timeoutField,
      ],
    },
    {
      title: 'Modem or serial cable',
      fields: [
        setting('channel.device', 'Serial port', 30, 'Where the modem is plugged in, such as COM3 or /dev/ttyUSB0.'),
        setting('channel.speed', 'Speed', 6, 'Bits a second to the modem.', { ...number, usual: '57600' }),
        setting('channel.phone', 'Number to dial', 30, 'With any prefix; a comma pauses. Blank for a direct cable.'),
        setting('channel.modemSetup', 'Modem setup', 30, 'Sent before dialling.', { usual: 'AT&F&C1&D2' }),
      ].map((field) => ({ ...field, ...serial })),
    },
    {
      title: 'Server',
      fields: [
        setting('channel.host', 'Host', 60, 'The server’s name or address alone, such as bbs.example.com.', networked),
        setting('channel.port', 'Port', 5, 'Blank means 23 for Telnet and 22 for SSH.', { ...number, ...networked }),
        setting(
          'channel.allowUnencrypted',
          'A VPN protects it',
          3,
          'Telnet shows the password and every claim to the network. Type yes only if a VPN or a private line carries it all the way.',
          { ...flag, ...onLines('telnet') },
        ),
        setting('channel.loginKey', 'Login key', 30, 'For an SSH login by key. F4 lists the key ring.', {
          ...ownKey('ssh'),
          ...onLines('ssh'),
        }),
        setting('channel.legacyAlgorithms', 'Allow old algorithms', 3, 'Only for an SSH server with no current ones.', {
          ...flag,
          ...onLines('ssh'),
        }),
      ],
    },
    {
      title: 'Login',
      fields: [
        setting('channel.username', 'User name', 30, 'Logs in by SSH, and is {username} in the script.'),
        setting('channel.password', 'Password', 30, `{password} in the script. ${sealed}`, secret),
        setting('channel.account', 'Account', 30, 'Only for a host that asks for one: {account} in the script.'),
        setting('channel.mailboxAccount', 'Mailbox account', 30, 'For a second login, as at GXS: {mailboxAccount}.'),
        setting('channel.mailboxUser', 'Mailbox user', 30, 'For a second login: {mailboxUser} in the script.'),
        setting(
          'channel.mailboxPassword',
          'Mailbox password',
          30,
          `{mailboxPassword} in the script. ${sealed}`,
          secret,
        ),
      ],
    },
    {
      title: 'Script',
      fields: [
        setting(
          'channel.script',
          'Script',
          80,
          'The dialog, a step to a line, under [login], [send], [collect] and [logoff]: expect "text", send "text", goto, upload, download, timeout. Start from a shipped script and change it, or type its name alone to use it as it is.',
          { ...required, starters: shippedScripts },
        ),
      ],
    },
  ],
};
