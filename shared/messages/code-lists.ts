import { catalogue } from './catalogue.ts';

export const codeListMessages = catalogue({
  notListed: {
    id: 'CODE001E',
    short: '{code} is not in the {list} list for {day}.',
    cause: 'Codes are added and deleted during the year, and a payer goes by the list for the date of service.',
    remedy: 'Correct the code or, if it is new, import the update that added it.',
  },
  heading: {
    id: 'CODE002E',
    short: 'Diagnosis {code} needs more characters to be billed for {day}.',
    cause: 'It is a heading in ICD-10-CM. Only the most detailed codes under a heading can be billed.',
    remedy: 'Use one of the longer codes that begin with {code}; Code lists (0.3) shows them.',
  },
  notInForce: {
    id: 'CODE003E',
    short: 'Procedure {code} cannot be billed for {day}: it {when}.',
    cause: 'The HCPCS list gives each code a first day, and a last day once it is withdrawn.',
    remedy: 'Use the code that applied on that day, or correct the date.',
  },
  modifierNotInForce: {
    id: 'CODE004W',
    short: 'Modifier {code} may be refused for {day}: it {when}.',
    cause: 'The HCPCS list gives each modifier a first and a last day. Some payers give the same letters another use.',
    remedy: 'Check that the payer still wants it.',
  },
  imported: {
    id: 'CODE010I',
    short: 'Imported {list}: {codes}.',
    cause: 'A list takes the place of any earlier one of its kind that starts on the same day.',
    remedy: '{effect}',
  },
  removed: {
    id: 'CODE011I',
    short: 'Removed {list}.',
    cause: 'Where no list covers a date of service, only the shape of a code is checked.',
    remedy: '{effect}',
  },
  redated: {
    id: 'CODE012I',
    short: 'The list is now {list}.',
    cause: 'A claim is checked against the list that covers its date of service.',
    remedy: '{effect}',
  },
  notAList: {
    id: 'CODE013E',
    short: '{name} holds no code list that Claimdesk can read.',
    cause:
      'Claimdesk reads the ICD-10-CM order and codes files, the fixed-width HCPCS file, and text with a reason, remark or status code and its description on each line. It does not read workbooks, PDFs or ICD-10-PCS.',
    remedy:
      'Import CMS\'s "Code Descriptions in Tabular Order" zip, its alpha-numeric HCPCS zip, or a text or CSV file of codes and descriptions.',
  },
  addenda: {
    id: 'CODE014E',
    short: '{name} is an addenda file, which lists only what changed.',
    cause: 'Checked against the changes alone, nearly every good code would be refused.',
    remedy: 'Import the whole zip, or the order file from it.',
  },
  damagedLine: {
    id: 'CODE015E',
    short: "Line {line} of {name} is not in CMS's layout, so nothing was imported.",
    cause: 'The file was cut short or changed. A list with codes missing would refuse good claims.',
    remedy: 'Download the zip again and import it as it is.',
  },
  tooLarge: {
    id: 'CODE017E',
    short: '{name} holds more than {megabytes} MB, which is more than any code list.',
    cause: 'The largest list, ICD-10-CM, is about 21 MB when unzipped.',
    remedy: 'Check that it is the right file, or import just the text file from the zip.',
  },
  severalLists: {
    id: 'CODE018E',
    short: '{name} holds more than one list: {names}.',
    cause: 'Each list is imported by itself, with its own dates.',
    remedy: 'Unzip it and import them one at a time.',
  },
  kindUnknown: {
    id: 'CODE019E',
    short: 'Neither the codes in {name} nor its name say which list it is.',
    cause: 'Adjustment reasons, status categories and claim statuses share many codes.',
    remedy: 'Give its kind (on the command line, --kind): {kinds}.',
    panelRemedy: 'Say which kind of list it is.',
  },
  wrongKind: {
    id: 'CODE020E',
    short: '{name} is not a list of the kind "{kind}": it holds the code {code}.',
    cause: 'Each list has its own form of code.',
    remedy: 'Choose another kind or another file.',
  },
  periodUnknown: {
    id: 'CODE021E',
    short: 'The name of {name} does not say which dates this {list} list is for.',
    cause: "The dates are not inside CMS's files, and a list used for the wrong dates would refuse good claims.",
    remedy: 'Give its first date of service (on the command line, --from).',
    panelRemedy: 'Give its first date of service.',
  },
  notADay: {
    id: 'CODE022E',
    short: '"{text}" is not a date.',
    cause: 'A list is for the dates of service from its first day to its last.',
    remedy: 'Give month, day and year, such as 10/01/2025.',
  },
  backwardPeriod: {
    id: 'CODE023E',
    short: 'The last day, {to}, is before the first, {from}.',
    cause: 'Such a list would cover no date of service.',
    remedy: 'Correct one of them.',
  },
  undated: {
    id: 'CODE024E',
    short: 'A list of the kind "{kind}" has no dates.',
    cause: 'Its wording is used for answers of any date.',
    remedy: 'Leave the dates out.',
  },
  periodTaken: {
    id: 'CODE025E',
    short: 'Another {list} list already starts on {from}.',
    cause: 'Only one list of a kind can start on a given day.',
    remedy: 'Remove that one first, or choose another day.',
  },
  endsEarly: {
    id: 'CODE026W',
    short: 'The list ends at {code}, though a whole {list} list runs on to the codes that begin with {letter}.',
    cause: 'The file may have been cut short. Codes that it lacks are refused on claims.',
    remedy: 'Unless you meant to import only a part, download the file again and import that.',
  },
});
