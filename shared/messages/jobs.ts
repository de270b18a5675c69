import { catalogue, type Message } from './catalogue.ts';

export const jobMessages = catalogue({
  cancelled: {
    id: 'JOBS001W',
    short: 'Cancelled. Nothing was changed.',
    cause: 'The work was stopped, and whatever it had begun was undone whole.',
    remedy: 'Start it again when you are ready.',
  },
  notPosted: {
    id: 'JOBS002W',
    short: 'Cancelled. The file is kept in the Inbox, and nothing more of it was posted.',
    cause: 'A file is stored before it is read, and posts whole or not at all.',
    remedy: 'To go on, open it in the Inbox and choose Post again.',
  },
  sendingCancelled: {
    id: 'JOBS003W',
    short: 'Sending was cancelled after {sent}, with {left} still queued.',
    cause: 'Sending stops only between files, so that no file is cut off and no claim is lost or sent twice.',
    remedy: 'Send again when you are ready, or hold what should not go.',
  },
  collectingCancelled: {
    id: 'JOBS004W',
    short: 'Collecting was cancelled.',
    cause: 'It stops only between files. Those that were fetched are in the Inbox, and the rest are in the mailbox.',
    remedy: 'Collect again to fetch and post what is left.',
  },
  cancelling: {
    id: 'JOBS005I',
    short: 'The work will stop at its next safe point.',
    cause: 'Work that is nearly done, such as the last file of a transfer, finishes instead.',
    remedy: 'Its own answer says what came of it.',
  },
  notCancellable: {
    id: 'JOBS006E',
    short: 'That work cannot be cancelled.',
    cause: 'It is short, or stopping it would leave it half done.',
    remedy: 'Wait for it to finish.',
  },
  notRunning: {
    id: 'JOBS007E',
    short: 'You have no such work running.',
    cause: 'It has finished already, or somebody else started it.',
    remedy: 'See its own answer for what came of it.',
  },
});

const { cancelled, notPosted, sendingCancelled, collectingCancelled } = jobMessages;

export const isCancellation = ({ id }: Message): boolean =>
  [cancelled, notPosted, sendingCancelled, collectingCancelled].some(({ definition }) => definition.id === id);
