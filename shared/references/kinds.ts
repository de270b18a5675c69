import { SELF } from '../claims/catalogue/people.ts';
import type { FieldValues } from '../claims/claim.ts';

export const referenceNames = ['patient', 'provider', 'facility', 'payer', 'fee'] as const;

export type ReferenceName = (typeof referenceNames)[number];

/** An entry, or a row of one. Its fields are claim fields; one that begins with the kind's name stands for each role. */
export interface Part {
  title: string;
  noun: string;
  fields: readonly string[];
  /** What tells one from another. */
  key: readonly string[];
  required: readonly string[];
  /** What lists and pick lists show. */
  columns: readonly string[];
}

export interface ReferenceKind extends Part {
  help: string;
  /** Who or what it can be on a claim: the role `referring` turns `provider_npi` into `referring_npi`. */
  roles: readonly string[];
  /** For a kind that is on a claim once: the role that the patient's relationship to the insured gives it. */
  roleIn?: (values: { relationship: string }) => string;
  /** The fields that look it up as they are typed in. */
  prompts: readonly string[];
  /** Each list of fields makes a phrase that it is found by. */
  searched: readonly (readonly string[])[];
  /** Rows that `follow` are chosen by the claim, through their key; otherwise the clerk picks one. */
  rows?: Part & {
    summary: readonly string[];
    follows?: boolean;
    /** Claims add no row to an entry that has this many: each would make the next claim slower to learn from. */
    mostLearned: number;
  };
  /** What its next claim starts with: plain fields, and the entries that had these roles. */
  habits?: { fields: readonly string[]; roles: readonly string[] };
  /** Whether a claim or a line with these values is one to learn from. */
  isTypical?: (valueOf: (claimId: string) => string) => boolean;
}

const under = (prefix: string, ...endings: string[]) => endings.map((ending) => `${prefix}_${ending}`);
const name = ['last_name', 'first_name', 'middle_name'];
export const addressEndings = ['address', 'address_2', 'city', 'state', 'zip'];
const person = [...name, 'birth_date', 'sex', ...addressEndings];
const patientKey = under('patient', 'last_name', 'first_name', 'birth_date');

function idsWithPayers(kind: ReferenceName): ReferenceKind['rows'] {
  const fields = ['payer_id', `${kind}_id_with_payer`];
  return {
    title: 'Ids with payers',
    noun: 'id',
    fields,
    key: ['payer_id'],
    required: fields,
    columns: fields,
    summary: fields,
    follows: true,
    mostLearned: 200,
  };
}

export const referenceKinds: Record<ReferenceName, ReferenceKind> = {
  patient: {
    title: 'Patients',
    noun: 'patient',
    help: 'A patient is known by name and birth date, and may have several coverages.',
    fields: under('patient', ...person),
    key: patientKey,
    required: patientKey,
    columns: patientKey,
    roles: ['patient', 'subscriber'],
    roleIn: ({ relationship }) => (relationship === SELF ? 'subscriber' : 'patient'),
    prompts: ['patient_last_name', 'member_id'],
    searched: [patientKey, under('patient', 'first_name', 'last_name', 'birth_date'), ['member_id']],
    rows: {
      title: 'Coverages',
      noun: 'coverage',
      fields: [
        ...['payer_name', 'payer_id', 'filing_indicator', 'member_id', 'group_number', 'group_name'],
        ...['relationship', ...under('subscriber', ...person)],
      ],
      key: ['payer_id', 'member_id'],
      required: ['payer_name', 'payer_id', 'member_id', 'relationship'],
      columns: ['payer_name', 'payer_id', 'member_id', 'relationship'],
      summary: ['payer_name', 'member_id'],
      mostLearned: 20,
    },
    habits: { fields: ['place_of_service'], roles: ['billing', 'rendering', 'attending', 'facility'] },
  },
  provider: {
    title: 'Providers',
    noun: 'provider',
    help: 'A provider is a person or a practice, known by NPI. The tax id and the address are used when it bills.',
    fields: under(
      'provider',
      ...name,
      'npi',
      'taxonomy',
      'license',
      'tax_id',
      'tax_id_type',
      ...addressEndings,
      'phone',
    ),
    key: ['provider_npi'],
    required: under('provider', 'last_name', 'npi'),
    columns: under('provider', 'last_name', 'first_name', 'npi', 'taxonomy'),
    roles: [
      ...['rendering', 'billing', 'referring', 'supervising', 'attending', 'operating', 'other_operating'],
      ...['line_rendering', 'ordering'],
    ],
    prompts: under('provider', 'last_name', 'npi'),
    searched: [
      under('provider', 'last_name', 'first_name'),
      under('provider', 'first_name', 'last_name'),
      ['provider_npi'],
    ],
    rows: idsWithPayers('provider'),
  },
  facility: {
    title: 'Facilities',
    noun: 'facility',
    help: 'A facility is a place of care away from the billing provider’s address, known by its name and street.',
    fields: under('facility', 'name', 'npi', ...addressEndings),
    key: under('facility', 'name', 'address'),
    required: under('facility', 'name', 'address'),
    columns: under('facility', 'name', 'address', 'city', 'npi'),
    roles: ['facility'],
    prompts: ['facility_name'],
    searched: [under('facility', 'name', 'city'), ['facility_npi']],
    rows: idsWithPayers('facility'),
  },
  payer: {
    title: 'Payers',
    noun: 'payer',
    help: 'A payer is known by its name and its id, since several plans may share an id.',
    fields: ['payer_name', 'payer_id', 'filing_indicator'],
    key: ['payer_name', 'payer_id'],
    required: ['payer_name', 'payer_id'],
    columns: ['payer_name', 'payer_id', 'filing_indicator'],
    roles: ['payer', 'other_1_payer', 'other_2_payer'],
    prompts: ['payer_name', 'payer_id'],
    searched: [['payer_name'], ['payer_id']],
    habits: { fields: ['partner'], roles: [] },
  },
  fee: {
    title: 'Fees',
    noun: 'fee',
    help: 'A fee is the charge for one unit of a procedure, with its first modifier and its revenue code if it has them.',
    fields: ['procedure', 'modifier_1', 'revenue_code', 'charge'],
    key: ['procedure', 'modifier_1', 'revenue_code'],
    required: ['procedure', 'charge'],
    columns: ['procedure', 'modifier_1', 'revenue_code', 'charge'],
    roles: ['fee'],
    prompts: ['procedure'],
    searched: [['procedure', 'modifier_1']],
    isTypical: (valueOf) =>
      Number(valueOf('units') || 1) === 1 && Number(valueOf('charge')) > 0 && !valueOf('anesthesia_minutes'),
  },
};

/** By role: the claim fields whose names do not follow from it. */
const renamed: Record<string, FieldValues> = {
  billing: { provider_last_name: 'billing_name' },
  other_1_payer: { filing_indicator: 'other_1_filing_indicator' },
  other_2_payer: { filing_indicator: 'other_2_filing_indicator' },
};

/** The claim field that a reference's field is, in one role. */
export const claimIdOf = (kind: ReferenceName, role: string, id: string): string =>
  renamed[role]?.[id] ?? (id.startsWith(`${kind}_`) ? role + id.slice(kind.length) : id);
