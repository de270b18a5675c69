import { professionalClaimGuide } from '../../guides/index.ts';
import type { FieldDeclaration } from '../binding/bound-field.ts';
import { dropOffFields, pickUpFields, tripFields } from './ambulance.ts';
import { conditionFields, diagnosisFields } from './condition.ts';
import { consentFields } from './consent.ts';
import { amount, type Catalogue, dateIn, identifier, quantity, sentence, tick } from './declare.ts';
import { attachmentFields, filingFields, noteFields } from './filing.ts';
import { drugFields, lineAuthorizationField, serviceFieldsWith } from './lines.ts';
import { linePaymentFields } from './other-insurance.ts';
import { billingSections, consentDefaults, insuredPage, otherInsurancePages } from './pages.ts';
import { taxonomyField } from './party.ts';
import { facilityFields, personFields, providerAs, referringFields, renderingFields } from './providers.ts';
import { conditionCodeFields } from './stay-codes.ts';

const furtherDates: FieldDeclaration[] = [
  {
    id: 'last_menstrual_period',
    label: 'Last menstrual period',
    box: '14',
    ...dateIn('2300', '484'),
    aliases: ['lmp', 'lmp date'],
    help: 'For care in pregnancy, the first day of the last menstrual period.',
  },
  {
    id: 'first_treatment_date',
    label: 'First treatment',
    box: '15',
    ...dateIn('2300', '454'),
    aliases: ['initial treatment date'],
    help: 'The day on which this course of treatment began, for chiropractic care and therapy.',
  },
  {
    id: 'last_seen_date',
    label: 'Last seen',
    box: '15',
    ...dateIn('2300', '304'),
    aliases: ['date last seen'],
    help: 'For routine foot care, the day on which the attending doctor last saw the patient.',
  },
  {
    id: 'acute_date',
    label: 'Acute flare-up',
    box: '15',
    ...dateIn('2300', '453'),
    aliases: ['acute manifestation date'],
    help: 'For spinal manipulation, the day on which a chronic condition became acute.',
  },
  {
    id: 'last_xray_date',
    label: 'Last X-ray',
    box: '15',
    ...dateIn('2300', '455'),
    aliases: ['xray date'],
    help: 'For spinal manipulation, the day of the latest X-ray.',
  },
  {
    id: 'last_worked_date',
    label: 'Last day at work',
    box: '16',
    ...dateIn('2300', '297'),
    aliases: ['date last worked'],
    help: 'For a patient who cannot work, the last day that they did.',
  },
  {
    id: 'return_to_work_date',
    label: 'Back at work',
    box: '16',
    ...dateIn('2300', '296'),
    aliases: ['return to work'],
    help: 'The day on which the patient may work again.',
  },
];

const numberFields: FieldDeclaration[] = [
  {
    id: 'casualty_claim_number',
    label: 'Casualty claim number',
    box: '11b',
    at: '2010BA REF02 Y4',
    ...identifier,
    aliases: ['workers comp claim number', 'other claim id'],
    help: "The number that a workers' compensation or auto insurer gave the injury.",
  },
  {
    id: 'clia_number',
    label: 'CLIA number',
    box: '23',
    at: '2300 REF02 X4',
    type: 'code',
    width: 10,
    aliases: ['clia', 'clia id'],
    help: 'For laboratory tests, the ten-character certificate number of the laboratory that ran them.',
  },
  {
    id: 'mammography_number',
    label: 'Mammography certificate',
    box: '23',
    at: '2300 REF02 EW',
    ...identifier,
    aliases: ['mammography certification number'],
    help: 'For a mammogram, the certificate number of the center.',
  },
];

const lineDetails: FieldDeclaration[] = [
  {
    id: 'anesthesia_minutes',
    label: 'Anesthesia minutes',
    box: '24G',
    at: '2400 SV104',
    shape: 'minutes',
    ...quantity,
    aliases: ['minutes', 'anesthesia time'],
    help: 'For anesthesia, the minutes from start to end. They are sent in place of the units.',
  },
  {
    id: 'emergency',
    label: 'Emergency',
    box: '24C',
    at: '2400 SV109',
    ...tick('Y', 'Yes'),
    aliases: ['emg'],
    help: 'Y when the service was an emergency. Otherwise blank.',
  },
  {
    id: 'epsdt',
    label: 'Child screening',
    box: '24H',
    at: '2400 SV111',
    ...tick('Y', 'Yes'),
    aliases: ['epsdt indicator'],
    help: 'Y when the service follows from a Medicaid child screening (EPSDT).',
  },
  {
    id: 'family_planning',
    label: 'Family planning',
    box: '24H',
    at: '2400 SV112',
    ...tick('Y', 'Yes'),
    aliases: ['family plan'],
    help: 'Y when the service was for family planning.',
  },
  {
    id: 'line_note',
    label: 'Line note',
    box: '24',
    at: '2400 NTE02 !TPO',
    with: { NTE01: 'ADD' },
    ...sentence,
    aliases: ['line note to payer'],
    help: 'Up to 80 characters that the payer needs about this service. Most lines have none.',
  },
  lineAuthorizationField,
  {
    id: 'outside_lab_charge',
    label: 'Outside lab charge',
    box: '20',
    at: '2400 PS102',
    ...amount,
    requiredBy: '2400 PS101',
    aliases: ['purchased service amount'],
    help: 'What another provider charged you for this service, if you bought it.',
  },
  {
    id: 'outside_lab_npi',
    label: 'Outside lab NPI',
    box: '20',
    at: '2400 PS101',
    type: 'code',
    codec: 'digits',
    width: 10,
    requiredBy: '2400 PS102',
    aliases: ['purchased service npi'],
    help: 'The NPI of the provider from whom you bought this service.',
  },
];

const supervising = providerAs('Supervising', '2310D', 'the provider who supervised the care');
const lineRendering = providerAs('Line rendering', '2420A', "this line's provider, if not the claim's");
const ordering = providerAs('Ordering', '2420E', 'the provider who ordered this service or item');
const required = { required: true };

/** In the order of the CMS-1500, with the pages that an ordinary claim needs first. */
export const professionalCatalogue: Catalogue = {
  title: 'Professional',
  form: 'CMS-1500',
  guide: professionalClaimGuide,
  pages: {
    Patient: insuredPage,
    Condition: {
      'Cause and dates': [...conditionFields, ...furtherDates],
      'Referring provider': referringFields,
      Note: noteFields,
    },
    'Diagnoses and claim': { Diagnoses: diagnosisFields(12, true), Claim: filingFields, Signatures: consentFields },
    Providers: {
      'Rendering provider': renderingFields,
      'Service facility': facilityFields,
      'Supervising provider': personFields(supervising, '17', '17b', '17a'),
    },
    Billing: billingSections,
    ...otherInsurancePages,
    Attachments: {
      Attachments: attachmentFields(),
      'Numbers and codes': [...numberFields, ...conditionCodeFields(4, () => '10d')],
    },
    Ambulance: { Trip: tripFields, 'Pick-up': pickUpFields, 'Drop-off': dropOffFields },
  },
  lineFields: [
    ...serviceFieldsWith({
      service_date: required,
      procedure: required,
      diagnosis_pointers: required,
      charge: required,
      units: { ...required, shape: 'units', waivedBy: ['2400 SV103=MJ'] },
    }),
    ...lineDetails,
    ...drugFields,
    ...personFields(lineRendering, '24J'),
    taxonomyField(lineRendering, '24J', 'PE'),
    ...personFields(ordering, '17', '17b', '17a'),
    ...linePaymentFields,
  ],
  lineColumns: ['service_date', 'procedure', 'modifier_1', 'modifier_2', 'diagnosis_pointers', 'charge', 'units'],
  defaults: { provider_signature: 'Y', ...consentDefaults, claim_frequency: '1' },
  openers: { claim: 'CLM**0***:B:1', service: 'SV1*HC**UN' },
  providerLoops: {
    '2310A': 'NM1*DN*1',
    '2310B': 'NM1*82*1',
    '2310C': 'NM1*77*2',
    '2310D': 'NM1*DQ*1',
    '2310E': 'NM1*PW*2',
    '2310F': 'NM1*45*2',
    '2420A': 'NM1*82*1',
    '2420E': 'NM1*DK*1',
  },
  paymentCopies: { SVD03: '2400 SV101', SVD05: '2400 SV104' },
};
