import type { Adjustment } from './remittance.ts';

/** Whose an unpaid amount is. CO also marks denials, which can be corrected or appealed, so it is called no write-off. */
export const groupMeaning = ({ group, groupText }: Pick<Adjustment, 'group' | 'groupText'>): string =>
  group === 'CO' ? 'Not billable to the patient' : groupText;
