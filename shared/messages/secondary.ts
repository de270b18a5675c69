import { catalogue } from './catalogue.ts';

export const secondaryMessages = catalogue({
  made: {
    id: 'NEXT001I',
    short: 'The {rank} claim {claimId} to {payer} is ready.',
    cause: 'It carries what the earlier payer paid and adjusted. What that payer left is now open on this claim.',
    remedy: 'Build and send it.',
  },
  madeWithErrors: {
    id: 'NEXT002W',
    short: 'The {rank} claim {claimId} to {payer} has {errors}.',
    cause: 'A claim with errors is kept, but is left out of batches.',
    remedy: 'Open it and fix them.',
  },
  undecided: {
    id: 'NEXT003E',
    short: 'Claim {claimId} is {status}, so there is no decision to pass on.',
    cause: 'The next payer needs to know what the earlier one paid or denied.',
    remedy: 'Post its remittance first.',
  },
  alreadyMade: {
    id: 'NEXT004E',
    short: 'Claim {claimId} has already been passed on to {payer}.',
    cause: 'A second claim to that payer would be a duplicate.',
    remedy: 'Work on that claim, or delete or void it to make another.',
  },
  forwarded: {
    id: 'NEXT005E',
    short: 'The payer has already forwarded claim {claimId} to {payer}.',
    cause: 'Its remittance says so, and a claim from here would be a duplicate.',
    remedy: 'Wait for that answer. If the claim never arrived, use "claimdesk secondary" with --anyway.',
  },
  partlyDecided: {
    id: 'NEXT006E',
    short: 'The payer has decided only {decided} of the {charged} charged on claim {claimId}.',
    cause: 'A payer that splits a claim answers each part, sometimes on different payments.',
    remedy: 'Post the rest first. If none is coming, use "claimdesk secondary" with --anyway.',
  },
  noCoverage: {
    id: 'NEXT007E',
    short: 'No further coverage is known for {patient}.',
    cause: 'Neither the claim nor the patient reference file names another plan.',
    remedy:
      'Add it to the patient, or give --payer-name, --payer-id, --filing-indicator, --member-id and --relationship.',
    panelRemedy: 'Add it to the patient under References (7).',
  },
  severalCoverages: {
    id: 'NEXT008E',
    short: '{patient} has several other coverages: {coverages}.',
    cause: 'The patient reference file does not say which pays next.',
    remedy: 'Say which with --payer-id or --member-id.',
  },
  lacks: {
    id: 'NEXT009E',
    short: 'The next coverage lacks: {label}.',
    cause: 'A claim cannot be sent without it.',
    remedy: "Give it as on the patient's card.",
  },
  medicareReason: {
    id: 'NEXT010E',
    short: 'Medicare must be told why it is not first.',
    cause: "The reason (SBR05) is in the patient's Medicare record: 12 for working aged, or 43 for disability, say.",
    remedy: 'Choose the reason, or give --medicare-secondary-reason.',
    panelRemedy: 'Choose the reason: F4 lists them.',
  },
  notByLine: {
    id: 'NEXT011W',
    short: "The remittance's lines do not fit the claim's, so its amounts go at claim level.",
    cause: 'A line was left out, does not balance, or could not be recognised. The totals are carried whole.',
    remedy: 'If the next payer wants them by line, enter them in the details of each line.',
  },
  severalClaims: {
    id: 'NEXT013E',
    short: 'Several decided claims have the id {claimId}.',
    cause: 'An office may use one id for all the visits of an account.',
    remedy: 'Say which with --date, or type S beside it in the claims list.',
  },
  remittanceMissing: {
    id: 'NEXT012E',
    short: 'Payment {trace} no longer holds its details of claim {claimId}.',
    cause: 'The adjustments are copied from the remittance as it was posted.',
    remedy: 'Post that remittance again.',
  },
});
