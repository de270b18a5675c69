import { dayMilliseconds } from '../../values/dates.ts';

/** What a cell's format says of its number. `digits` is a fixed count of them, as in a ZIP code's `00000`. */
export interface NumberFormat {
  kind?: 'date' | 'scientific';
  digits?: number;
}

/** The formats that Excel knows by number alone (ECMA-376, part 1, 18.8.30). */
const isBuiltInDate = (id: number) => (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 58);
const builtInScientific = [11, 48];

export function numberFormat(id: number, code: string | undefined): NumberFormat {
  if (code === undefined) {
    if (builtInScientific.includes(id)) return { kind: 'scientific' };
    return isBuiltInDate(id) ? { kind: 'date' } : {};
  }
  const [symbols = ''] = code
    .slice(0, 255)
    .replace(/"[^"]*"|\[[^\]]*\]|[\\_*].|General/gi, '')
    .split(';');
  if (/E[+-]/i.test(symbols)) return { kind: 'scientific' };
  if (/[dmyh]/i.test(symbols)) return { kind: 'date' };
  return /^[0 -]+$/.test(symbols) ? { digits: symbols.replace(/[ -]/g, '').length } : {};
}

/** A day, with its time if it has one; or a time alone. */
function momentOf(serial: number, countsFrom1904: boolean): string | undefined {
  const start = countsFrom1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30);
  const moment = new Date(start + Math.round((serial * dayMilliseconds) / 1000) * 1000);
  if (serial < 0 || !(moment.getUTCFullYear() < 10_000)) return undefined;
  const [day, time] = [moment.toISOString().slice(0, 10), moment.toISOString().slice(11, 16)];
  if (serial < 1) return time;
  return time === '00:00' ? day : `${day} ${time}`;
}

/** Excel keeps this many digits of a number, and turns the rest to zeros. */
const KEPT_DIGITS = 15;

/** A number as text. One that may have lost digits keeps the exponent that says so. */
export function numberText(stored: string, { kind }: NumberFormat, countsFrom1904: boolean): string {
  const number = Number(stored);
  if (!Number.isFinite(number)) return stored;
  const isRounded = number >= 10 ** KEPT_DIGITS || (kind === 'scientific' && number % 1000 === 0);
  if (isRounded) return number.toExponential().toUpperCase();
  const moment = kind === 'date' ? momentOf(number, countsFrom1904) : undefined;
  return moment ?? String(Number.isInteger(number) ? number : Number(number.toPrecision(KEPT_DIGITS)));
}
