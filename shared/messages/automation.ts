import { catalogue } from './catalogue.ts';

export const automationMessages = catalogue({
  saved: {
    id: 'AUTO001I',
    short: 'The {kind} is saved.',
    cause: 'Automation works while Claimdesk is open, or under "claimdesk run".',
    remedy: 'It works while Claimdesk is open or "claimdesk run" is going.',
  },
  removed: {
    id: 'AUTO002I',
    short: 'The {kind} is removed.',
    cause: 'What it did so far is kept.',
    remedy: 'Nothing more is needed.',
  },
  held: {
    id: 'AUTO003I',
    short: 'The {kind} is on hold.',
    cause: 'A held schedule, watch folder or rule does nothing, and makes nothing up afterwards.',
    remedy: 'Release it to start it again.',
  },
  released: {
    id: 'AUTO004I',
    short: 'The {kind} is working again.',
    cause: 'It was on hold, and goes on from now.',
    remedy: 'Nothing more is needed.',
  },
  alreadyRunning: {
    id: 'AUTO005W',
    short: 'That schedule is running now.',
    cause: 'A schedule never runs twice at one time.',
    remedy: 'Wait for its outcome.',
  },
  runElsewhere: {
    id: 'AUTO006W',
    short: 'Another Claimdesk is running the automation of this data folder.',
    cause: 'Only one acts at a time. One that waits takes over when the other stops.',
    remedy: 'Leave the work to it, or stop it first.',
  },
  stopped: {
    id: 'AUTO007I',
    short: 'Automation has stopped.',
    cause: 'It was told to stop, or to make one pass. Running work was finished first.',
    remedy: 'A run that falls due meanwhile is made up at the next start.',
  },
  folderUnusable: {
    id: 'AUTO008E',
    short: 'The folder {folder} cannot be read: {why}.',
    cause: 'The watched folder is gone, its drive is not connected, or it is closed to this user.',
    remedy: 'Check the path, the drive and who may read it.',
  },
  folderBack: {
    id: 'AUTO009I',
    short: 'The folder is watched again.',
    cause: 'It could not be read for a while.',
    remedy: 'Nothing more is needed.',
  },
  folderTaken: {
    id: 'AUTO010E',
    short: '{folder} is already {use}.',
    cause: 'Files in a watched folder are imported and moved away, so it can have no other use.',
    remedy: 'Choose another folder.',
  },
  fileTaken: {
    id: 'AUTO011I',
    short: 'A file was imported and archived: {imported} new, {duplicates} already here.',
    cause: 'It had stopped changing in a watched folder.',
    remedy: 'The Inbox (5) has its details.',
  },
  fileFaulty: {
    id: 'AUTO012W',
    short: 'A file was imported and archived, with {errors}.',
    cause: 'Some of what the file holds needs a person.',
    remedy: 'Open it in the Inbox (5).',
  },
  fileRefused: {
    id: 'AUTO013E',
    short: '{name} was refused: {why}',
    cause:
      'A file in a watched folder could not be imported. It is in the refused folder, beside a note that says why.',
    remedy: 'It is now in {folder}. Correct it and put it back.',
  },
  fileStuck: {
    id: 'AUTO014E',
    short: '{name} could not be {step}: {why}.',
    cause:
      'A file in a watched folder is open in another program, or a folder is closed to this user. The file stays where it is.',
    remedy: 'Close it, or check who may change these folders. It is tried again every five minutes.',
  },
  mailSaved: {
    id: 'AUTO015I',
    short: 'The mail server is saved.',
    cause: 'Rules with an address send through it. E-mail that had failed is tried again.',
    remedy: 'Send a test message to be sure of it.',
  },
  noMailServer: {
    id: 'AUTO016E',
    short: 'No mail server is set up.',
    cause: 'Notices by e-mail need the outgoing server of your office.',
    remedy: 'Set it up with MAIL in Automation (0.5), or "claimdesk automation mail".',
    panelRemedy: 'Set it up with Mail server in Automation (0.5).',
  },
  mailPassword: {
    id: 'AUTO017E',
    short: 'The mail password is missing or cannot be opened.',
    cause: 'A password is sealed for one server and user name, with the key of one user on one computer.',
    remedy: 'Enter it again in the mail settings.',
  },
  mailUnreachable: {
    id: 'AUTO018E',
    short: 'The mail server {host} could not be reached ({why}).',
    cause: 'The server is down, or its name, port or security is set wrongly. Notices wait in the outbox.',
    remedy: 'Check the server, port and security in the mail settings.',
  },
  mailUntrusted: {
    id: 'AUTO019E',
    short: 'No secure connection to the mail server {host} was made ({why}).',
    cause: 'Its certificate is not trusted, or it does not offer the chosen security. Nothing was sent to it.',
    remedy: 'Check the server name, port and security, or name its private CA in the mail settings.',
  },
  mailLogin: {
    id: 'AUTO020E',
    short: 'The mail server {host} refused the login.',
    cause:
      'The user name or password is wrong, or the account needs an app password. It is not tried again, so that the account is not locked.',
    remedy: 'Correct them in the mail settings.',
  },
  mailRefused: {
    id: 'AUTO021E',
    short: 'The mail server {host} did not take the message ({why}).',
    cause: 'It does not accept the sender or the recipient, or not at present.',
    remedy: 'Check the addresses, and whether the server needs a login.',
  },
  mailSent: {
    id: 'AUTO022I',
    short: 'The mail server took a test message for {to}.',
    cause: 'The server, its security and the login all work.',
    remedy: 'Check that it arrives, in the junk folder too.',
  },
  noticesRead: {
    id: 'AUTO023I',
    short: 'The notices are marked as read.',
    cause: 'They stay in the list for 90 days.',
    remedy: 'Nothing more is needed.',
  },
  ran: {
    id: 'AUTO024I',
    short: '{steps}',
    cause: 'A schedule ran, and none of its steps failed.',
    remedy: 'Nothing more is needed.',
  },
  lockedOut: {
    id: 'AUTO025E',
    short: '{name} refused the last connection, so the schedule did not connect.',
    cause: 'Trying a refused login again and again could lock the account.',
    remedy: 'Correct the partner, or test its connection, and the schedule goes on.',
  },
  portalByHand: {
    id: 'AUTO026E',
    short: 'Files go to and from {name} by hand, through its portal.',
    cause: 'Claimdesk cannot connect to a portal, so it cannot send or collect there on a schedule.',
    remedy: 'Schedule only building, and watch the folder that you save its answers in.',
  },

  // Notices leave the program. Their values are counts, dates, and the names of partners and keys: nothing else.
  transfersFailed: {
    id: 'AUTO030E',
    short: '{name}: {count} could not be sent.',
    cause: 'The partner refused the transfer, or every retry failed.',
    remedy: 'Open the Queue (2.3) in Claimdesk.',
  },
  transfersInDoubt: {
    id: 'AUTO031E',
    short: '{name}: {count} may or may not have arrived.',
    cause: 'The transfer ended without proof of delivery, and is not sent again until that is settled.',
    remedy: 'Ask the partner, then settle it in the Queue (2.3) in Claimdesk.',
  },
  claimsRejected: {
    id: 'AUTO032W',
    short: '{name}: {count} rejected.',
    cause: 'An acknowledgment refused them, so they will not be paid as they are.',
    remedy: 'Correct them under Claims (1) in Claimdesk.',
  },
  batchesRejected: {
    id: 'AUTO033W',
    short: '{name}: {count} of inquiries or attachments rejected.',
    cause: 'An acknowledgment refused the file.',
    remedy: 'Open Batches (2) in Claimdesk.',
  },
  paymentsPosted: {
    id: 'AUTO034I',
    short: '{name}: {count} posted.',
    cause: 'A remittance came in.',
    remedy: 'Open Payments (3) in Claimdesk.',
  },
  runsFailed: {
    id: 'AUTO035E',
    short: '{name}: a scheduled run failed.',
    cause: 'This is told once, and not again while the schedule keeps failing in the same way.',
    remedy: 'Open Automation (0.5) in Claimdesk.',
  },
  collectionFailed: {
    id: 'AUTO042E',
    short: '{name}: collecting the answers failed.',
    cause: 'This is told once, and not again while collecting keeps failing in the same way.',
    remedy: 'Open the transfer history (2.4) in Claimdesk.',
  },
  filesRefused: {
    id: 'AUTO036E',
    short: '{name}: {count} in a watch folder refused.',
    cause: 'Nothing in them could be imported.',
    remedy: 'Look in its refused folder, where a note beside each file says why.',
  },
  watchFailed: {
    id: 'AUTO037E',
    short: '{name}: a watch folder needs attention.',
    cause: 'The folder cannot be read, or a file in it cannot be read or moved.',
    remedy: 'Open Automation (0.5) in Claimdesk.',
  },
  expiring: {
    id: 'AUTO038W',
    short: '{thing} expires on {day}.',
    cause: 'Transfers that need it will fail after that day.',
    remedy: 'Renew it, and enter the new one in Claimdesk.',
  },
  expired: {
    id: 'AUTO039E',
    short: '{thing} expired on {day}.',
    cause: 'Transfers that need it will fail.',
    remedy: 'Renew it, and enter the new one in Claimdesk.',
  },
  mailFailed: {
    id: 'AUTO040E',
    short: 'A notice could not be sent by e-mail.',
    cause: 'The mail server refused it, or could not be reached for two days.',
    remedy: 'Open Notices in Automation (0.5) to see why.',
  },
  testNotice: {
    id: 'AUTO041I',
    short: 'This is a test message.',
    cause: 'Someone asked for it in the mail settings.',
    remedy: 'Notices will come to you in the same way.',
  },
});
