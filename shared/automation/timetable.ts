import { dayNames } from '../values/dates.ts';

/** When a schedule runs, as a clerk types it. */
export interface Timetable {
  days: string;
  at?: string;
  every?: number;
  hours?: string;
  zone: string;
}

const dayWords = { daily: 'sun-sat', 'every day': 'sun-sat', weekdays: 'mon-fri', weekends: 'sat-sun' };
const minutesInDay = 24 * 60;

const itemsOf = (text: string) => text.split(/[,;&]|\band\b/i).flatMap((item) => item.trim() || []);
const endsOf = (range: string) => range.split(/[-–]|\bto\b/i).map((end) => end.trim());
const whole = <Item>(items: (Item | undefined)[]) =>
  items.length > 0 && items.every((item) => item !== undefined) ? items : undefined;
const ascending = (numbers: number[]) => [...new Set(numbers)].sort((one, other) => one - other);

/** From `first` to `last`, which may lie round the end of the week or the day. */
const stepsRound = (round: number, first: number, last: number, step = 1) =>
  Array.from({ length: Math.floor(((last - first + round) % round) / step) + 1 }, (_, at) => first + at * step);

function dayRange(item: string): number[] | undefined {
  const range = Object.entries(dayWords).find(([word]) => word === item)?.[1] ?? item;
  const ends = endsOf(range).map((end) => dayNames.findIndex((name) => end.length > 1 && name.startsWith(end)));
  const [first = -1, last = first] = ends;
  return ends.length > 2 || ends.includes(-1) ? undefined : stepsRound(7, first, last).map((day) => day % 7);
}

/** `Mon-Fri`, `tue, thu` or `weekdays` as days of the week, Sunday being 0. */
export function daysOf(text: string): number[] | undefined {
  const ranges = whole(itemsOf(text.toLowerCase()).map(dayRange));
  return ranges && ascending(ranges.flat());
}

/** `14:30` or `2:30 pm` as minutes after midnight. A bare `2` could be either half of the day, and is refused. */
function minuteOf(text: string): number | undefined {
  const [, hours, minutes, half] = /^(\d\d?)(?::([0-5]\d))? ?(?:([ap])\.?m?\.?)?$/.exec(text.toLowerCase()) ?? [];
  const hour = Number(hours);
  if (half ? hour < 1 || hour > 12 : !minutes || hour > 23) return undefined;
  return (half ? (hour % 12) + (half === 'p' ? 12 : 0) : hour) * 60 + Number(minutes ?? 0);
}

export const timesOf = (text: string): number[] | undefined => whole(itemsOf(text).map(minuteOf));

export function hoursOf(text: string): [from: number, until: number] | undefined {
  const [from, until, ...more] = whole(endsOf(text).map(minuteOf)) ?? [];
  return from === undefined || until === undefined || more.length > 0 ? undefined : [from, until];
}

/** The minutes after midnight at which it runs. Hours that pass midnight go on into the next day. */
export function minutesOf({ at = '', every, hours = '' }: Timetable): number[] {
  if (!every) return ascending(timesOf(at) ?? []);
  const [from, until] = hoursOf(hours) ?? [0, minutesInDay - 1];
  return stepsRound(minutesInDay, from, until, every);
}

export const localZone = (): string => new Intl.DateTimeFormat().resolvedOptions().timeZone;

export function isZone(timeZone: string): boolean {
  try {
    return Boolean(new Intl.DateTimeFormat('en-US', { timeZone }));
  } catch {
    return false;
  }
}

export function describeTimetable({ days, at, every, hours, zone }: Timetable): string {
  const times = every ? `every ${every} min${hours ? ` ${hours}` : ''}` : `at ${at}`;
  return `${days} ${times}${zone === localZone() ? '' : ` (${zone})`}`;
}
