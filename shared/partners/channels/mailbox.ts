import { z } from 'zod';
import { choice, flag, path, required, setting, type SettingSection } from './kind.ts';

const line = (max: number) =>
  z
    .string()
    .trim()
    .max(max, `is longer than ${max} characters`)
    .regex(/^\P{Cc}*$/u, 'must be one line of text');

const fileName = line(200).regex(/^(?!\.\.?$)[^/\\]+$/, 'must be a file name with no folder');

/** What SFTP, FTP and folder profiles have in common. */
export const mailboxOptions = {
  fixedName: fileName.optional(),
  temporaryName: fileName
    .regex(/^(?!\*$)[^*]*\*[^*]*$/, 'must be one * for the file’s name with something added, such as *.part')
    .optional(),
  filePatterns: line(200)
    .regex(/^[^/\\]*$/, 'must match file names alone, with no folder')
    .optional(),
  subfolders: z.boolean('must be yes or no').optional(),
  afterDownload: z.enum(['leave', 'move', 'delete'], 'must be leave, move or delete').default('leave'),
  archiveDir: line(4096).optional(),
};

export const remoteMailbox = {
  uploadDir: line(4096).default(''),
  downloadDir: line(4096).default(''),
  ...mailboxOptions,
};

export type MailboxSettings = z.output<z.ZodObject<typeof remoteMailbox>>;

const spelling = (folder: string) => folder.replace(/^\.(\/|$)|(?<=.)[/\\]+$/g, '');

export function checkMailbox(settings: MailboxSettings, context: z.RefinementCtx): void {
  const { afterDownload, archiveDir, uploadDir, downloadDir } = settings;
  if (afterDownload !== 'move') return;
  const fault = (message: string) => context.addIssue({ code: 'custom', path: ['archiveDir'], message });
  if (!archiveDir) fault('is needed when collected files are moved');
  else if ([uploadDir, downloadDir].map(spelling).includes(spelling(archiveDir))) {
    fault('must differ from the folders to send to and collect from');
  }
}

const folderHelp = {
  server: {
    upload: 'Where on the server the partner wants your files. Blank is the folder that the login starts in.',
    download: 'Where on the server the partner leaves its answers.',
    archive: 'Where on the server collected files are moved. The folder must exist.',
  },
  computer: {
    upload: 'The full path of the folder that batches are put in, for another program or a person to upload.',
    download: 'The full path of the folder where the answers arrive.',
    archive: 'The full path of the folder that collected files are moved to. It must exist.',
  },
};

export function mailboxSections(on: keyof typeof folderHelp): SettingSection[] {
  const help = folderHelp[on];
  const folder = on === 'computer' ? path : {};
  const mainFolder = on === 'computer' ? { ...required, ...path } : {};
  const sending = [
    setting('channel.uploadDir', 'Folder to send to', 60, help.upload, mainFolder),
    setting(
      'channel.temporaryName',
      'Temporary name',
      30,
      'Only if the partner’s guide asks for one, such as *.part, where * is the file’s name. The file is renamed once it is whole.',
    ),
    setting(
      'channel.fixedName',
      'Fixed name',
      30,
      'Only if the partner wants every file under one name. Each file then waits until the last one has been taken.',
    ),
  ];
  const collecting = [
    setting('channel.downloadDir', 'Folder to collect from', 60, help.download, mainFolder),
    setting(
      'channel.filePatterns',
      'File patterns',
      60,
      'Which files to collect, such as *.835 *.999, or !*.tmp to leave some out. Capitals do not matter.',
      { usual: 'all' },
    ),
    setting('channel.subfolders', 'Subfolders too', 3, 'Whether to collect from the folders inside it as well.', {
      ...flag,
      usual: 'no',
    }),
    setting(
      'channel.afterDownload',
      'After collecting',
      6,
      'What becomes of a file in the mailbox once it is safely stored here. One that is left is never posted twice.',
      {
        ...choice({
          leave: 'Leave the file in the mailbox',
          move: 'Move it to the archive folder',
          delete: 'Delete it from the mailbox',
        }),
        usual: 'leave',
      },
    ),
    setting('channel.archiveDir', 'Archive folder', 60, help.archive, folder),
  ];
  return [
    { title: 'Sending', fields: sending },
    { title: 'Collecting', fields: collecting },
  ];
}
