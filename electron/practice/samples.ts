import Papa from 'papaparse';
import type { Office } from '../../shared/partners/office.ts';
import type { Profile } from '../../shared/partners/profile.ts';
import { type Day, dayMilliseconds } from '../../shared/values/dates.ts';
import { billingProvider, sampleClaims, type SampleClaim } from './sample-claims.ts';

const submitter = { name: 'Juniper Hollow Family Medicine', contact: 'Billing Desk', phone: '4105550142' };

export const practiceOffice: Office = { ...submitter, claimDefaults: { ...billingProvider, place_of_service: '11' } };

export const practiceProfile: Profile = {
  id: 'PRACTICE',
  name: 'Practice payer',
  preset: 'generic',
  mode: 'test',
  submitter: { id: 'JUNIPER01', ...submitter },
  receiver: { id: 'PRACTICEPAYER', name: 'Practice payer' },
  channel: { type: 'practice' },
};

function serviceDate(claim: SampleClaim, today: Day): string {
  const day = new Date(Date.parse(today) - claim.daysAgo * dayMilliseconds).toISOString().slice(0, 10);
  return claim.hasImpossibleDate ? `${day.slice(0, 8)}32` : day;
}

function secondaryCells({ secondary, subscriber: [lastName, firstName] }: SampleClaim): Record<string, string> {
  if (!secondary) return {};
  const cells = {
    ...secondary.payer,
    sequence: 'S',
    member_id: secondary.memberId,
    insured_last_name: lastName,
    insured_first_name: firstName,
    relationship: 'self',
  };
  return Object.fromEntries(Object.entries(cells).map(([id, text]) => [`other_1_${id}`, text]));
}

function rowsOf(claim: SampleClaim, index: number, today: Day): Record<string, string>[] {
  const [subscriberLast, subscriberFirst, subscriberBorn, subscriberSex] = claim.subscriber;
  const [address, city, zip] = claim.home;
  const [patientLast = '', patientFirst = '', patientBorn = '', patientSex = ''] = claim.dependent?.person ?? [];
  return claim.lines.map(([procedure, modifier, pointers, units, charge]) => ({
    claim_id: `JH${1001 + index}`,
    ...billingProvider,
    ...claim.payer,
    member_id: claim.memberId,
    group_number: claim.group,
    subscriber_last_name: subscriberLast,
    subscriber_first_name: subscriberFirst,
    subscriber_birth_date: subscriberBorn,
    subscriber_sex: subscriberSex,
    subscriber_address: address,
    subscriber_city: city,
    subscriber_state: 'MD',
    subscriber_zip: zip,
    relationship: claim.dependent?.relationship ?? 'self',
    patient_last_name: patientLast,
    patient_first_name: patientFirst,
    patient_birth_date: patientBorn,
    patient_sex: patientSex,
    place_of_service: '11',
    diagnosis_1: claim.diagnoses[0],
    diagnosis_2: claim.diagnoses[1] ?? '',
    ...claim.doctor,
    service_date: serviceDate(claim, today),
    procedure,
    modifier_1: modifier,
    diagnosis_pointers: pointers,
    units: String(units),
    charge,
    ...secondaryCells(claim),
  }));
}

/** A claim sheet, as CSV, whose visits fall in the weeks before `today`. */
export function sampleClaimSheet(today: Day): string {
  const rows = sampleClaims.flatMap((claim, index) => rowsOf(claim, index, today));
  const columns = [...new Set(rows.flatMap((row) => Object.keys(row)))];
  return `${Papa.unparse(rows, { columns })}\r\n`;
}
