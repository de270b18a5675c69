import { acknowledgmentMessages } from '../../../shared/messages/acknowledgments.ts';
import type { Finding } from '../../../shared/messages/finding.ts';
import { holdsClaims } from '../../../shared/partners/contents.ts';
import { settingsOf } from '../../../shared/partners/presets/index.ts';
import type { timingSettings } from '../../../shared/partners/timing.ts';
import { counted } from '../../../shared/values/words.ts';
import { profileOf } from '../partners/profiles.ts';
import { now, type Workspace } from '../workspace.ts';
import { sentClaimsByBatch } from './sent-claims.ts';

interface Waiting {
  id: number;
  partner: string;
  type: string;
  sentAt: string;
  items: number;
  /** The items that nobody has answered. */
  unanswered: number;
  isAcknowledged: number;
}

const hourInMilliseconds = 3_600_000;

/** Counted from the few claims and inquiries that wait, not from the many batches that are done with. */
const waitingBatches = `
  WITH waiting (batch, unanswered) AS (
    SELECT value ->> 0, value ->> 1 FROM json_each(?)
    UNION ALL
    SELECT e.batch, count(*) FROM (
      SELECT batch_set FROM inquiries WHERE status = 'sent'
      UNION ALL SELECT batch_set FROM status_inquiries WHERE status = 'sent'
      UNION ALL SELECT batch_set FROM attachment_sendings WHERE status = 'sent'
    ) r CROSS JOIN batch_sets e ON e.id = r.batch_set GROUP BY 1)
  SELECT b.id, b.partner_id AS partner, b.type, t.changed_at AS sentAt, b.item_count AS items, unanswered,
    EXISTS (SELECT 1 FROM batch_answers a WHERE a.batch = b.id AND (a.type <> 'TA1' OR NOT a.accepted)) AS isAcknowledged
  FROM waiting w CROSS JOIN batches b ON b.id = w.batch CROSS JOIN transfers t ON t.batch = b.id WHERE t.state = 'done'`;

interface Awaited {
  setting: keyof typeof timingSettings;
  isAwaited(batch: Waiting): boolean;
  name(batch: Waiting): string;
}

/** In the order that they come. An answer to any item shows that the batch passed, even if its 999 never came. */
const awaitedAnswers: Awaited[] = [
  {
    setting: 'batchAnswerHours',
    isAwaited: ({ isAcknowledged, unanswered, items }) => !isAcknowledged && unanswered === items,
    name: () => 'The acknowledgment of the batch (999)',
  },
  {
    setting: 'claimAnswerHours',
    isAwaited: holdsClaims,
    name: ({ unanswered }) => `The acknowledgment of ${counted(unanswered, 'claim')} (277CA)`,
  },
  {
    setting: 'inquiryAnswerHours',
    isAwaited: ({ type }) => type === '270' || type === '276',
    name: ({ unanswered }) => `The answer to ${counted(unanswered, 'inquiry', 'inquiries')}`,
  },
];

/** The delivered batches whose next answer is late by their partner's own timing, each with what is late. */
export function overdueBatches(workspace: Workspace): Map<number, Finding> {
  const overdue = new Map<number, Finding>();
  const moment = Date.parse(now());
  const byPartner = Map.groupBy(
    workspace.store.all<Waiting>(waitingBatches, JSON.stringify(sentClaimsByBatch(workspace.store))),
    ({ partner }) => partner,
  );
  for (const [partner, batches] of byPartner) {
    const profile = profileOf(workspace, partner);
    const settings = settingsOf(profile);
    for (const batch of batches) {
      const waited = (moment - Date.parse(batch.sentAt)) / hourInMilliseconds;
      const [late] = awaitedAnswers.flatMap((answer) => {
        const hours = settings[answer.setting];
        if (hours === 'never' || waited <= hours || !answer.isAwaited(batch)) return [];
        const values = { answer: answer.name(batch), name: profile.name, time: counted(hours, 'hour') };
        return acknowledgmentMessages.overdue(values);
      });
      if (late) overdue.set(batch.id, late);
    }
  }
  return overdue;
}
