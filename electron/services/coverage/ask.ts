import type { FieldValues } from '../../../shared/claims/claim.ts';
import { inquiryOfClaim, tidyInquiry } from '../../../shared/inquiries/inquiry.ts';
import { inquiryMessages } from '../../../shared/messages/inquiries.ts';
import { Problem } from '../../../shared/messages/problem.ts';
import { wordsOf } from '../../../shared/references/entry.ts';
import { type Json, parsed } from '../../store/store.ts';
import { unsentClaims } from '../claims/recheck.ts';
import { storedClaim } from '../claims/records.ts';
import { addInquiries } from '../inquiries/many.ts';
import { newInquiry } from '../inquiries/save.ts';
import { profileOf } from '../partners/profiles.ts';
import { fillFromReference } from '../references/fill.ts';
import { suggestReferences } from '../references/search.ts';
import type { Workspace } from '../workspace.ts';

const identity = ['last_name', 'first_name', 'birth_date'].flatMap((id) => [`subscriber_${id}`, `patient_${id}`]);

/** Equal for two questions about one person's coverage on one date. */
const subjectOf = (fields: FieldValues) =>
  ['payer_id', 'member_id', 'service_date', ...identity].map((id) => wordsOf(fields[id] ?? '')).join('\t');

function isAnswered({ store }: Workspace, fields: FieldValues): boolean {
  return store
    .all<{ fields: Json<FieldValues> }>(
      `SELECT fields FROM inquiries WHERE member_id = ? AND status IN ('active', 'inactive')`,
      fields.member_id,
    )
    .some((answered) => subjectOf(parsed(answered.fields)) === subjectOf(fields));
}

/** Readies an inquiry for each coverage and date on a partner's unsent claims that has no answer yet. */
export function askAboutUnsent(workspace: Workspace, request: { partnerId: string }) {
  const partnerId = profileOf(workspace, request.partnerId).id;
  const questions = unsentClaims(workspace, partnerId).map(({ id }) => inquiryOfClaim(storedClaim(workspace, id).tree));
  const distinct = [...new Map(questions.toReversed().map((each) => [subjectOf(each), each])).values()].reverse();
  const open = distinct.filter((fields) => !isAnswered(workspace, fields));
  const outcome = addInquiries(workspace, partnerId, open);
  return open.length > 0 ? outcome : { ...outcome, notice: inquiryMessages.nobodyToAskAbout() };
}

/** A new inquiry about one coverage of a patient in the reference file. */
export function inquiryOfPatient(workspace: Workspace, patient: { id: number; row?: string }): FieldValues {
  const around = newInquiry(workspace);
  const { fields } = fillFromReference(workspace, {
    ...patient,
    type: '837P',
    role: 'patient',
    withHabits: true,
    around,
  });
  return tidyInquiry({ ...around, ...fields });
}

/** Readies an inquiry for each coverage of the one patient whose name or member id begins with the words. */
export function askAboutPatient(workspace: Workspace, request: { partnerId: string; words: string; date?: string }) {
  const { words, date } = request;
  const { rows } = suggestReferences(workspace, { kind: 'patient', text: words });
  const count = new Set(rows.map(({ id }) => id)).size;
  if (count !== 1) throw new Problem(inquiryMessages.notOnePatient({ words, count }));
  const questions = rows.map((row) => ({ ...inquiryOfPatient(workspace, row), ...(date && { service_date: date }) }));
  return addInquiries(workspace, profileOf(workspace, request.partnerId).id, questions);
}
