import { catalogue } from './catalogue.ts';

/** About the reference files, and the drafts of claims. */
export const referenceMessages = catalogue({
  saved: {
    id: 'REFS001I',
    short: 'The {noun} {name} is saved.',
    cause: 'A claim holds its own copy of what was filled in, so a change here never reaches it.',
    remedy: 'Claims that are already keyed stay as they are.',
  },
  deleted: {
    id: 'REFS002I',
    short: 'The {noun} {name} is deleted.',
    cause: 'Only the reference file has changed. The entry comes back if a later claim names it.',
    remedy: 'Claims that name it stay as they are.',
  },
  alreadyHere: {
    id: 'REFS003E',
    short: 'Another {noun} has the same {labels}.',
    cause: 'These values are what tells one from another, so two cannot share them.',
    remedy: 'Correct them, or change the other one.',
  },
  changedElsewhere: {
    id: 'REFS004E',
    short: 'This {noun} was changed while you had it open.',
    cause: 'Another window saved it, or a new claim added to it. Saving now would undo that.',
    remedy: 'Save again, and choose Combine to lay your changes over it.',
  },
  followed: {
    id: 'REFS005I',
    short: '{labels}: set from the reference files.',
    cause: 'A procedure brings its fee, and a payer brings the ids that it gave your providers.',
    remedy: 'Type over it if this claim differs.',
  },
  noMatch: {
    id: 'REFS006I',
    short: 'Nothing on file begins with "{text}".',
    cause: 'The reference files hold what imported and saved claims have named, and what was added under option 7.',
    remedy: 'Try fewer letters, or Tab on and type the details.',
  },
  draftsWaiting: {
    id: 'REFS007W',
    short: 'Typing on {claims} was never saved.',
    cause: 'A claim form is kept as a draft while it is typed in, so that a crash or a closed window loses nothing.',
    remedy: 'Open one to go on with it, or type D beside it to discard it.',
  },
  draftDiscarded: {
    id: 'REFS008I',
    short: 'The draft is discarded.',
    cause: 'A draft holds only what was typed and never saved.',
    remedy: 'A saved claim that it belonged to stays as it was.',
  },
  noProblems: {
    id: 'REFS009I',
    short: 'The form has no problems.',
    cause: 'Every check that saving makes has just been run.',
    remedy: 'Enter saves it.',
  },
});
