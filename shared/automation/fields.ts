import { choice, number, required, ringKey, secret, setting, type SettingField } from '../partners/channels/kind.ts';
import { actionWords, type AutomationKind, securityWords, topicWords } from './words.ts';

const partner = (help: string, more = {}) => setting('partner', 'Partner', 16, help, { type: 'choice', ...more });
const folder = (id: string, label: string, help: string, more = {}) =>
  setting(id, label, 60, help, { holds: 'path', ...more });

/** The forms' fields, which are also the options of the commands. */
export const automationFields: Record<AutomationKind, SettingField[]> = {
  schedule: [
    partner('The partner to build for, send to or collect from.', required),
    setting('action', 'Action', 12, 'What each run does. Building batches every claim and inquiry that is ready.', {
      ...required,
      ...choice(actionWords),
    }),
    setting('days', 'Days', 30, 'Such as Mon-Fri, or Tue, Thu, or daily.', { usual: 'Mon-Fri' }),
    setting('at', 'Time of day', 40, 'Such as 8:00, 14:30 or 2:30 pm. Give times or a number of minutes.'),
    setting('every', 'Or minutes between', 4, 'The minutes from one run to the next, 1 to 720.', number),
    setting('hours', 'Within hours', 20, 'Such as 8:00-18:00, for runs every so many minutes.', { usual: 'all day' }),
    setting('zone', 'Time zone', 30, 'The clock that the times go by, such as America/New_York.', {
      usual: 'this computer’s',
    }),
  ],
  watch: [
    partner('The partner that the files are imported for.', required),
    folder('folder', 'Folder to watch', 'The full path of the folder where another program leaves files.', required),
    setting('pattern', 'File names', 30, 'Such as *.csv, *.837. A * stands for anything.', { usual: 'all files' }),
    setting('quiet', 'Wait (seconds)', 4, 'How long a file must stay unchanged before it is taken.', {
      ...number,
      usual: '10',
    }),
    folder('archive', 'Archive folder', 'Where imported files go.', { usual: '"archive" in the watched folder' }),
    folder('refused', 'Refused folder', 'Where unusable files go.', { usual: '"refused" in the watched folder' }),
  ],
  rule: [
    setting(
      'on',
      'Tell of',
      10,
      'Failed or doubtful transfers and runs; rejected claims; new payments; passwords and certificates that expire.',
      { ...required, ...choice(topicWords) },
    ),
    partner('Only news of this partner.', { usual: 'all partners' }),
    setting('email', 'E-mail to', 60, 'Addresses, with commas between them.', { usual: 'the desktop instead' }),
    setting('warnDays', 'Warn (days before)', 3, 'How early an expiry is first told.', { ...number, usual: '30' }),
  ],
};

export const mailFields: SettingField[] = [
  setting('host', 'Server', 40, 'The outgoing (SMTP) server of your e-mail, such as smtp.example.com.', required),
  setting('security', 'Security', 10, 'How the connection is protected.', {
    ...choice(securityWords),
    usual: 'STARTTLS',
  }),
  setting('port', 'Port', 5, 'Blank means 587 for STARTTLS, 465 for TLS and 25 for none.', number),
  setting('from', 'From address', 40, 'The address that notices come from.', required),
  setting('username', 'User name', 40, 'The login, if the server needs one.'),
  setting('password', 'Password', 40, 'Kept sealed. Blank keeps it, unless the server or user name changes.', secret),
  setting(
    'authority',
    'Private CA',
    30,
    'A certificate in the key ring, if no public authority signed the server’s.',
    ringKey('x509'),
  ),
];
