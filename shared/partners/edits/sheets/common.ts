import type { Condition, Section } from '../form.ts';

/** An edit that several payers word alike; each gives it an id, types and a severity. */
export type CommonEdit = Omit<Section['edits'][number], 'id' | 'types' | 'severity'>;

export const inFiles = { scope: 'set', supplied: true } as const;

export const noSecurity: CommonEdit = {
  ...inFiles,
  require: { all: [{ every: ['ISA01', 'ISA03'], in: ['00'] }, { no: ['ISA02', 'ISA04'] }] },
  message: "The file's header must carry no authorization or password.",
  passes: {},
  fails: { ISA03: '01', ISA04: 'SECRET' },
};

export const mutualQualifiers: CommonEdit = {
  ...inFiles,
  require: { every: ['ISA05', 'ISA07'], in: ['ZZ'] },
  message: "The qualifiers of the sender's and the receiver's ids must be ZZ.",
  passes: {},
  fails: { ISA07: '30' },
};

export const oneInterchange: CommonEdit = {
  scope: 'file',
  supplied: true,
  require: { count: 'ISA', max: 1 },
  message: 'A file may hold only one interchange.',
  passes: {},
  fails: { interchanges: 2 },
};

export const modeOfProfile: CommonEdit = {
  ...inFiles,
  require: { every: 'ISA15', in: ['T', 'P'], equals: { profile: 'mode' } },
  message: "The file must be marked test or production, as the partner's profile is.",
  passes: {},
  fails: { ISA15: 'P' },
};

export const partnerNumberInGroup: CommonEdit = {
  ...inFiles,
  require: { every: 'GS02', equals: { profile: 'senderApplicationId' } },
  message: "The group's sender must be the submitter number that the partner issued.",
  passes: {},
  fails: { GS02: 'OTHER' },
};

export const anesthesiaLine: Condition = { some: '2400 SV101-2', in: ['00100..01995', '01999', '02100', '02101'] };

export const onePayerAndAsker: CommonEdit = {
  ...inFiles,
  require: { every: ['2000A in set', '2000B in set'], atMost: 1 },
  message: 'A transaction may name one payer and one asker; any others go unanswered.',
  passes: {},
  fails: { '2000B': 2 },
};

export const askedAboutOnePerson: CommonEdit = {
  when: { some: '2110D' },
  require: { no: '2110C' },
  message: 'A question about a dependent may not also ask about the subscriber.',
  passes: {},
  fails: { '2000D': 'HL***23', '2100D': 'NM1*03*1*ALDER*BO~DMG*D8*20150601', '2110D': 'EQ*30' },
};

const askedDates = ['2100C DTP03 291', '2100D DTP03 291', '2110C DTP03 291', '2110D DTP03 291'];
export const askedDays = askedDates.map((path) => path.replace('DTP03', 'DTP03.start'));

export const oneDateAsked: CommonEdit = {
  require: { no: askedDates, matches: '.*-.*' },
  message: 'Only the first day of a range of dates is answered.',
  passes: {},
  fails: { '2100C DTP02 291': 'RD8', '2100C DTP03 291': '20261101-20261116' },
};
