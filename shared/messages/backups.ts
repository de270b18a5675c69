import { catalogue } from './catalogue.ts';

const making = {
  made: {
    id: 'BKUP001I',
    short: 'The backup {path} is written and verified.',
    cause: 'It holds the whole database, encrypted, with every stored file, password and key.',
    remedy: 'Keep it away from this computer. Its passphrase or the recovery key opens it.',
  },
  needsPassphrase: {
    id: 'BKUP002E',
    short: 'A backup needs a passphrase, and none was given.',
    cause: 'The passphrase is what opens the backup on another computer. The recovery key works in its place.',
    remedy: 'Type one, or set CLAIMDESK_PASSPHRASE for a command.',
  },
  shortPassphrase: {
    id: 'BKUP003W',
    short: 'The passphrase has fewer than {least} characters.',
    cause: 'Whoever gets hold of a backup can try passphrases for as long as they like.',
    remedy: 'Choose a longer one, such as four unrelated words.',
  },
  passphrasesDiffer: {
    id: 'BKUP004E',
    short: 'The two passphrases differ.',
    cause: 'It is typed twice because a backup under a mistyped passphrase opens only with the recovery key.',
    remedy: 'Type it again.',
  },
  placeTaken: {
    id: 'BKUP005E',
    short: 'The name {path} belongs to something other than a backup of this office.',
    cause: 'A backup replaces only an earlier backup of the same data, and never takes the name of a database.',
    remedy: 'Choose another name. Nothing was changed.',
  },
  notWritten: {
    id: 'BKUP006E',
    short: 'The backup could not be written in {folder}: {reason}.',
    cause: 'The drive may be unplugged, read-only or full. Writing needs room for twice the database.',
    remedy: 'Check the drive, or choose another folder. Earlier backups are as they were.',
  },
  notVerified: {
    id: 'BKUP007E',
    short: 'The backup in {folder} failed its check after writing, and was discarded.',
    cause: 'Either the drive does not keep what is written to it, or the database itself is damaged.',
    remedy: 'Run the integrity check; if that passes, use another drive. Earlier backups are as they were.',
  },
  underWay: {
    id: 'BKUP008E',
    short: 'Another {work} is under way.',
    cause: 'One runs at a time for each data folder.',
    remedy: 'Try again when it has finished.',
  },
  planned: {
    id: 'BKUP009I',
    short: 'A backup goes to {folder} each day, and the latest {keep} are kept.',
    cause: 'It is made once on every day that Claimdesk is open or claimdesk run is going.',
    remedy: 'Keep the passphrase or the recovery key away from this computer.',
  },
  unplanned: {
    id: 'BKUP010W',
    short: 'There are no daily backups.',
    cause: 'Without a backup, a lost or broken computer takes every claim and payment with it.',
    remedy: 'Choose a folder on another drive with Daily backups, or with claimdesk backups plan.',
    panelRemedy: 'An administrator can choose a folder on another drive, with Daily backups.',
  },
  notForPractice: {
    id: 'BKUP011E',
    short: 'Practice data is not backed up or restored.',
    cause: 'It is invented, can be started afresh at any time, and must never take the place of real data.',
    remedy: 'Go to the office’s own data first.',
  },
  besideData: {
    id: 'BKUP012W',
    short: 'Daily backups go to {folder}, on the same disk as the data. The latest {keep} are kept.',
    cause: 'They undo a mistake or a damaged database, but are lost with the disk or the data folder.',
    remedy: 'Choose a folder on another drive with Daily backups, or with claimdesk backups plan --folder.',
    panelRemedy: 'An administrator can choose a folder on another drive, with Daily backups.',
  },
} as const;

const restoring = {
  restored: {
    id: 'BKUP020I',
    short: 'The data is back as it was on {when}.',
    cause: 'Control numbers have moved on, past any that may have been used since.',
    remedy: 'Collect from each partner, and import again the answers that came since.',
  },
  setAside: {
    id: 'BKUP021I',
    short: 'The data that was here is set aside in {folder}.',
    cause: 'A restore deletes nothing. The folder stays, encrypted, until you remove it.',
    remedy: 'To go back, restore that folder as you would a backup.',
  },
  unreadable: {
    id: 'BKUP022E',
    short: '{path} cannot be read: {reason}.',
    cause: 'The path is mistyped, or its drive is not connected.',
    remedy: 'Check the path. Nothing was changed.',
  },
  notABackup: {
    id: 'BKUP023E',
    short: '{path} is not a Claimdesk backup.',
    cause: 'It is neither a file that Claimdesk wrote as a backup nor a folder that a restore set aside.',
    remedy: 'Choose another. Nothing was changed.',
  },
  cutOff: {
    id: 'BKUP024E',
    short: 'The backup {path} is cut off.',
    cause: 'It is shorter than when it was written, as happens when copying is interrupted or a drive fills up.',
    remedy: 'Copy it again from where it was made, or choose an earlier one. Nothing was changed.',
  },
  damaged: {
    id: 'BKUP025E',
    short: 'The backup {path} is damaged.',
    cause: 'Its content is not what was written. A failing drive can do this, or a transfer as text.',
    remedy: 'Copy it again from where it was made, or choose an earlier one. Nothing was changed.',
  },
  newer: {
    id: 'BKUP026E',
    short: 'The backup {path} was made by a newer Claimdesk.',
    cause: 'An older release could damage its data.',
    remedy: 'Install the newer Claimdesk. Nothing was changed.',
  },
  wrongPassphrase: {
    id: 'BKUP027E',
    short: 'That is not the passphrase or the recovery key of {path}.',
    cause: 'A backup keeps the passphrase that it was made with, even after that is changed for later ones.',
    remedy: 'Try again, or give the office’s recovery key. Nothing was changed.',
  },
  inUse: {
    id: 'BKUP028E',
    short: 'Another Claimdesk has {folder} open.',
    cause: 'Its database cannot be replaced while a window, claimdesk serve, claimdesk run or a command is using it.',
    remedy: 'Close the other one and try again. Nothing was changed.',
  },
  noRoom: {
    id: 'BKUP029E',
    short: 'The backup could not be unpacked in {folder}: {reason}.',
    cause: 'The present data is kept, so the disk needs room for both.',
    remedy: 'Free some space or check the folder’s permissions, and try again. Nothing was changed.',
  },
  batchInDoubt: {
    id: 'BKUP030W',
    short: '{fileName} was not yet delivered when the restored backup was made, and may have gone since.',
    cause: 'Sending it again could bill every claim in it twice, so it is in doubt.',
    remedy: 'Collect, or ask the partner whether it arrived, and then settle it in the queue (claimdesk settle).',
    panelRemedy: 'Collect, or ask the partner whether it arrived, and then settle it in the queue (2.3).',
  },
  batchHeld: {
    id: 'BKUP031W',
    short: '{fileName} is on hold after a restore; the data that was set aside shows it unsent.',
    cause: 'A restore never leaves a batch waiting to go.',
    remedy: 'Unless it went from another computer, release it in the queue.',
  },
  claimMayHaveGone: {
    id: 'BKUP032W',
    short: 'This claim was unsent when the restored backup was made, and may have gone since.',
    cause: 'The backup cannot know what happened after it.',
    remedy: 'Look it up with the partner, and release it only if they do not have it.',
  },
  claimWent: {
    id: 'BKUP033W',
    short: 'This claim went in {fileName}, after the restored backup was made.',
    cause: 'The data that the restore set aside shows that batch.',
    remedy: 'Do not release it unless the partner rejected it or never received it.',
  },
  claimsHeld: {
    id: 'BKUP034W',
    short: 'On hold, in case of having been sent since the backup: {claims}.',
    cause: 'They were unsent in the backup, and sending them again could bill the payer twice.',
    remedy:
      'Check each against the partner’s portal or reports, and release only those that the partner does not have, in the list of claims or with claimdesk release CLAIM-ID.',
    panelRemedy:
      'Check each against the partner’s portal or reports, and release only those that the partner does not have, in the list of claims.',
  },
  laterBatches: {
    id: 'BKUP035W',
    short: 'Sent after the backup, and so missing from the restored data: {fileNames}.',
    cause: 'The data that was set aside shows these batches. Answers to them will be unmatched.',
    remedy: 'Do not import or key their claims again without checking with the partner.',
  },
  laterUnknown: {
    id: 'BKUP036W',
    short: 'What was sent after the backup is not known here.',
    cause: 'The data that the backup was made from was not in this folder, or could not be read.',
    remedy:
      'Ask each partner what has arrived since {when} before you import, key, fix or resend a claim. Work on one computer only.',
  },
  lockedByPassphrase: {
    id: 'BKUP037I',
    short: 'The data now opens with the passphrase that you just gave.',
    cause: 'The office keeps its key under a passphrase, and a restore does not take that protection away.',
    remedy: 'Change it under Encryption if you wish.',
  },
  passphraseDropped: {
    id: 'BKUP038W',
    short: 'The data now opens with this computer’s key, and asks for no passphrase.',
    cause: 'The office kept its key under a passphrase, but the restore was given none.',
    remedy: 'Set a new one under Encryption.',
  },
  needsRecoveryKey: {
    id: 'BKUP039E',
    short: 'The backup {path} has no passphrase, and the key of this data folder does not open it.',
    cause: 'It was made before a passphrase was chosen for backups.',
    remedy:
      'Give the office’s recovery key as the passphrase, or restore it in its own data folder. Nothing was changed.',
  },
  usersAsThen: {
    id: 'BKUP040W',
    short: 'Users, rights and passwords are those of the backup. This undoes changes to: {names}.',
    cause: 'Someone who was removed since can sign in again, and someone who was added cannot.',
    remedy: 'Make those changes again under Users. "claimdesk user password NAME" replaces a forgotten password.',
  },
  noUsersThen: {
    id: 'BKUP041W',
    short: 'The backup is from before there were users, so nobody can sign in any more.',
    cause: 'With no users, only the app itself, or the address that serve prints on this computer, opens the data.',
    remedy: 'Add them again, beginning with "claimdesk user add NAME".',
  },
} as const;

const checking = {
  sound: {
    id: 'BKUP050I',
    short: 'The database and its {files} are sound.',
    cause: 'Every page, index and reference was read, and every stored file compared with its checksum.',
    remedy: 'Nothing needs doing.',
  },
  structureDamaged: {
    id: 'BKUP051E',
    short: 'The database is damaged: {fault}.',
    cause: 'A failing disk, or a program that syncs the data folder while it is in use, can do this.',
    remedy: 'Stop work and restore the latest backup; the present data is set aside.',
  },
  referencesBroken: {
    id: 'BKUP052E',
    short: 'The table {table} has {rows} whose entry in {parent} is missing.',
    cause: 'Claimdesk never deletes a record that another needs, so the database was damaged or changed from outside.',
    remedy: 'Restore a backup from before this began; the present data is set aside.',
  },
  fileDamaged: {
    id: 'BKUP053E',
    short: 'The stored file {name} does not match its checksum.',
    cause: 'Its content has changed since it was stored. What was posted from it is not affected.',
    remedy: 'Do not send or rely on this copy. Restore an earlier backup if you need it.',
  },
} as const;

export const backupMessages = catalogue({ ...making, ...restoring, ...checking });
