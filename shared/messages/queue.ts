import { catalogue } from './catalogue.ts';

/** Remedies that must hold on every channel, and only some have a mailbox. */
export const gettingAnswers = 'Any answers follow. If the partner has a mailbox, collect them.';
export const settling =
  'The partner’s acknowledgment settles it. If none comes, ask the partner, then settle the batch.';

export const queueMessages = catalogue({
  held: {
    id: 'QUEU001I',
    short: '{fileName} is on hold.',
    cause: 'A held batch is sent neither by Send nor by a schedule.',
    remedy: 'Release it when it may go.',
  },
  released: {
    id: 'QUEU002I',
    short: '{fileName} is released.',
    cause: 'It is back in the queue, with all of its retries.',
    remedy: 'Send it, or leave it for the next time that the queue is worked.',
  },
  scheduled: {
    id: 'QUEU003I',
    short: '{fileName} has priority {priority}, and {start}.',
    cause: "A partner's batches go in order of priority, 1 first, and then oldest first.",
    remedy: 'It goes by itself only while Claimdesk is open, or "claimdesk run" is running.',
  },
  cannotChange: {
    id: 'QUEU004E',
    short: '{fileName} is {state}, so it cannot be {changed}.',
    cause: 'Only a batch that is not yet sent can be held or scheduled, and only a held or failed one released.',
    remedy: 'Look at the queue for its present state.',
  },
  startsLater: {
    id: 'QUEU005I',
    short: '{fileName} waits for its start time, {start}.',
    cause: 'Sending everything leaves out a batch that is scheduled for later.',
    remedy: 'To send it now, clear its start time.',
  },
  willRetry: {
    id: 'QUEU006W',
    short: '{fileName} will be tried again from {time}.',
    cause: 'The transfer failed before the partner had the file, so nothing is lost and nothing goes twice.',
    remedy: 'Leave Claimdesk open, or "claimdesk run" running; or send again once the cause is put right.',
  },
  noReceipt: {
    id: 'QUEU007E',
    short: 'Nothing has confirmed in time that the partner has {fileName}.',
    cause: 'The file left, or was saved for a portal, but no receipt came and nobody marked it as uploaded.',
    remedy: settling,
  },
  awaitsReceipt: {
    id: 'QUEU008I',
    short: '{fileName} has left, and its receipt is awaited.',
    cause: 'This partner confirms a file later, by a receipt or an acknowledgment. Until then it is not delivered.',
    remedy:
      'Collect the answers later, and leave Claimdesk open, or "claimdesk run" running, so that a receipt can arrive.',
  },
  delivered: {
    id: 'QUEU009I',
    short: 'The partner confirmed the whole file.',
    cause: 'That does not yet mean that the claims are accepted.',
    remedy: gettingAnswers,
  },
  acknowledged: {
    id: 'QUEU010I',
    short: 'An answer from the partner shows that it has the file.',
    cause: 'No transfer had confirmed the file, but the partner has answered it.',
    remedy: 'It will not be sent again.',
  },
  stored: {
    id: 'QUEU011I',
    short: 'The file is stored.',
    cause: 'A file is kept exactly as it came before anything reads it.',
    remedy: 'The Inbox says what came of it.',
  },
  stopped: {
    id: 'QUEU012E',
    short: 'Claimdesk stopped before this attempt ended.',
    cause: 'The program or the computer stopped.',
    remedy: 'The queue shows whether the batch is in doubt.',
  },
  portalByHand: {
    id: 'QUEU013E',
    short: "This partner's files go through its web site, by hand.",
    cause: 'Claimdesk does not log in to portals, so it never sends or collects there.',
    remedy:
      'Save each batch from the queue ("claimdesk transfer save"), upload it and mark it as uploaded. Drop the answers on the window, or import them.',
    panelRemedy:
      'Save each batch from the queue (2.3), upload it, and settle it. Drop the answers on the window, or import them.',
  },
  portalUntested: {
    id: 'QUEU014I',
    short: '{name} is a portal, so there is no connection to test.',
    cause: 'You carry its files yourself, through its web site.',
    remedy: 'Check that you can log in there with your browser.',
  },
  notPortal: {
    id: 'QUEU015E',
    short: '{name} is not a portal, so Claimdesk sends its files itself.',
    cause: 'A file that is both uploaded by hand and sent would bill every claim in it twice.',
    remedy: 'Send the batch, or change the route in the partner’s profile to Portal.',
  },
  saved: {
    id: 'QUEU016I',
    short: '{fileName} is saved for upload at {place}.',
    cause: 'Until you say what became of it, the batch can be neither undone nor sent another way.',
    remedy: 'Upload it there once, then settle the batch as delivered.',
  },
  noReceiptKept: {
    id: 'QUEU017E',
    short: 'No receipt came with that transfer.',
    cause: 'Only some channels, such as AS2, give a receipt that can be kept.',
    remedy: 'Save its log instead.',
  },
  noMailbox: {
    id: 'QUEU019I',
    short: '{name} has no mailbox to collect from.',
    cause: 'An AS2 partner brings its answers to the listener, and a real-time service answers as it is asked.',
    remedy: 'For AS2, switch the listener on (6.3) and leave Claimdesk open, or "claimdesk run" running.',
  },
  saveThroughSend: {
    id: 'QUEU020E',
    short: '{fileName} is for a portal and not yet saved, so it cannot be downloaded here.',
    cause: 'Claimdesk must know of every copy that could be uploaded, or the batch could be undone and billed twice.',
    remedy: 'Use Send now on the batch, which saves the file.',
  },
  written: {
    id: 'QUEU018I',
    short: 'Saved {path}.',
    cause: 'A log holds no password, and nothing from inside the file.',
    remedy: "It can go to the partner's help desk.",
  },
});
