import { catalogue } from './catalogue.ts';

const recover =
  'Enter the recovery key when Claimdesk starts, or run: claimdesk encryption recover. Nothing was changed.';

export const vaultMessages = catalogue({
  keyMissing: {
    id: 'VALT001E',
    short: 'The data in {folder} is encrypted, and its key is not on this computer.',
    cause:
      'The key belongs to one user of one computer. The data came from another, or the keychain entry or key file was lost or replaced. Claimdesk never starts afresh over data that it cannot open.',
    remedy:
      'Put the key back, or enter the recovery key when Claimdesk starts, or run: claimdesk encryption recover. Nothing was changed.',
  },
  vaultUnreadable: {
    id: 'VALT002E',
    short: 'The file {path}, which holds the key to the data, is missing or damaged.',
    cause: 'The database was copied without this file, or the file was edited. The recovery key writes it again.',
    remedy: recover,
  },
  otherKey: {
    id: 'VALT003E',
    short: 'The database in {folder} is encrypted with another key.',
    cause: 'The database shows no damage, but it was made in another data folder, and each has a key of its own.',
    remedy: recover,
  },
  passphraseNeeded: {
    id: 'VALT004E',
    short: 'The data in {folder} is locked with a passphrase.',
    cause: 'A passphrase was chosen instead of a stored key, so nothing can be read until it is given.',
    remedy: 'Enter it when asked, or set CLAIMDESK_PASSPHRASE where there is no terminal.',
  },
  wrongPassphrase: {
    id: 'VALT005E',
    short: 'That is not the passphrase of this data.',
    cause:
      'Capitals and spaces count. Nobody can look a passphrase up, but the recovery key opens the data without it.',
    remedy: 'Try again. If it is forgotten, use the recovery key (claimdesk encryption recover). Nothing was changed.',
  },
  notRecoveryKey: {
    id: 'VALT006E',
    short: 'That is not a whole recovery key.',
    cause: 'A recovery key is eight groups of seven letters and digits, and a checksum in it shows a slip in typing.',
    remedy: 'Compare it with the printed one, group by group. Nothing was changed.',
  },
  otherRecoveryKey: {
    id: 'VALT007E',
    short: 'That recovery key belongs to other data than that in {folder}.',
    cause: 'It was typed correctly, but each data folder has its own, and a restore brings that of the backup.',
    remedy: 'Look for the sheet that was printed for this office. Nothing was changed.',
  },
  nothingToRecover: {
    id: 'VALT008E',
    short: 'There is no database in {folder}.',
    cause: 'A recovery key opens data; it does not hold any.',
    remedy: 'Name the folder that holds claimdesk.db with --data, or restore a backup.',
  },
  shortPassphrase: {
    id: 'VALT009E',
    short: 'A passphrase needs at least {least} characters.',
    cause: 'Whoever has a copy of the data can try passphrases without limit, so only a long one protects it.',
    remedy: 'Choose a longer one, such as four unrelated words.',
  },
  passphrasesDiffer: {
    id: 'VALT010E',
    short: 'The two passphrases differ.',
    cause: 'A new passphrase is typed twice, because a slip that nobody sees would lock the data.',
    remedy: 'Type both again.',
  },
  notGiven: {
    id: 'VALT011E',
    short: 'No {thing} was given.',
    cause: 'Secrets are never taken as arguments, which other users can see, and are asked for only at a terminal.',
    remedy: 'Set {variable}, or run the command at a terminal.',
  },
  passphraseSet: {
    id: 'VALT012I',
    short: 'The data now opens with the passphrase.',
    cause: 'No stored key opens it any more. Claimdesk asks for the passphrase each time it starts.',
    remedy: 'Scheduled jobs need it in CLAIMDESK_PASSPHRASE. The recovery key is unchanged.',
  },
  keyKept: {
    id: 'VALT013I',
    short: 'The data now opens with your key on this computer, with no passphrase.',
    cause: 'The key is in the keychain or, where there is none, in a file that only you can read.',
    remedy: 'The recovery key is unchanged.',
  },
  keyBesideData: {
    id: 'VALT014W',
    short: 'The key file {path} is inside the data folder.',
    cause: 'Whoever copies the folder then has the key too, and the encryption protects nothing.',
    remedy: 'Move the file elsewhere and name it in CLAIMDESK_KEY_FILE, or set a passphrase.',
  },
  recoveryKeyNotKept: {
    id: 'VALT015W',
    short: 'The recovery key has not been printed yet.',
    cause: 'If this computer or its key is lost, nothing else opens the data or its daily backups.',
    remedy: 'Print it from Encryption (=0.8), or run: claimdesk encryption recovery-key.',
    panelRemedy: 'An administrator can show it under Encryption (0.8). Print it and lock it away.',
  },
  reopening: {
    id: 'VALT016E',
    short: 'The data is closed while a backup is restored.',
    cause: 'Nothing may read or write the database while it is being exchanged.',
    remedy: 'Try again in a moment.',
  },
});
