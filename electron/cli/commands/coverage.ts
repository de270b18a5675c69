import type { Benefit } from '../../../shared/inquiries/coverage.ts';
import { isError } from '../../../shared/messages/finding.ts';
import { generalMessages } from '../../../shared/messages/general.ts';
import { inquiryMessages } from '../../../shared/messages/inquiries.ts';
import { Problem } from '../../../shared/messages/problem.ts';
import { displayDay } from '../../../shared/values/dates.ts';
import { displayAmount } from '../../../shared/values/money.ts';
import { askAboutPatient, askAboutUnsent } from '../../services/coverage/ask.ts';
import { acceptCorrections, correctionsOf } from '../../services/coverage/corrections.ts';
import { exchangeInquiries } from '../../services/coverage/exchange.ts';
import { type Inquiry, inquiryDetail, listInquiries } from '../../services/inquiries/list.ts';
import { importInquiries } from '../../services/inquiries/many.ts';
import type { Workspace } from '../../services/workspace.ts';
import { onData } from '../data.ts';
import { wholeFile } from '../files.ts';
import type { PartnerOption } from '../invocation.ts';
import { outcomeReport } from '../report.ts';
import { type SheetChoices, takeSheetChoices } from './sheets.ts';

function benefitText({ kind, services, level, period, network, amount, percent, notes }: Benefit): string {
  const worth = [amount !== undefined && displayAmount(amount), percent !== undefined && `${percent}%`];
  return [kind, ...worth, period, level, network, ...services, ...notes].filter(Boolean).join('; ');
}

export function inquiryLines(inquiry: Inquiry, withBenefits = false): string[] {
  const { patient, payerName, serviceDate, status, findings, reasons, coverages } = inquiry;
  const facts = [
    ...findings.filter(isError).map(({ message }) => message),
    ...reasons.map(({ text }) => text),
    ...coverages.flatMap(({ summary }) => summary.map(({ label, text }) => `${label}: ${text}`)),
    ...(withBenefits ? coverages.flatMap(({ benefits }) => benefits.map(benefitText)) : []),
  ];
  return [
    `${patient} with ${payerName} on ${displayDay(serviceDate ?? 'no date')}: ${status}`,
    ...facts.map((fact) => `  ${fact}`),
  ];
}

export const inquiryJson = ({ id, batch, answerFile, isEditable, fields, ...inquiry }: Inquiry) => inquiry;

function answersOf(workspace: Workspace, inquiries: Inquiry[], withBenefits?: boolean) {
  const answers = inquiries.map((inquiry) => ({ inquiry, corrections: correctionsOf(workspace, inquiry) }));
  return {
    json: answers.map(({ inquiry, corrections }) => ({ ...inquiryJson(inquiry), corrections })),
    lines: answers.flatMap(({ inquiry, corrections }) => [
      ...inquiryLines(inquiry, withBenefits),
      ...corrections.map(({ label, ours, theirs }) => `  ${label}: the payer has "${theirs}", you have "${ours}"`),
      ...(corrections.length > 0 ? [`  To take the payer's: claimdesk accept-details ${inquiry.memberId}`] : []),
    ]),
  };
}

export const coverage = onData<{ detail?: boolean }>((workspace, _, { detail }) => {
  const { json, lines } = answersOf(workspace, listInquiries(workspace, { sort: 'id' }).rows, detail);
  return { json, lines: lines.length > 0 ? lines : ['No inquiries. Ready some with "claimdesk eligibility".'] };
});

type Asking = PartnerOption & SheetChoices & { unsent?: boolean; patient?: string; date?: string; send?: boolean };

function ask(workspace: Workspace, path: string | undefined, options: Asking) {
  const { partner: partnerId, unsent, patient, date } = options;
  if ([path, unsent, patient].filter(Boolean).length !== 1 || (date && !patient)) {
    const fault = 'Give one of a spreadsheet, --unsent, or --patient (which alone takes --date)';
    throw new Problem(generalMessages.usage({ fault }));
  }
  const { worksheet } = takeSheetChoices(workspace, options);
  if (path) return importInquiries(workspace, { partnerId, worksheet, bytes: wholeFile(path) });
  return patient
    ? askAboutPatient(workspace, { partnerId, words: patient, date })
    : askAboutUnsent(workspace, { partnerId });
}

export const eligibility = onData<Asking>(async (workspace, [path], options) => {
  const { ids, imported, duplicates, ...asked } = ask(workspace, path, options);
  if (!options.send) return outcomeReport(asked, { imported, duplicates });
  const { notice, findings } = await exchangeInquiries(workspace, { partnerId: options.partner });
  const inquiries = [...new Set(ids)].map((id) => inquiryDetail(workspace, id));
  const { json: answers, lines } = answersOf(workspace, inquiries);
  const report = outcomeReport(
    { notice, findings: [...asked.findings, ...findings] },
    { imported, duplicates, answers },
  );
  return { ...report, lines: [asked.notice.short, ...report.lines, ...lines] };
});

/** A family shares a member id; each member's latest answer is taken. */
export const acceptDetails = onData((workspace, [memberId]) => {
  const answered = listInquiries(workspace, { filter: memberId, sort: 'id' }).rows.filter(
    (inquiry) => inquiry.memberId === memberId.toUpperCase() && inquiry.coverages.length > 0,
  );
  const lines = [...new Map(answered.map((inquiry) => [inquiry.patient, inquiry])).values()]
    .filter((inquiry) => correctionsOf(workspace, inquiry).length > 0)
    .map((inquiry) => acceptCorrections(workspace, inquiry).notice.message);
  if (lines.length === 0) throw new Problem(inquiryMessages.nothingToAccept({ patient: `member ${memberId}` }));
  return { json: { accepted: lines.length, message: lines.join(' '), findings: [] }, lines };
});
