import type { FieldValues } from '../../../shared/claims/claim.ts';
import type { Field } from '../../../shared/claims/field.ts';
import { shownValue } from '../../../shared/claims/shown-value.ts';
import type { Fact } from '../../frame/detail/sections.tsx';

export const displayPhone = (phone = '') => phone.replace(/^(\d{3})(\d{3})(\d{4})$/, '($1) $2-$3');

/** A form's values for reading, with each code's meaning beside it. */
export const fieldFacts = (fields: readonly Field[], values: FieldValues): Fact[] =>
  fields.map((field) => {
    const value = values[field.id] ?? '';
    return [field.label, field.id.endsWith('phone') ? displayPhone(value) : shownValue(field, value)];
  });
