import type { ClaimTree } from '../../../shared/claims/claim.ts';
import { payerAndMemberOf } from '../../../shared/claims/batch.ts';
import { serviceDaysOf, summarizeClaim } from '../../../shared/claims/summary.ts';
import type { Finding } from '../../../shared/messages/finding.ts';
import { inquiryMessages } from '../../../shared/messages/inquiries.ts';
import { type Day, displayDay } from '../../../shared/values/dates.ts';
import { listedName } from '../../../shared/values/words.ts';
import type { Workspace } from '../workspace.ts';

/** From here on, one look at all the answers is quicker than one for each claim. */
const manyClaims = 1000;

/** Warns of a claim on whose date of service the latest answer says that the coverage is not active. */
export function coverageCheckOf({ store }: Workspace): (tree: ClaimTree) => Finding[] {
  let checked = 0;
  let inactiveMembers: Set<string> | undefined;
  return (tree) => {
    const { payerId, memberId } = payerAndMemberOf(tree);
    if (++checked === manyClaims) {
      const rows = store.all<{ id: string }>(`SELECT member_id AS id FROM inquiries WHERE status = 'inactive'`);
      inactiveMembers = new Set(rows.map(({ id }) => id));
    }
    if (inactiveMembers?.has(memberId) === false) return [];
    // An inquiry without a date asks about the day it was made.
    const answers = store.all<{ patient: string; day: Day; status: string }>(
      `SELECT upper(patient) AS patient, ifnull(service_date, date(created_at, 'localtime')) AS day, status
       FROM inquiries WHERE member_id = ? AND status IN ('active', 'inactive') AND fields ->> 'payer_id' = ? ORDER BY id`,
      memberId,
      payerId,
    );
    if (!answers.some(({ status }) => status === 'inactive')) return [];

    const { patient, payerName: payer } = summarizeClaim(tree);
    const own = answers.filter((answer) => answer.patient === listedName(patient).toUpperCase());
    const days = serviceDaysOf(tree);
    const isBilled = (day: Day) => days.some((first) => first <= day) && days.some((last) => last >= day);
    const latest = new Map(own.map(({ day, status }) => [day, status]));
    const [day] = [...latest].find(([each, status]) => status === 'inactive' && isBilled(each)) ?? [];
    return day ? [inquiryMessages.inactive({ payer, day: displayDay(day) })] : [];
  };
}
