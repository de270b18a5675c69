import type { ReactNode } from 'react';
import { sumOf } from '../../../shared/values/money.ts';
import type { Tone } from '../../frame/chip.tsx';
import { backupWork } from '../backups/work.tsx';
import { BatchList } from '../batches/batch-list.tsx';
import { followUpWork } from '../claim-status/work.tsx';
import { ClaimList } from '../claims/claim-list.tsx';
import { claimViews, type ClaimView } from '../claims/views.ts';
import { InquiryList } from '../coverage/inquiry-list.tsx';
import { Inbox } from '../inbox/inbox.tsx';
import { PaymentList } from '../payments/payment-list.tsx';
import { UnmatchedList } from '../payments/unmatched-list.tsx';
import { QueueList } from '../queue/queue-list.tsx';
import { worklistWork } from '../worklists/work.tsx';
import { amountToSend, type Overview } from './next-step.ts';
import type { Work } from './work-list.tsx';

/** What the smallest window holds. */
const mostRows = 15;

const hasSome = ({ count }: Work) => count !== 0;

/** The day's work in the order that it is done: chase, fix, send, reconcile. The claims' usual way is shown even when empty, while there is room. */
export function workOf(overview: Overview): Work[] {
  const work = (label: string, tone: Tone, count: number, list: ReactNode): Work => ({ label, tone, count, list });
  const claims = (label: string, tone: Tone, view: ClaimView): Work => {
    const tallies = claimViews[view].statuses.map((status) => overview.claims[status]);
    const [count, amount] = [sumOf(tallies, (tally) => tally.count), sumOf(tallies, (tally) => tally.charged)];
    return { label, tone, count, amount, amountIs: 'charged', list: <ClaimList view={view} /> };
  };
  const { unmatched, payments } = overview;
  const worklists = worklistWork(overview);
  const isRoutine = ({ tone }: Work) => tone === 'info';
  const all = [
    ...[
      work('Batches in doubt', 'bad', overview.batchesInDoubt, <BatchList view="in-doubt" />),
      work('Batches that failed', 'bad', overview.batchesFailed, <QueueList view="failed" />),
      work('Batches not yet confirmed', 'warning', overview.batchesUnconfirmed, <QueueList view="running" />),
      work('Batches on hold', 'warning', overview.batchesHeld, <QueueList view="held" />),
      work('Batches with an overdue answer', 'warning', overview.batchesOverdue, <BatchList view="overdue" />),
      ...backupWork(overview),
      ...worklists.filter((line) => !isRoutine(line)),
    ].filter(hasSome),
    claims('Claims to fix', 'bad', 'invalid'),
    claims('Ready to batch', 'info', 'ready'),
    {
      ...work('Batches to send', 'info', overview.batchesWaiting, <BatchList view="waiting" />),
      amount: amountToSend(overview),
      amountIs: 'charged',
    },
    ...[
      claims('Claims on hold', 'warning', 'held'),
      work('Payments out of balance', 'warning', payments.unbalanced, <PaymentList view="unbalanced" />),
      {
        ...work('Payments to tick off', 'info', payments.unticked.count, <PaymentList view="unticked" />),
        amount: payments.unticked.amount,
        amountIs: 'paid',
      },
      {
        ...work('Unmatched answers', 'warning', unmatched.count, <UnmatchedList />),
        amount: unmatched.paid,
        amountIs: 'paid',
      },
      work('Files not posted', 'warning', overview.filesRefused, <Inbox view="refused" />),
      ...worklists.filter(isRoutine),
      ...followUpWork(overview),
      work('Coverage inquiries to fix', 'bad', overview.inquiriesInvalid, <InquiryList view="invalid" />),
      work('Coverage inquiries to batch', 'info', overview.inquiriesReady, <InquiryList view="ready" />),
      work('Coverage inquiries unanswered', 'neutral', overview.inquiriesUnanswered, <InquiryList view="sent" />),
    ].filter(hasSome),
    claims('With the payer', 'neutral', 'out'),
    {
      ...work('Payments received', 'good', payments.count, <PaymentList />),
      amount: payments.amount,
      amountIs: 'paid',
    },
  ];
  const shown = all.length > mostRows ? all.filter(hasSome) : all;
  // The last lines only inform, so they give way to work.
  return shown.filter((line, index) => index < mostRows || !all.slice(-2).includes(line));
}
