import { otherPayerFields, sequenceFields } from './other-insurance.ts';
import { insuranceFields, patientFields, subscriberFields } from './people.ts';
import { billingExtraFields, billingFields, payToFields } from './providers.ts';

// The pages that every type of claim has.

export const insuredPage = {
  Insurance: insuranceFields,
  Insured: subscriberFields,
  'Patient, if not the insured': patientFields,
};

export const otherInsurancePages = {
  'Other insurance': { 'Order of payers': sequenceFields, 'Other payer 1': otherPayerFields(1) },
  'Third plan': { 'Other payer 2': otherPayerFields(2) },
};

export const billingSections = {
  'Billing provider': [...billingFields, ...billingExtraFields],
  'Address for payments': payToFields,
};

export const consentDefaults = { accept_assignment: 'A', benefits_assigned: 'Y', release_of_information: 'Y' };
