import type { FieldValues } from '../../../shared/claims/claim.ts';
import { Problem } from '../../../shared/messages/problem.ts';
import { realTimeMessages as messages } from '../../../shared/messages/real-time.ts';
import { isRealTime, type RealTimeType } from '../../../shared/partners/real-time.ts';
import { listed } from '../../store/store.ts';
import { joinSubmission } from '../batches/frozen.ts';
import { askAboutClaims } from '../claim-status/ask.ts';
import { statusInquiryRow } from '../claim-status/list.ts';
import { inquiryDetail } from '../inquiries/list.ts';
import { saveInquiry } from '../inquiries/save.ts';
import { profileOf } from '../partners/profiles.ts';
import { type Outcome, outcomeOf, type Workspace } from '../workspace.ts';
import { sendInquiries } from '../coverage/exchange.ts';

/** Gives nothing where the questions wait for the next batch. They are saved already, so a failure is only news. */
async function askAtOnce(workspace: Workspace, partnerId: string, type: RealTimeType, ids: number[]) {
  const profile = profileOf(workspace, partnerId);
  const isPractised = profile.channel.type === 'practice' && ids.length === 1;
  if (!isPractised && !isRealTime(profile, type)) return undefined;
  try {
    const { notice, findings } = await sendInquiries(workspace, { partnerId, type, ids });
    return outcomeOf(notice, findings);
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
    return outcomeOf(error.finding, error.findings);
  }
}

const joined = (outcomes: [Outcome, ...Outcome[]]): Outcome => ({
  notice: (outcomes.find(({ notice }) => notice.severity === 'error') ?? outcomes.at(-1) ?? outcomes[0]).notice,
  findings: outcomes.flatMap(({ findings }) => findings),
});

/** Saves an inquiry, and has it answered if its partner answers at once. */
export async function askCoverage(
  workspace: Workspace,
  change: { id?: number; partnerId: string; fields: FieldValues },
) {
  const saved = saveInquiry(workspace, change);
  const { id } = saved;
  const asked = saved.status === 'ready' && (await askAtOnce(workspace, change.partnerId, '270', [id]));
  return asked ? { id, status: inquiryDetail(workspace, id).status, ...joined([saved, asked]) } : saved;
}

/** Readies an inquiry about each claim, and has those answered whose partner answers at once. */
export async function askStatus(workspace: Workspace, { ids }: { ids: number[] }) {
  const readied = askAboutClaims(workspace, { ids });
  const inquiries = workspace.store.all<{ id: number; partnerId: string }>(
    `SELECT r.id, b.partner_id AS partnerId FROM status_inquiries r ${joinSubmission('r.submission')}
     WHERE r.status = 'ready' AND r.claim IN ${listed}`,
    JSON.stringify(ids),
  );
  const outcomes: Outcome[] = [];
  for (const [partnerId, own] of Map.groupBy(inquiries, (each) => each.partnerId)) {
    const asked = await askAtOnce(
      workspace,
      partnerId,
      '276',
      own.map(({ id }) => id),
    );
    if (asked) outcomes.push(asked);
  }
  const [first] = inquiries;
  const sole = first && ids.length === 1 && statusInquiryRow(workspace, first.id);
  if (sole && sole.answer)
    outcomes.push(outcomeOf(messages.claimAnswered({ claimId: sole.claimId, answer: sole.answer })));
  return { ready: readied.ready, ...joined([readied, ...outcomes]) };
}
