import { remembered } from './remembered.ts';

/** A calendar day as `YYYY-MM-DD`. Never a `Date`, which would move it across time zones. */
export type Day = string;

export const dayMilliseconds = 86_400_000;

export const dayNames = ['sunday', 'monday', 'tuesday', 'wednesday', 'thursday', 'friday', 'saturday'];

/** A local day and a 24-hour `HHMM` time, as envelopes carry them. */
export interface Stamp {
  day: Day;
  time: string;
}

const monthLengths = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];
const padded = (value: number, width: number) => String(value).padStart(width, '0');

function isCalendarDay(year: number, month: number, day: number): boolean {
  const leapDay = month === 2 && year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 1 : 0;
  return year >= 1 && day >= 1 && day <= (monthLengths[month - 1] ?? 0) + leapDay;
}

export const dayOf = (year: number, month: number, day: number): Day | undefined =>
  isCalendarDay(year, month, day) ? `${padded(year, 4)}-${padded(month, 2)}-${padded(day, 2)}` : undefined;

/** Whether the text is a day as `CCYYMMDD`. */
export function isX12Day(text: string): boolean {
  if (text.length !== 8) return false;
  let digits = 0;
  for (let index = 0; index < text.length; index++) {
    const digit = text.charCodeAt(index) - 0x30;
    if (digit < 0 || digit > 9) return false;
    digits = digits * 10 + digit;
  }
  return isCalendarDay(Math.trunc(digits / 10_000), Math.trunc(digits / 100) % 100, digits % 100);
}

export const dayOfX12 = remembered((text): Day | undefined =>
  isX12Day(text) ? `${text.slice(0, 4)}-${text.slice(4, 6)}-${text.slice(6)}` : undefined,
);

export const x12Day = (day: Day): string => day.replaceAll('-', '');

/** `MM/DD/YYYY`. Text that is not a day is returned as it is. */
export const displayDay = (day: Day): string =>
  /^\d{4}-\d\d-\d\d$/.test(day) ? `${day.slice(5, 7)}/${day.slice(8)}/${day.slice(0, 4)}` : day;

export const stampOf = (moment: Date): Stamp => ({
  day: `${padded(moment.getFullYear(), 4)}-${padded(moment.getMonth() + 1, 2)}-${padded(moment.getDate(), 2)}`,
  time: padded(moment.getHours(), 2) + padded(moment.getMinutes(), 2),
});

const momentOf = remembered(Date.parse);

export function daysAfter(day: Day, days: number): Day {
  const moment = new Date(momentOf(day) + days * dayMilliseconds);
  // `toISOString` is slow, but says what is wrong with a text that is no day.
  return (
    dayOf(moment.getUTCFullYear(), moment.getUTCMonth() + 1, moment.getUTCDate()) ?? moment.toISOString().slice(0, 10)
  );
}

export const daysBetween = (first: Day, last: Day): number => (Date.parse(last) - Date.parse(first)) / dayMilliseconds;
