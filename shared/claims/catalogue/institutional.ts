import { billFrequencies, states } from '../../guides/codes/index.ts';
import { admissionSources, admissionTypes, patientStatuses } from '../../guides/codes/institutional.ts';
import { institutionalClaimGuide } from '../../guides/index.ts';
import type { FieldDeclaration } from '../binding/bound-field.ts';
import { consentFields } from './consent.ts';
import { amount, type Catalogue, identifier, oneOf } from './declare.ts';
import { attachmentFields, claimIdField, filingFields, frequencyField, noteFields } from './filing.ts';
import { drugFields, serviceFieldsWith } from './lines.ts';
import { linePaymentFields } from './other-insurance.ts';
import { billingSections, consentDefaults, insuredPage, otherInsurancePages } from './pages.ts';
import { taxonomyField } from './party.ts';
import { facilityFields, personFields, providerAs, referringFields, renderingFields } from './providers.ts';
import {
  conditionCodeFields,
  externalCauseFields,
  occurrenceFields,
  reasonFields,
  spanFields,
  stayDiagnosisFields,
  stayProcedureFields,
  valueFields,
} from './stay-codes.ts';

const statement = { box: '6', at: '2300 DTP03 434', alwaysRange: true, type: 'date', width: 10 } as const;
const hour = { type: 'code', codec: 'hour', width: 8 } as const;

const billFields: FieldDeclaration[] = [
  claimIdField,
  {
    id: 'medical_record_number',
    label: 'Medical record number',
    box: '3b',
    at: '2300 REF02 EA',
    ...identifier,
    aliases: ['mrn', 'med rec number'],
    help: "The number of the patient's chart, if the payer should quote it when asking for records.",
  },
  {
    id: 'type_of_bill',
    label: 'Type of bill',
    box: '4',
    at: '2300 CLM05',
    shape: 'bill-type',
    type: 'code',
    codec: 'bill-type',
    width: 4,
    required: true,
    aliases: ['bill type', 'tob'],
    help: '0131 or 131 for a hospital visit, 0111 for a stay. End it in 7 to replace a claim, or in 8 to void one.',
  },
  {
    id: 'statement_from',
    label: 'Statement from',
    ...statement,
    end: 'from',
    required: true,
    aliases: ['statement from date', 'statement date', 'statement covers from'],
    help: 'The first day that this bill covers.',
  },
  {
    id: 'statement_to',
    label: 'Statement through',
    ...statement,
    end: 'to',
    aliases: ['statement to date', 'statement thru', 'statement through date', 'statement covers through'],
    help: 'The last day that this bill covers. Blank means the same day.',
  },
];

const stayFields: FieldDeclaration[] = [
  {
    id: 'admission_date',
    label: 'Admission date',
    box: '12',
    at: '2300 DTP03 435',
    shape: 'day-of-moment',
    type: 'date',
    width: 10,
    requiredBy: '2300 DTP03 435',
    aliases: ['admit date', 'date of admission'],
    help: 'The day on which the stay or the course of care began. Blank for an outpatient visit.',
  },
  {
    id: 'admission_hour',
    label: 'Admission hour',
    box: '13',
    at: '2300 DTP03 435',
    shape: 'hour-of-moment',
    ...hour,
    aliases: ['admit hour', 'admission time', 'admit time'],
    help: 'When the patient was admitted: 14, 1430 or 2:30 pm.',
  },
  {
    id: 'admission_type',
    label: 'Type of visit',
    box: '14',
    at: '2300 CL101',
    ...oneOf(admissionTypes),
    required: true,
    aliases: ['admit type', 'type of admission', 'visit type'],
    help: 'How urgent the admission or visit was: 1 for an emergency, 3 for a planned one.',
  },
  {
    id: 'admission_source',
    label: 'Point of origin',
    box: '15',
    at: '2300 CL102',
    type: 'code',
    choices: admissionSources,
    width: 1,
    aliases: ['admit source', 'source of admission'],
    help: "Where the patient came from: 1 from home, 2 from a clinic or a doctor's office.",
  },
  {
    id: 'discharge_hour',
    label: 'Discharge hour',
    box: '16',
    at: '2300 DTP03 096',
    with: { DTP02: 'TM' },
    ...hour,
    aliases: ['discharge time', 'dhr'],
    help: 'On the last bill of a stay, when the patient left: 14, 1430 or 2:30 pm.',
  },
  {
    id: 'patient_status',
    label: 'Patient status',
    box: '17',
    at: '2300 CL103',
    type: 'code',
    codec: 'two-digit',
    choices: patientStatuses,
    width: 2,
    required: true,
    aliases: ['discharge status', 'patient discharge status', 'disposition'],
    help: 'Where the patient was at the end of the statement: 01 gone home, 30 still in care.',
  },
  {
    id: 'accident_state',
    label: 'Auto accident state',
    box: '29',
    at: '2300 REF02 LU',
    type: 'code',
    choices: states,
    width: 2,
    aliases: ['acdt state'],
    help: 'The two letters of the state where an auto accident happened.',
  },
];

const patientDue: FieldDeclaration = {
  id: 'patient_amount_due',
  label: 'Due from patient',
  box: '55',
  at: '2300 AMT02 F3',
  ...amount,
  aliases: ['estimated amount due'],
  help: 'What you expect the patient to owe on this claim, if the payer asks.',
};

const attending = providerAs('Attending', '2310A', "the doctor in charge of the patient's care");
const operating = providerAs('Operating', '2310B', 'the surgeon');
const otherOperating = providerAs('Other operating', '2310C', 'the second surgeon');

const required = { required: true };
// A line may have no procedure at all, so the code list is named only along with a code.
const coded = { with: { 'SV202-1': 'HC' } };

// Not plain "Description": a sheet's column of that name describes the revenue code, and is not sent.
const unlistedDescription = { label: 'Procedure description', aliases: ['hcpcs description'] };

/** In the order of the UB-04, with the pages that an ordinary claim needs first. */
export const institutionalCatalogue: Catalogue = {
  title: 'Institutional',
  form: 'UB-04',
  guide: institutionalClaimGuide,
  pages: {
    Patient: insuredPage,
    Bill: {
      Bill: billFields,
      'Admission and discharge': stayFields,
      Claim: [...filingFields, patientDue],
      Signatures: consentFields,
    },
    Diagnoses: { Diagnoses: stayDiagnosisFields.slice(0, 26), 'Reasons and group': reasonFields },
    Providers: {
      'Attending provider': [...personFields(attending, '76'), taxonomyField(attending, '76', 'AT')],
      'Rendering provider': renderingFields,
      'Referring provider': referringFields,
    },
    Billing: { ...billingSections, 'Service facility': facilityFields },
    'More codes': {
      'Diagnoses M to Q': stayDiagnosisFields.slice(26),
      'External causes': externalCauseFields,
      'Condition codes': conditionCodeFields(11, (number) => String(17 + number)),
    },
    Procedures: {
      Procedures: stayProcedureFields,
      'Operating doctor': personFields(operating, '77'),
      'Second operating doctor': personFields(otherOperating, '78'),
    },
    Occurrences: { Occurrences: occurrenceFields, 'Occurrence spans': spanFields },
    Values: { Values: valueFields },
    ...otherInsurancePages,
    Attachments: { Note: noteFields, Attachments: attachmentFields() },
  },
  pagelessFields: [
    { ...frequencyField, box: '4', choices: billFrequencies, help: 'The last character of the type of bill.' },
  ],
  lineFields: [
    {
      id: 'revenue_code',
      label: 'Revenue code',
      box: '42',
      at: '2400 SV201',
      type: 'code',
      codec: 'four-digit',
      width: 4,
      ...required,
      aliases: ['rev code', 'rev cd', 'rev', 'revenue'],
      help: 'The code of the department or kind of charge, such as 0450 or 450. Leave out the total line, 0001.',
    },
    ...serviceFieldsWith({
      procedure: coded,
      line_description: unlistedDescription,
      charge: required,
      units: required,
    }),
    {
      id: 'unit_kind',
      label: 'Units are',
      box: '46',
      at: '2400 SV204',
      ...oneOf({ UN: 'Units', DA: 'Days' }),
      words: { unit: 'UN', day: 'DA' },
      aliases: ['unit type', 'unit of measure'],
      help: 'DA when the units count days, as for a room. Blank means plain units.',
    },
    {
      id: 'not_covered_charge',
      label: 'Not covered',
      box: '48',
      at: '2400 SV207',
      ...amount,
      aliases: ['non covered charges', 'non covered'],
      help: "The part of this line's charge that you know the payer does not cover.",
    },
    ...drugFields,
    ...linePaymentFields,
  ],
  lineColumns: ['revenue_code', 'procedure', 'modifier_1', 'service_date', 'units', 'charge'],
  defaults: consentDefaults,
  openers: { claim: 'CLM**0***:A:1', service: 'SV2****UN' },
  providerLoops: {
    '2310A': 'NM1*71*1',
    '2310B': 'NM1*72*1',
    '2310C': 'NM1*ZZ*1',
    '2310D': 'NM1*82*1',
    '2310E': 'NM1*77*2',
    '2310F': 'NM1*DN*1',
  },
  paymentCopies: { SVD03: '2400 SV202', SVD04: '2400 SV201', SVD05: '2400 SV205' },
};
