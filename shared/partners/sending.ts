import { z } from 'zod';
import { windowsOf } from '../transfers/windows.ts';
import { number, setting, type SettingSection } from './channels/kind.ts';
import { filled } from './texts.ts';

function within(least: number, most: number) {
  const range = `must be a number from ${least} to ${most}`;
  return z.int(range).min(least, range).max(most, range).optional();
}

function isTimeZone(timeZone: string): boolean {
  try {
    return Boolean(new Intl.DateTimeFormat('en-US', { timeZone }));
  } catch {
    return false;
  }
}

/** When the queue sends to a partner by itself. */
export const sendingSchema = z.strictObject({
  windows: filled(200).refine(windowsOf, 'must be days and hours, such as Mon-Fri 08:00-17:00').optional(),
  timeZone: filled(60).refine(isTimeZone, 'must be a zone such as America/New_York').optional(),
  shortRetries: within(0, 99),
  shortRetrySeconds: within(1, 86_400),
  longRetries: within(0, 99),
  longRetryMinutes: within(1, 1440),
  receiptMinutes: within(1, 10_080),
});

type Sending = z.output<typeof sendingSchema>;

const usual = { shortRetries: 3, shortRetrySeconds: 60, longRetries: 6, longRetryMinutes: 30, receiptMinutes: 240 };

export const sendingOf = ({ sending }: { id: string; sending?: Sending }) => ({ ...usual, ...sending });

/** How long to wait after so many failures in a row; nothing once the retries are used up. */
export function retrySeconds(sending: ReturnType<typeof sendingOf>, failures: number): number | undefined {
  if (failures <= sending.shortRetries) return sending.shortRetrySeconds;
  return failures <= sending.shortRetries + sending.longRetries ? sending.longRetryMinutes * 60 : undefined;
}

const count = (name: keyof typeof usual, label: string, help: string) =>
  setting(`sending.${name}`, label, 5, help, { ...number, usual: String(usual[name]) });

export const sendingSection: SettingSection = {
  title: 'Queue',
  note: 'For what Claimdesk sends by itself. Your own Send goes at once, and a refused login is never retried.',
  fields: [
    setting(
      'sending.windows',
      'Send windows',
      50,
      'The hours in which files may go, such as Mon-Fri 08:00-17:00, Sat 9am-12pm.',
      { usual: 'any time' },
    ),
    setting('sending.timeZone', 'Their time zone', 24, 'The zone of those hours, such as America/New_York.', {
      usual: 'this computer’s',
    }),
    count('shortRetries', 'Short retries', 'How often a failed transfer is tried again soon.'),
    count('shortRetrySeconds', 'Seconds between', 'The wait before each short retry.'),
    count('longRetries', 'Long retries', 'How often it is tried again after the short retries.'),
    count('longRetryMinutes', 'Minutes between', 'The wait before each long retry.'),
    count(
      'receiptMinutes',
      'Minutes for receipt',
      'How long to wait for an AS2 receipt, or for your word on a portal upload, before the batch is in doubt.',
    ),
  ],
};
