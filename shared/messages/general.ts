import { catalogue } from './catalogue.ts';

export const generalMessages = catalogue({
  defect: {
    id: 'DESK001E',
    short: 'Claimdesk ran into a fault of its own ({detail}).',
    cause: 'This is a defect in Claimdesk, not a mistake of yours. A change that it interrupted was undone whole.',
    remedy: 'Try again, and report this message if it comes back.',
  },
  notFound: {
    id: 'DESK002E',
    short: 'That {thing} is not here.',
    cause: 'It was removed in another window, or it belongs to another data folder.',
    remedy: 'Refresh the list and choose again.',
  },
  badValue: {
    id: 'DESK003E',
    short: '{name} {fault}.',
    cause: 'The value does not have the form that this setting needs, so nothing was saved.',
    remedy: 'Correct it and try again.',
  },
  noSession: {
    id: 'DESK004E',
    short: 'This window is not signed in to the running Claimdesk.',
    cause: 'Each start of Claimdesk makes a new address with its own token, and refuses every other.',
    remedy: 'Open the full address that Claimdesk printed when it started.',
  },
  usage: {
    id: 'DESK005E',
    short: '{fault}.',
    cause: 'The command, or one of its options, is not one that Claimdesk knows.',
    remedy: 'Add --help to see what the command takes.',
  },
  unreadableFile: {
    id: 'DESK006E',
    short: '{path} cannot be read: {why}.',
    cause: 'The system refused to open the file.',
    remedy: 'Check the name and who may read it, then try again.',
  },
  tooLarge: {
    id: 'DESK007E',
    short: '{name} is larger than the limit of {megabytes} MB.',
    cause: 'Each kind of file has a limit, so that reading it cannot fill the memory or the disk.',
    remedy: 'Split it into smaller files. Plain X12 of up to 4096 MB can be taken in with "claimdesk import".',
  },
  officeSaved: {
    id: 'DESK008I',
    short: 'The office is saved.',
    cause: 'These details fill in new partners and new claims. Existing ones keep their own.',
    remedy: 'New claims and partners start from these details.',
  },
  practiceReady: {
    id: 'DESK009I',
    short: 'Practice is ready, with invented claims and a payer on this computer.',
    cause: 'Practice has its own data folder, and nothing in it can be sent as a real claim.',
    remedy: 'Fix the claims that have errors, then build and send a batch.',
  },
  notPractice: {
    id: 'DESK010E',
    short: '{folder} holds real data, so it cannot be used for practice.',
    cause: 'Starting practice empties its folder, and this one has partners that practice did not make.',
    remedy: 'Move that folder elsewhere and start practice again.',
  },
});
