import type { FieldValues } from '../../../shared/claims/claim.ts';
import { inquiryPage } from '../../../shared/inquiries/fields.ts';
import { checkInquiry, inquiryOfClaim, summarizeInquiry, tidyInquiry } from '../../../shared/inquiries/inquiry.ts';
import { type Finding, isError } from '../../../shared/messages/finding.ts';
import { inquiryMessages } from '../../../shared/messages/inquiries.ts';
import { Problem } from '../../../shared/messages/problem.ts';
import { notTakenFindings } from '../../../shared/partners/takes.ts';
import { displayDay } from '../../../shared/values/dates.ts';
import { counted, listedName } from '../../../shared/values/words.ts';
import { storedClaim } from '../claims/records.ts';
import { digestOf } from '../digest.ts';
import { claimDefaults } from '../office/settings.ts';
import { profileOf } from '../partners/profiles.ts';
import { now, type Outcome, outcomeOf, today, type Workspace } from '../workspace.ts';
import { inquiryDetail, type InquiryStatus } from './list.ts';

/** The fields of a new inquiry: those of a claim, or else the office's defaults and today. */
export function newInquiry(workspace: Workspace, claim?: number): FieldValues {
  if (claim !== undefined) return inquiryOfClaim(storedClaim(workspace, claim).tree);
  const asked = new Set(inquiryPage.sections.flatMap(({ fields }) => fields.map(({ id }) => id)));
  const defaults = Object.entries(claimDefaults(workspace)).filter(([id]) => asked.has(id));
  return { ...Object.fromEntries(defaults), service_date: displayDay(today()) };
}

export const checkInquiryForm = (fields: FieldValues): Finding[] => checkInquiry(fields, today());

/** Takes tidy fields. */
export function inquiryColumns(partnerId: string, fields: FieldValues) {
  const summary = summarizeInquiry(fields);
  return {
    partner_id: partnerId,
    fingerprint: digestOf(JSON.stringify(Object.entries(fields).sort())),
    patient: listedName(summary.patient),
    member_id: summary.memberId,
    payer_name: summary.payerName,
    service_date: summary.serviceDate,
    fields: JSON.stringify(fields),
  };
}

export function putInquiry(
  workspace: Workspace,
  partnerId: string,
  typed: FieldValues,
  faults: Finding[],
  id?: number,
) {
  const { store } = workspace;
  const fields = tidyInquiry(typed);
  const columns = inquiryColumns(partnerId, fields);
  const { patient, fingerprint } = columns;
  // An inquiry that was sent on an earlier day and never answered may be asked again.
  const waiting = store.get<{ id: number; status: InquiryStatus }>(
    `SELECT id, status FROM inquiries WHERE fingerprint = ? AND partner_id = ? AND (
       status IN ('invalid', 'ready', 'batched') OR status = 'sent' AND created_at > date('now', '-1 day') || 'T' || time())`,
    fingerprint,
    partnerId,
  );
  if (waiting && id === undefined) return { ...waiting, patient, findings: [], isRepeat: true };

  const findings = [
    ...faults,
    ...notTakenFindings(profileOf(workspace, partnerId), '270'),
    ...checkInquiryForm(fields),
  ];
  const status: InquiryStatus = findings.some(isError) ? 'invalid' : 'ready';
  const row = { ...columns, status, findings: JSON.stringify(findings) };
  if (id !== undefined) store.update('inquiries', id, row);
  return {
    id: id ?? store.insert('inquiries', { ...row, created_at: now() }),
    status,
    patient,
    findings,
    isRepeat: false,
  };
}

function editableInquiry(workspace: Workspace, id: number) {
  const inquiry = inquiryDetail(workspace, id);
  if (!inquiry.isEditable) throw new Problem(inquiryMessages.frozen());
  return inquiry;
}

export function saveInquiry(workspace: Workspace, change: { id?: number; partnerId: string; fields: FieldValues }) {
  return workspace.store.transaction(() => {
    if (change.id !== undefined) editableInquiry(workspace, change.id);
    const partnerId = profileOf(workspace, change.partnerId).id;
    const { id, status, patient, findings, isRepeat } = putInquiry(workspace, partnerId, change.fields, [], change.id);
    const errors = findings.filter(isError).length;
    const notice = isRepeat
      ? inquiryMessages.alreadyAsked({ patient, status })
      : errors > 0
        ? inquiryMessages.savedWithErrors({ errors: counted(errors, 'error') })
        : inquiryMessages.ready({ patient });
    return { id, status, ...outcomeOf(notice, findings) };
  });
}

export function deleteInquiry(workspace: Workspace, { id }: { id: number }): Outcome {
  return workspace.store.transaction(() => {
    const { patient } = editableInquiry(workspace, id);
    workspace.store.run('DELETE FROM inquiries WHERE id = ?', id);
    return outcomeOf(inquiryMessages.deleted({ patient }));
  });
}
