import type { FieldValues } from '../../../shared/claims/claim.ts';
import { eligibilityInquiryGuide } from '../../../shared/guides/index.ts';
import { coverageInquiry } from '../../../shared/inquiries/batch.ts';
import { summarizeInquiry } from '../../../shared/inquiries/inquiry.ts';
import { envelopeValuesOf } from '../../../shared/partners/presets/index.ts';
import { listedName } from '../../../shared/values/words.ts';
import { type Json, parsed } from '../../store/store.ts';
import { found, type Workspace } from '../workspace.ts';
import { requestKind } from './request-batch.ts';

const valuesOf = ({ store }: Workspace, id: number): FieldValues =>
  parsed(
    found(store.get<{ fields: Json<FieldValues> }>('SELECT fields FROM inquiries WHERE id = ?', id), 'inquiry').fields,
  );

export const coverageInquiries = requestKind({
  type: '270',
  guide: eligibilityInquiryGuide,
  table: 'inquiries',
  mostInFile: () => 999,
  ready: ({ store }, profile) =>
    store.numbers(`SELECT id FROM inquiries WHERE status = 'ready' AND partner_id = ? ORDER BY id`, profile.id),
  routingOf(workspace, id) {
    const { payer_id: payerId = '', member_id: memberId = '', billing_npi: provider = '' } = valuesOf(workspace, id);
    return { payerId, memberId, provider };
  },
  prepare(workspace, profile, id) {
    const values = valuesOf(workspace, id);
    const summary = summarizeInquiry(values);
    const patient = listedName(summary.patient);
    const payerName = envelopeValuesOf(profile, '270').payerName ?? summary.payerName;
    return {
      request: coverageInquiry(profile, values),
      item: { claimId: '', patient, payerName, serviceDate: summary.serviceDate },
      where: `the inquiry about ${patient}`,
    };
  },
});
