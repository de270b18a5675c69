import type { BoundField } from './binding/bound-field.ts';
import { consentFields } from './catalogue/consent.ts';
import { billingFields } from './catalogue/providers.ts';
import { claimKinds } from './kinds.ts';

/** The professional claim's, which inquiries and the office's defaults borrow. */
export const { fields: claimFields, lineFields, defaults: standardDefaults } = claimKinds['837P'];

const officeDefaultIds = [...billingFields, { id: 'place_of_service' }, ...consentFields].map(({ id }) => id);

export const officeDefaultFields: readonly BoundField[] = officeDefaultIds.flatMap((id) =>
  claimFields.filter((field) => field.id === id),
);
