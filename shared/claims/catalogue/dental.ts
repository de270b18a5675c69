import { mouthAreas } from '../../guides/codes/dental.ts';
import { dentalAttachmentKinds } from '../../guides/dental/claim.ts';
import { dentalClaimGuide } from '../../guides/index.ts';
import type { FieldDeclaration } from '../binding/bound-field.ts';
import { conditionFields, diagnosisFields } from './condition.ts';
import { consentFields } from './consent.ts';
import { type Catalogue, dateIn, identifier, oneOf, quantity, tick } from './declare.ts';
import { attachmentFields, filingFields, noteFields } from './filing.ts';
import { lineAuthorizationField, serviceFieldsWith } from './lines.ts';
import { linePaymentFields } from './other-insurance.ts';
import { billingSections, consentDefaults, insuredPage, otherInsurancePages } from './pages.ts';
import { facilityFields, referringFields, renderingFields } from './providers.ts';

const teeth = { type: 'code', codec: 'teeth', shape: 'list' } as const;

const purposeFields: FieldDeclaration[] = [
  {
    id: 'predetermination',
    label: 'Predetermination',
    box: '1',
    at: '2300 CLM19',
    ...tick('PB', 'Asks what would be paid'),
    aliases: ['pre treatment estimate', 'is predetermination'],
    help: 'Yes to ask what the plan would pay for work not yet done. Leave the dates of service blank then.',
  },
  {
    id: 'predetermination_number',
    label: 'Predetermination number',
    box: '2',
    at: '2300 REF02 G3',
    ...identifier,
    aliases: ['predetermination id'],
    help: "The number of the payer's earlier estimate for this work, if there was one.",
  },
  {
    id: 'claim_service_date',
    label: 'Date for all lines',
    box: '24',
    at: '2300 DTP03 472',
    end: 'from',
    type: 'date',
    width: 10,
    aliases: ['claim date of service'],
    help: 'The day of the visit. A line needs its own date only if it was done on another day.',
  },
];

const mouthFields: FieldDeclaration[] = [
  {
    id: 'missing_teeth',
    label: 'Missing teeth',
    box: '33',
    at: '2300 DN201 2=M',
    with: { DN206: 'JP' },
    ...teeth,
    width: 60,
    aliases: ['missing tooth numbers'],
    help: 'The numbers of the missing teeth, such as 1 16 17, where they bear on a bridge, denture or implant.',
  },
  {
    id: 'teeth_to_extract',
    label: 'Teeth to be extracted',
    box: '33',
    at: '2300 DN201 2=E',
    with: { DN206: 'JP' },
    ...teeth,
    width: 60,
    aliases: ['planned extractions'],
    help: 'The numbers of the teeth that are yet to be taken out.',
  },
];

const orthodonticFields: FieldDeclaration[] = [
  {
    id: 'orthodontics',
    label: 'For orthodontics',
    box: '40',
    at: '2300 DN104',
    ...tick('Y', 'Yes'),
    aliases: ['ortho'],
    help: 'Y for orthodontic treatment whose months you cannot give. With the months, leave it blank.',
  },
  {
    id: 'appliance_date',
    label: 'Appliance placed',
    box: '41',
    ...dateIn('2300', '452'),
    aliases: ['date appliance placed', 'banding date'],
    help: 'The day on which the braces or other appliance were placed.',
  },
  {
    id: 'orthodontic_months',
    label: 'Months of treatment',
    box: '42',
    at: '2300 DN101',
    ...quantity,
    aliases: ['ortho months'],
    help: 'How many months the whole orthodontic treatment takes.',
  },
  {
    id: 'orthodontic_months_left',
    label: 'Months remaining',
    box: '42',
    at: '2300 DN102',
    ...quantity,
    aliases: ['months of treatment remaining'],
    help: 'For a patient who came to you during treatment, how many months are left.',
  },
];

const toothFields: FieldDeclaration[] = [
  {
    id: 'oral_cavity',
    label: 'Area',
    box: '25',
    at: '2400 SV304',
    type: 'code',
    codec: 'mouth-areas',
    choices: mouthAreas,
    words: { ur: '10', ul: '20', ll: '30', lr: '40', ua: '01', la: '02' },
    width: 14,
    aliases: ['area of oral cavity', 'quadrant', 'quad'],
    help: 'For work on a quadrant or an arch: 10, 20, 30 or 40 (UR, UL, LL, LR), 01 upper, 02 lower. Up to five.',
  },
  {
    id: 'tooth',
    label: 'Tooth',
    box: '27',
    at: '2400 TOO02',
    with: { TOO01: 'JP' },
    ...teeth,
    width: 11,
    requiredBy: '2400 TOO03',
    aliases: ['tooth number', 'tooth numbers', 'tooth no', 'teeth'],
    help: 'The tooth, 1 to 32, or A to T for a baby tooth. For work on several, list them: 3 4 5.',
  },
  {
    id: 'surfaces',
    label: 'Surfaces',
    box: '28',
    at: '2400 TOO03',
    type: 'code',
    codec: 'surfaces',
    width: 5,
    aliases: ['surface', 'tooth surface', 'tooth surfaces', 'surf'],
    help: 'The letters of the surfaces that were treated, such as MOD. With several teeth, those of the first.',
  },
];

const prosthesisFields: FieldDeclaration[] = [
  {
    id: 'prosthesis',
    label: 'Prosthesis',
    box: '43',
    at: '2400 SV305',
    ...oneOf({ I: 'First placement', R: 'Replacement' }),
    words: { initial: 'I' },
    aliases: ['prosthesis placement'],
    help: 'For a crown, bridge or denture: I for the first one, R when it replaces another.',
  },
  {
    id: 'prior_placement_date',
    label: 'Earlier placement',
    box: '44',
    ...dateIn('2400', '441,139'),
    aliases: ['date of prior placement'],
    help: 'For a replacement, the day on which the earlier one was placed.',
  },
];

const required = { required: true };

/** In the order of the ADA claim form, with the pages that an ordinary claim needs first. */
export const dentalCatalogue: Catalogue = {
  title: 'Dental',
  form: 'ADA',
  guide: dentalClaimGuide,
  pages: {
    Patient: insuredPage,
    Claim: {
      Visit: purposeFields,
      Claim: filingFields,
      Diagnoses: diagnosisFields(4, false),
      Signatures: consentFields,
    },
    Treatment: {
      Teeth: mouthFields,
      Orthodontics: orthodonticFields,
      Accident: conditionFields,
      'Note and attachments': [...noteFields, ...attachmentFields(dentalAttachmentKinds)],
    },
    Providers: {
      'Treating dentist': renderingFields,
      'Treatment location': facilityFields,
      'Referring provider': referringFields,
    },
    Billing: billingSections,
    ...otherInsurancePages,
  },
  lineFields: [
    ...serviceFieldsWith({
      procedure: required,
      charge: required,
      units: { help: 'How many times the procedure was done. Blank means once.' },
    }),
    ...toothFields,
    ...prosthesisFields,
    lineAuthorizationField,
    ...linePaymentFields,
  ],
  lineColumns: ['service_date', 'oral_cavity', 'tooth', 'surfaces', 'procedure', 'charge'],
  defaults: { provider_signature: 'Y', ...consentDefaults, claim_frequency: '1', place_of_service: '11' },
  openers: { claim: 'CLM**0***:B:1', service: 'SV3*AD' },
  providerLoops: { '2310A': 'NM1*DN*1', '2310B': 'NM1*82*1', '2310C': 'NM1*77*2' },
  paymentCopies: { SVD03: '2400 SV301', SVD05: '2400 SV306' },
};
