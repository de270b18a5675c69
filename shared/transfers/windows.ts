import { dayNames } from '../values/dates.ts';

const everyDay = [...dayNames.keys()];
const minutesInDay = 24 * 60;

interface SendWindow {
  /** The weekdays on which it opens; Sunday is 0. */
  days: number[];
  /** Minutes after midnight. An `until` that is not later lies in the next day. */
  from: number;
  until: number;
}

export const timePattern = String.raw`\d{1,2}(?::\d\d\s*(?:[ap]m)?|\s*[ap]m)`;

/** `18:30`, `6:30 pm` or `6pm`, as minutes after midnight. */
export function minutesOf(time: string): number | undefined {
  const [, hourText, minuteText = '0', half] = /^(\d+)(?::(\d+))?\s*([ap])?/.exec(time.toLowerCase()) ?? [];
  const [hour, minute] = [Number(hourText), Number(minuteText)];
  const minutes = (half ? (hour % 12) + (half === 'p' ? 12 : 0) : hour) * 60 + minute;
  return minute < 60 && minutes <= minutesInDay && (!half || (hour >= 1 && hour <= 12)) ? minutes : undefined;
}

function daysOf(range: string): number[] | undefined {
  const ends = range.split('-').map((name) => dayNames.findIndex((day) => name.length >= 3 && day.startsWith(name)));
  const [first = -1, last = first] = ends;
  if (ends.length > 2 || ends.includes(-1)) return undefined;
  return everyDay.slice(0, ((last - first + 7) % 7) + 1).map((offset) => (first + offset) % 7);
}

const oneWindow = new RegExp(`([a-z, -]*)(${timePattern})-(${timePattern})[,; ]*`, 'gy');

/** Reads `Mon-Fri 08:00-17:00, Sat 9am-12pm`. Gives nothing unless all of the text is windows. */
export function windowsOf(typed: string): SendWindow[] | undefined {
  const text = typed.toLowerCase().replace(/\s*[-–—]\s*|\s+to\s+/g, '-');
  const matches = [...text.matchAll(oneWindow)];
  if (matches.map(([whole]) => whole).join('') !== text) return undefined;
  const windows = matches.map(([, dayText = '', start = '', end = '']) => {
    const ranges = dayText.split(/[, ]+/).filter(Boolean).map(daysOf);
    const [from, until] = [minutesOf(start), minutesOf(end)];
    if (from === undefined || until === undefined || !ranges.every((days) => days !== undefined)) return undefined;
    return { days: ranges.length > 0 ? ranges.flat() : everyDay, from, until };
  });
  return windows.every((window) => window !== undefined) ? windows : undefined;
}

function clockAt(moment: Date, timeZone: string | undefined) {
  const shown = { weekday: 'long', hour: 'numeric', minute: 'numeric', hourCycle: 'h23' } as const;
  const parts = new Intl.DateTimeFormat('en-US', { timeZone, ...shown }).formatToParts(moment);
  const part = (name: string) => parts.find(({ type }) => type === name)?.value ?? '';
  const minutes = Number(part('hour')) * 60 + Number(part('minute'));
  return { day: dayNames.indexOf(part('weekday').toLowerCase()), minutes };
}

/** With no windows, any time will do. */
export function isInWindow({ windows, timeZone }: { windows?: string; timeZone?: string }, moment: Date): boolean {
  if (!windows) return true;
  const { day, minutes } = clockAt(moment, timeZone);
  return (windowsOf(windows) ?? []).some(({ days, from, until }) =>
    from < until
      ? days.includes(day) && from <= minutes && minutes < until
      : (days.includes(day) && from <= minutes) || (days.includes((day + 6) % 7) && minutes < until),
  );
}
