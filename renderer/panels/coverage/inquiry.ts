import type { Chip } from '../../frame/chip.tsx';
import type { api, RowOf } from '../../state/api.ts';

export type Inquiry = RowOf<typeof api.inquiries.$get>;

export const inquiryStates: Record<Inquiry['status'], Chip & { next: string }> = {
  invalid: { text: 'Has errors', tone: 'bad', next: 'It cannot be sent until its errors are fixed.' },
  ready: { text: 'Ready', tone: 'info', next: 'Send it now, or it goes with the next batch.' },
  batched: { text: 'Batched', tone: 'neutral', next: 'It is in a batch that has not been delivered. Send it.' },
  sent: { text: 'Sent', tone: 'neutral', next: 'It was delivered. Collect the mailbox for the answer.' },
  rejected: { text: 'Rejected', tone: 'bad', next: 'The partner refused its file. Read the reasons, then ask again.' },
  active: { text: 'Covered', tone: 'good', next: 'The payer says that the coverage is active.' },
  inactive: {
    text: 'Not covered',
    tone: 'bad',
    next: 'The payer says that the coverage is not active. Ask the patient for current insurance.',
  },
  refused: {
    text: 'Refused',
    tone: 'warning',
    next: 'The payer could not answer. Correct what it names, then ask again.',
  },
  unknown: {
    text: 'Unclear',
    tone: 'warning',
    next: 'The payer did not say whether the coverage is active. Read its answer, or call it.',
  },
};
