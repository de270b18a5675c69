import { catalogue } from './catalogue.ts';

export const storeMessages = catalogue({
  newer: {
    id: 'DATA001E',
    short: '{file} was written by a newer Claimdesk (data version {found}; this one reads up to {known}).',
    cause: 'A newer release has upgraded the database. An older one could damage it, so it was not opened.',
    remedy: 'Install the newer Claimdesk. Nothing was changed.',
  },
  unusable: {
    id: 'DATA002E',
    short: 'The data folder {folder} cannot be written to.',
    cause: 'The path is not a folder, belongs to another user, or is on a disk that is read-only or disconnected.',
    remedy: 'Check the folder and its permissions, or choose another with --data.',
    panelRemedy: 'Check the folder and its permissions.',
  },
  damaged: {
    id: 'DATA003E',
    short: 'The database in {folder} is damaged, or is not a Claimdesk database.',
    cause:
      'The key is not at fault. A failing disk, or a program that syncs or copies the folder while it is in use, can do this.',
    remedy: 'Keep the folder as it is, and restore your latest backup (claimdesk restore). Nothing was changed.',
  },
  full: {
    id: 'DATA004E',
    short: 'The disk that holds {folder} is full.',
    cause: 'The change could not be written, so none of it was kept. Earlier work is safe.',
    remedy: 'Free some space and try again.',
  },
  busy: {
    id: 'DATA005E',
    short: 'Other work has kept the database busy for two minutes.',
    cause: 'Changes are written one at a time, and another window or command is writing a large one.',
    remedy: 'Try again when it has finished. Nothing was changed.',
  },
  writeFailed: {
    id: 'DATA006E',
    short: 'The disk that holds {folder} refused a write: it is full, over its quota or failing.',
    cause: 'The change could not be written, so none of it was kept. Earlier work is safe.',
    remedy: 'Free some space, check the disk and try again.',
  },
  lost: {
    id: 'DATA007E',
    short: 'The database in {folder} is missing or empty, though this office has had one.',
    cause: 'The file claimdesk.db was deleted, moved or cut off, or the folder was only partly copied.',
    remedy:
      'Put claimdesk.db back, or restore your latest backup (claimdesk restore). To start afresh, choose another folder. Nothing was changed.',
  },
});
