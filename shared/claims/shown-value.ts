import { meaningIn } from '../codes/wording.ts';
import type { Field } from './field.ts';

/** Any other value is a word of our own, which a payer would never quote. */
const payersCode = /^[A-Z\d]{1,3}$/;

/** A field's value for reading, with a code's meaning beside it. */
export function shownValue({ choices = {} }: Pick<Field, 'choices'>, value: string): string {
  const meaning = meaningIn(choices, value);
  return meaning && payersCode.test(value) ? `${meaning} (${value})` : (meaning ?? value);
}
