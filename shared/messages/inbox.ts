import { catalogue } from './catalogue.ts';

export const inboxMessages = catalogue({
  claimsImported: {
    id: 'INBX001I',
    short: 'Imported {claims}: {breakdown}.',
    cause: 'Claims with errors are kept, but left out of batches. Claims that were already here are not added again.',
    remedy: 'Fix any errors, then build a batch.',
  },
  posted: {
    id: 'INBX002I',
    short: 'Posted {contents}.',
    cause: 'The answers are now in the history of the claims and inquiries that they are about.',
    remedy: 'Look over what was rejected or denied.',
  },
  repeat: {
    id: 'INBX003I',
    short: 'Everything in this file was already here.',
    cause: 'Repeats are recognised by their content, whatever their name or envelope.',
    remedy: 'Nothing was added.',
  },
  notX12: {
    id: 'INBX004E',
    short: '{name} is not an X12 file, so nothing was posted from it.',
    cause: 'Partners also put notices and reports in the mailbox, as plain text or in other forms.',
    remedy: 'It is kept in the Inbox: read it there, and ask the partner if you expected an answer to claims.',
  },
  notRecognised: {
    id: 'INBX005E',
    short: '{name} is not an X12 file, and could not be read as a sheet of claims. {fault}',
    cause: 'Import takes X12 claims and responses, and spreadsheets of claims saved as XLSX, CSV or TSV.',
    remedy: '{hint}',
  },
  cutOff: {
    id: 'INBX006E',
    short: '{name} is cut short or damaged: a closing segment is missing, so nothing was posted from it.',
    cause: 'The transfer or the download was truncated. Posting part of a file would leave claims and money out.',
    remedy: 'It is kept in the Inbox. Ask the sender for the whole file again, or download it again.',
  },
  unsupported: {
    id: 'INBX007E',
    short: 'This file holds {what}, which Claimdesk does not post.',
    cause:
      'Claimdesk imports 5010 837 claims, and posts TA1, 999, 997, 824, 277, 835 and 271 responses, in 5010 or 4010.',
    remedy: 'It is kept in the Inbox. Check that it is the file you meant, or ask the sender for one of those.',
  },
  empty: {
    id: 'INBX008E',
    short: '{name} has nothing in it to post.',
    cause: 'The file is empty, or has an envelope with nothing inside.',
    remedy: 'Save it again, or ask the sender for it again.',
  },
  profileFile: {
    id: 'INBX009E',
    short: '{name} looks like a partner profile, not claims or answers, so it was not taken in.',
    cause: 'A profile may hold a password, and files in the Inbox are kept as they came.',
    remedy: 'Import it under Partners, or with "claimdesk partner import".',
    panelRemedy: 'Import it under Partners (6).',
  },
  changedWhileRead: {
    id: 'INBX017E',
    short: '{path} changed while it was being read, so it was not taken in.',
    cause: 'Another program is still writing or copying it.',
    remedy: 'Wait until that has finished, then import it again.',
  },
  unmatched: {
    id: 'INBX010W',
    short: 'Not matched to anything sent from here: {answers}.',
    cause: 'They are about claims that were sent some other way, or that could be either of two claims.',
    remedy: 'Look at them in the Unmatched list.',
  },
  unbalanced: {
    id: 'INBX011W',
    short: 'Payment {trace} does not balance.',
    cause: "The payer's amounts do not add up on the payment, a claim or a line. It was posted as the payer wrote it.",
    remedy: 'Open the payment to see the gap, and ask the payer about it.',
  },
  unreadableAmount: {
    id: 'INBX015E',
    short: 'Payment {trace} gives "{value}" as an amount, which is not a number, or is far too large.',
    cause: 'The amount is shown as zero in the payment. If it is what a claim was paid, that claim is left unmatched.',
    remedy: 'Ask the payer for a corrected remittance.',
  },
  traceAgain: {
    id: 'INBX016W',
    short: 'Payment {trace} from {payer} has the trace number of an earlier payment, but other content.',
    cause: 'Payers split a large payment over several remittances, and sometimes reissue one. Both are posted.',
    remedy: 'Compare the two with the deposit.',
  },
  collected: {
    id: 'INBX012I',
    short: 'Collected {files} from {name}.',
    cause: 'Each file was stored before it was read, and is in the Inbox.',
    remedy: 'Look over what was rejected or denied.',
  },
  mailboxEmpty: {
    id: 'INBX013I',
    short: 'Nothing new from {name}.',
    cause: 'The mailbox is empty, or holds only files that were collected before.',
    remedy: 'Collect again later: acknowledgments take minutes to a day, payments days to weeks.',
  },
  testFile: {
    id: 'INBX014W',
    short: 'This file is marked as a test, but {name} is set to production.',
    cause: 'A test file may hold answers and payments that are not real. It was posted all the same.',
    remedy: 'Ask the partner whether it is real before you rely on it.',
  },
});
