import { z } from 'zod';
import { outcomes, rulesOf } from '../handoff/outcomes.ts';
import { argumentParts, listed, nameParts, unknownPartIn } from '../handoff/placeholders.ts';
import { handoffTemplates, templateIds } from '../handoff/templates.ts';
import { filled } from '../texts.ts';
import { type ChannelKind, choice, number, path, required, secret, setting } from './kind.ts';
import { checkMailbox, mailboxOptions, mailboxSections } from './mailbox.ts';

const line = (max: number) =>
  z
    .string('must be one line of text')
    .regex(/^\P{Cc}*$/u, 'must be one line of text')
    .pipe(filled(max));

const lineWith = (max: number, parts: readonly string[]) =>
  line(max).refine((text) => !unknownPartIn(text, parts), `may hold only these placeholders: ${listed(parts)}`);

function between(least: number, most: number) {
  const range = `must be a number from ${least} to ${most}`;
  return z.int(range).min(least, range).max(most, range);
}

const word = (max: number) => filled(max).regex(/^[\w@#$][\w@#$.-]*$/, 'may hold only letters, digits and @ # $ . _ -');

const { filePatterns, subfolders, afterDownload, archiveDir } = mailboxOptions;

const fields = z.strictObject({
  type: z.literal('handoff'),
  template: z.enum(templateIds, `must be one of ${templateIds.join(', ')}`),
  program: filled(4096).pipe(line(4096)),
  arguments: lineWith(2000, argumentParts)
    .refine((text) => text.split('"').length % 2 === 1, 'has a double quote that is not closed')
    .optional(),
  processFile: line(4096).optional(),
  timeoutSeconds: between(1, 7200).default(600),
  outcomes: line(2000)
    .refine(rulesOf, `must be rules such as 0 "Sent"=delivered, 3=retry, each ending in one of ${outcomes.join(', ')}`)
    .optional(),
  node: word(64).optional(),
  username: word(64).optional(),
  remoteName: lineWith(256, nameParts).optional(),
  fileType: word(14).optional(),
  recordLength: between(0, 27998).optional(),
  stagingDir: line(4096).optional(),
  keepHours: between(0, 168).optional(),
  downloadDir: filled(4096),
  ...{ filePatterns, subfolders, afterDownload, archiveDir },
});

export type HandoffSettings = z.output<typeof fields>;

/** The settings that placeholders of the template or the arguments stand for, and that are not there. */
function lackingIn(settings: HandoffSettings): [string, string][] {
  const template = handoffTemplates[settings.template];
  const process = settings.processFile ? '{file}' : template.process;
  const texts = [process, settings.arguments, settings.remoteName ?? template.remoteName].join(' ');
  const lacks = (part: string, value: string | undefined) => texts.includes(`{${part}}`) && !value;
  const checks: [boolean, string, string][] = [
    [!texts.includes('{file}'), 'arguments', 'must give the client the file, as {file}'],
    [lacks('node', settings.node), 'node', 'is missing'],
    [lacks('user', settings.username), 'username', 'is missing'],
    [lacks('fileType', settings.fileType), 'fileType', 'is missing'],
  ];
  return checks.flatMap(([isAtFault, field, fault]) => (isAtFault ? [[field, fault]] : []));
}

export const handoffSchema = fields.superRefine((settings, context) => {
  checkMailbox({ ...settings, uploadDir: '' }, context);
  for (const [field, message] of lackingIn(settings)) context.addIssue({ code: 'custom', path: [field], message });
});

const command = { isCommand: true };
const templateChoices = Object.fromEntries(templateIds.map((id) => [id, handoffTemplates[id].description]));

const client = [
  setting('channel.template', 'Template', 14, 'Which kind of client it is, and whose names it sends to.', {
    ...required,
    ...choice(templateChoices),
  }),
  setting('channel.program', 'Program', 60, 'The full path of your licensed client, such as its direct command.', {
    ...required,
    ...path,
    ...command,
  }),
  setting(
    'channel.arguments',
    'Arguments',
    60,
    `Divided by blanks; double quotes keep one together. No shell reads them. They may hold ${listed(argumentParts)}.`,
    command,
  ),
  setting(
    'channel.processFile',
    'Own Process',
    60,
    'The full path of a text file to give the client on its standard input, in place of the template’s Process.',
    path,
  ),
  setting(
    'channel.outcomes',
    'Exit rules',
    60,
    `What exit codes and printed words mean, tried before the template’s, such as 0 "Sent"=delivered, 3=retry. A rule ends in one of ${outcomes.join(', ')}.`,
  ),
  setting(
    'channel.timeoutSeconds',
    'Seconds to wait',
    4,
    'How long the client may run before it is stopped and the file is in doubt: 1 to 7200.',
    { ...number, usual: '600' },
  ),
];

const destination = [
  setting('channel.node', 'Partner’s node', 30, 'The partner’s name in your client’s network map or partner list.'),
  setting('channel.username', 'User name', 30, 'Your id at the partner’s node, if the client does not hold it itself.'),
  setting('channel.password', 'Password', 30, 'It is stored sealed, and never put among the arguments.', secret),
  setting(
    'channel.remoteName',
    'Remote name',
    60,
    `The file’s name at the partner. Blank means the template’s. It may hold ${listed(nameParts)}.`,
  ),
  setting(
    'channel.fileType',
    'EFT file type',
    14,
    'For CMS EFT: the levels that follow P#EFT.IN, as CMS assigned them.',
  ),
  setting(
    'channel.recordLength',
    'Record length',
    5,
    'Cuts the file into lines of this length; 0 leaves it whole. Blank means 80 for GPNet and CMS EFT, and otherwise 0.',
    number,
  ),
];

const copies = [
  setting(
    'channel.stagingDir',
    'Folder for copies',
    60,
    'Where the client finds each file, unencrypted and readable by your account alone.',
    { ...path, usual: 'the data folder' },
  ),
  setting(
    'channel.keepHours',
    'Hours to keep',
    3,
    'How long a copy stays for a client that reads it later: 0 to 168. Blank means 0 for Connect:Direct, and otherwise 24.',
    number,
  ),
];

export const handoff: ChannelKind = {
  name: 'Hand-off',
  description: 'Your own Connect:Direct, PeSIT or OFTP client',
  sections: [
    {
      title: 'Client',
      note: 'Claimdesk runs this program for each file. A file that is handed over is not yet delivered.',
      fields: client,
    },
    { title: 'Destination', fields: destination },
    { title: 'Copies for the client', fields: copies },
    ...mailboxSections('computer').filter(({ title }) => title === 'Collecting'),
  ],
};
