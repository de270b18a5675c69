import type { FieldValues } from '../../../shared/claims/claim.ts';
import { inquiriesFromSheet } from '../../../shared/inquiries/sheet.ts';
import type { Finding } from '../../../shared/messages/finding.ts';
import { inquiryMessages } from '../../../shared/messages/inquiries.ts';
import { counted } from '../../../shared/values/words.ts';
import { claimDefaults } from '../office/settings.ts';
import { profileOf } from '../partners/profiles.ts';
import { withRemembered } from '../sheets/mappings.ts';
import { today, type Workspace } from '../workspace.ts';
import { putInquiry } from './save.ts';

function tallyOf(results: ReturnType<typeof putInquiry>[]) {
  const added = results.filter(({ isRepeat }) => !isRepeat);
  const faulty = added.filter(({ status }) => status === 'invalid').length;
  const duplicates = results.length - added.length;
  const notice = inquiryMessages.imported({
    inquiries: counted(added.length, 'coverage inquiry', 'coverage inquiries'),
    breakdown: `${added.length - faulty} ready, ${faulty} with errors${duplicates > 0 ? ` (${duplicates} more already here)` : ''}`,
  });
  const ready = results.filter(({ status }) => status === 'ready').length;
  return { ids: results.map(({ id }) => id), imported: added.length, duplicates, ready, notice };
}

function tellOfInquiry(workspace: Workspace, index: number, { length }: unknown[]): void {
  if (index % 1000 === 0) workspace.progress(`Readying inquiry ${index + 1} of ${length}`);
}

export function addInquiries(workspace: Workspace, partnerId: string, questions: FieldValues[]) {
  const results = workspace.store.transaction(() =>
    questions.map((each, index) => {
      tellOfInquiry(workspace, index, questions);
      return putInquiry(workspace, partnerId, each, []);
    }),
  );
  const findings = results.flatMap(({ patient, findings: own }) =>
    own.map((finding): Finding => ({ ...finding, message: `${patient}: ${finding.message}` })),
  );
  return { ...tallyOf(results), findings };
}

export function importInquiries(
  workspace: Workspace,
  { bytes, worksheet, ...upload }: { partnerId: string; bytes: Uint8Array; worksheet?: string },
) {
  const partnerId = profileOf(workspace, upload.partnerId).id;
  const sheet = inquiriesFromSheet(bytes, claimDefaults(workspace), today(), withRemembered(workspace, { worksheet }));
  const byRow = Map.groupBy(sheet.findings, ({ row }) => row);
  const results = workspace.store.transaction(() =>
    sheet.inquiries.map(({ values, row }, index) => {
      tellOfInquiry(workspace, index, sheet.inquiries);
      const faults = byRow.get(row) ?? [];
      const result = putInquiry(workspace, partnerId, values, faults);
      return { ...result, checked: result.findings.slice(faults.length).map((finding) => ({ row, ...finding })) };
    }),
  );
  return { ...tallyOf(results), findings: [...sheet.findings, ...results.flatMap(({ checked }) => checked)] };
}
