import type { FieldValues } from '../../../shared/claims/claim.ts';
import type { Field } from '../../../shared/claims/field.ts';
import type { Fact } from '../../frame/detail/sections.tsx';

/** Any other value is a word of our own, which a payer would never quote. */
const payersCode = /^[A-Z\d]{1,3}$/;

export const displayPhone = (phone = '') => phone.replace(/^(\d{3})(\d{3})(\d{4})$/, '($1) $2-$3');

/** A form's values for reading, with each code's meaning beside it. */
export const fieldFacts = (fields: readonly Field[], values: FieldValues): Fact[] =>
  fields.map(({ id, label, choices }) => {
    const value = id.endsWith('phone') ? displayPhone(values[id]) : (values[id] ?? '');
    const meaning = Object.entries(choices ?? {}).find(([code]) => code === value)?.[1];
    return [label, meaning && payersCode.test(value) ? `${meaning} (${value})` : (meaning ?? value)];
  });
