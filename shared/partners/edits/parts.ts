import { dayMilliseconds, dayOfX12 } from '../../values/dates.ts';
import { COMPONENT } from '../../x12/tree.ts';

const start = (value = '') => (dayOfX12(value.slice(0, 8)) ? value.slice(0, 8) : '');
const end = (value: string) => start(value.split('-').at(-1));
const timeOf = (day: string) => Date.parse(dayOfX12(day) ?? '');

/** Each gives nothing for a value that has no such part. */
const parts: Record<string, (value: string, length: number) => string> = {
  start: (value) => start(value),
  end,
  days: (value) =>
    start(value) && end(value) ? String((timeOf(end(value)) - timeOf(start(value))) / dayMilliseconds) : '',
  time: (value) => (/^(\d{8})?\d{4}$/.test(value) ? value.slice(-4) : ''),
  length: (value) => String(value.length),
  count: (value) => String(value.split(COMPONENT).filter(Boolean).length),
  first: (value, length) => value.slice(0, length),
  after: (value, length) => value.slice(length),
};

/** Reads the `start` of `DTP03.start`, or the `first5` of `N403.first5`. */
export function partOf(text: string): (value: string) => string {
  const [name = '', length] = text.split(/(\d+)/);
  const part = parts[name];
  if (!part) throw new Error(`A value has no part called ${text}.`);
  return (value) => part(value, Number(length));
}
