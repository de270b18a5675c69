import type { Field } from './field.ts';

/** Any other value is a word of our own, which a payer would never quote. */
const payersCode = /^[A-Z\d]{1,3}$/;

/** A field's value for reading, with a code's meaning beside it. */
export function shownValue({ choices = {} }: Pick<Field, 'choices'>, value: string): string {
  const meaning = Object.entries(choices).find(([code]) => code === value)?.[1];
  return meaning && payersCode.test(value) ? `${meaning} (${value})` : (meaning ?? value);
}
