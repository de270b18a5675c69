import type { Codes } from '../guide.ts';

/** CLM05-1 and CLP08: the two digits that begin a type of bill. */
export const facilityTypes: Codes = {
  '11': 'Hospital stay',
  '12': 'Hospital stay, Part B only',
  '13': 'Hospital visit',
  '14': 'Hospital laboratory, for outside patients',
  '18': 'Hospital swing bed',
  '21': 'Skilled nursing stay',
  '22': 'Skilled nursing stay, Part B only',
  '23': 'Skilled nursing visit',
  '28': 'Skilled nursing swing bed',
  '32': 'Home health, under a plan of care',
  '34': 'Home health, outside a plan of care',
  '41': 'Religious nonmedical stay',
  '43': 'Religious nonmedical visit',
  '65': 'Intermediate care, level I',
  '66': 'Intermediate care, level II',
  '71': 'Rural health clinic',
  '72': 'Dialysis center',
  '73': 'Free-standing clinic',
  '74': 'Outpatient rehabilitation',
  '75': 'Comprehensive outpatient rehabilitation',
  '76': 'Community mental health center',
  '77': 'Federally qualified health center',
  '78': 'Free-standing emergency room',
  '79': 'Other clinic',
  '81': 'Hospice, not in a hospital',
  '82': 'Hospice in a hospital',
  '83': 'Surgery center',
  '84': 'Birthing center',
  '85': 'Critical access hospital',
  '86': 'Residential facility',
  '87': 'Opioid treatment program',
  '89': 'Other special facility',
};

/** CL101. */
export const admissionTypes: Codes = {
  '1': 'Emergency',
  '2': 'Urgent',
  '3': 'Planned',
  '4': 'Newborn',
  '5': 'Trauma',
  '9': 'Not known',
};

/** CL102. For a newborn, 5 and 6 say where the birth was. */
export const admissionSources: Codes = {
  '1': 'From home or work',
  '2': "From a clinic or a doctor's office",
  '3': 'Sent by an HMO (retired code)',
  '4': 'From another hospital',
  '5': 'From a nursing or assisted living home; or born in this hospital',
  '6': 'From another kind of facility; or born outside this hospital',
  '7': 'From the emergency room (retired code)',
  '8': 'Sent by a court or the police',
  '9': 'Not known',
  A: 'From a critical access hospital (retired code)',
  B: 'From another home health agency (retired code)',
  C: 'Back to the same home health agency (retired code)',
  D: 'From a separately billed unit of this hospital',
  E: 'From a surgery center',
  F: 'From a hospice',
  G: 'From a disaster care site',
};

/** Each place has one code for a plain discharge, and one for when a return to hospital is planned. */
const destinations = [
  ['01', '81', 'Went home'],
  ['02', '82', 'Moved to another general hospital'],
  ['03', '83', 'Moved to skilled nursing'],
  ['04', '84', 'Moved to custodial care'],
  ['05', '85', "Moved to a cancer or children's hospital"],
  ['06', '86', 'Went home with home health care'],
  ['21', '87', 'Handed to a court or the police'],
  ['43', '88', 'Moved to a federal facility'],
  ['61', '89', 'Moved to a swing bed'],
  ['62', '90', 'Moved to inpatient rehabilitation'],
  ['63', '91', 'Moved to a long-term hospital'],
  ['64', '92', 'Moved to a Medicaid-only nursing home'],
  ['65', '93', 'Moved to psychiatric care'],
  ['66', '94', 'Moved to a critical access hospital'],
  ['70', '95', 'Moved to another kind of facility'],
] as const;

/** CL103. */
export const patientStatuses: Codes = {
  ...Object.fromEntries(destinations.map(([code, , meaning]) => [code, meaning])),
  ...Object.fromEntries(destinations.map(([, code, meaning]) => [code, `${meaning}, with a readmission planned`])),
  '07': 'Left against advice',
  '09': 'Admitted to this hospital',
  '20': 'Died',
  '30': 'Still in care',
  '40': 'Died at home, in hospice care',
  '41': 'Died in a facility, in hospice care',
  '42': 'Died in hospice care, place not known',
  '50': 'Went home with hospice care',
  '51': 'Moved to a hospice',
  '69': 'Moved to a disaster care site',
};

export const presentOnAdmission: Codes = {
  Y: 'Present on admission',
  N: 'Arose during the stay',
  U: 'The record does not say',
  W: 'The doctor cannot tell',
};

/** NTE01 of a claim note. */
export const careNoteKinds: Codes = {
  ALG: 'Allergies',
  DCP: 'Goals or discharge plans',
  DGN: 'About the diagnosis',
  DME: 'Equipment and supplies',
  MED: 'Medicines',
  NTR: 'Diet',
  ODT: 'Treatment orders',
  RHB: 'Limits on activity',
  RLH: 'Why the patient leaves home',
  RNH: 'When and why the patient was not at home',
  SET: 'Unusual home or social setting',
  SFM: 'Safety measures',
  SPT: 'Added plan of treatment',
  UPI: 'Updated information',
};
