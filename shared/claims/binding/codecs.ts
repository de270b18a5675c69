import { dayOfX12, displayDay, isX12Day, stampOf, x12Day, type Day } from '../../values/dates.ts';
import { centsOf, decimalAmount, x12Amount } from '../../values/money.ts';
import { isPlausibleDay, typedDay } from '../../values/typed-date.ts';
import { typedCents, typedNumber } from '../../values/typed-number.ts';
import { typedText } from '../../values/typed-text.ts';
import type { FieldValues } from '../claim.ts';
import type { BoundField, CodecName } from './bound-field.ts';
import { chosenCode, codeCodecs } from './code-codecs.ts';
import { showPointers, storePointers } from './pointers.ts';

/** Each direction gives `undefined` for what it cannot read, which is then kept as it is. */
interface Codec {
  store(typed: string, field: BoundField, today: Day): string | undefined;
  show: (stored: string, field: BoundField) => string | undefined;
  /** Whether `show` can read it, where that is quicker to tell than to show it. */
  reads?: (stored: string) => boolean;
}

export const currentDay = (): Day => stampOf(new Date()).day;

const same = (text: string) => text;

function plausibleDay(stored: string): Day | undefined {
  const day = dayOfX12(stored);
  return day && isPlausibleDay(day) ? day : undefined;
}

const dateCodec = (latest: (today: Day) => Day): Codec => ({
  store(typed, _, today) {
    const day = typedDay(typed, latest(today));
    return day && x12Day(day);
  },
  show(stored) {
    const day = plausibleDay(stored);
    return day && displayDay(day);
  },
  reads: (stored) => isX12Day(stored) && isPlausibleDay(stored),
});

const storedCents = (stored: string) => (/^\d*(\.\d{0,2})?$/.test(stored) ? centsOf(stored) : undefined);

const codecs: Record<CodecName, Codec> = {
  ...codeCodecs,
  verbatim: { store: same, show: same },
  text: { store: (typed) => typed.toUpperCase(), show: same },
  code: { store: (typed, field) => chosenCode(typed, field) ?? typed.toUpperCase(), show: same },
  choice: {
    store: chosenCode,
    show: (stored, { choices = {} }) => (Object.hasOwn(choices, stored) ? stored : undefined),
  },
  digits: {
    store: (typed) => (/^\(?\d[\d\s)\p{Pd}]*$/u.test(typed) ? typed.replace(/\D/g, '') : typed.toUpperCase()),
    show: same,
  },
  date: dateCodec((today) => `${Number(today.slice(0, 4)) + 10}-12-31`),
  'birth-date': dateCodec(same),
  amount: {
    store(typed) {
      const cents = typedCents(typed);
      return cents === undefined ? undefined : x12Amount(cents);
    },
    show(stored) {
      const cents = storedCents(stored);
      return cents === undefined ? undefined : decimalAmount(cents);
    },
    reads: (stored) => storedCents(stored) !== undefined,
  },
  quantity: { store: typedNumber, show: (stored) => (/^(\d+\.?\d*|\.\d+)$/.test(stored) ? stored : undefined) },
  diagnosis: {
    store: (typed) => typed.toUpperCase().replace(/^(\w{3})[. ](\w*)$/, '$1$2'),
    show: (stored) => stored.replace(/^([A-Z]\d\w)(\w{1,4})$/, '$1.$2'),
    reads: () => true,
  },
  pointers: { store: storePointers, show: showPointers },
};

export const codecNameOf = (field: BoundField): CodecName => field.codec ?? field.type;

export function storedValue(field: BoundField, typed: string, today: Day): string {
  const text = typedText(typed);
  return text && (codecs[codecNameOf(field)].store(text, field, today) ?? text);
}

export const shownValue = (field: BoundField, stored: string): string =>
  stored && (codecs[codecNameOf(field)].show(stored, field) ?? typedText(stored));

/** For a stored value that is not blank. */
export interface Decoder {
  show: (stored: string) => string;
  /** Absent where any text will do. */
  isReadable: ((stored: string) => boolean) | undefined;
}

export function decoderOf(field: BoundField): Decoder {
  const { show, reads } = codecs[codecNameOf(field)];
  if (show === same) return { show: same, isReadable: undefined };
  return {
    show: (stored) => show(stored, field) ?? typedText(stored),
    isReadable: reads ?? ((stored) => show(stored, field) !== undefined),
  };
}

/** Typed text as the form shows it once it is saved, so that two spellings of one value compare equal. */
export const tidyValue = (field: BoundField, typed: string, today: Day): string =>
  shownValue(field, storedValue(field, typed, today));

export function valuesOf(
  fields: readonly BoundField[],
  value: (field: BoundField, place: number) => string,
): FieldValues {
  const values: FieldValues = {};
  fields.forEach((field, place) => (values[field.id] = value(field, place)));
  return values;
}
