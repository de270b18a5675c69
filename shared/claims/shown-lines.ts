import type { ClaimType, FieldValues } from './claim.ts';
import type { Field } from './field.ts';
import { claimKinds } from './kinds.ts';
import { shownValue } from './shown-value.ts';

/** A claim's lines for reading: the columns of its type that some line fills, and each line's other facts in words. */
export function shownLines(type: ClaimType, lines: readonly FieldValues[]) {
  const { lineFields, lineColumns } = claimKinds[type];
  const filled: Field[] = lineFields.filter(({ id }) => lines.some((line) => line[id]));
  const others = filled.filter(({ id }) => !lineColumns.includes(id));
  return {
    columns: lineColumns.flatMap((id) => filled.filter((field) => field.id === id)),
    detailsOf: (line: FieldValues): string =>
      others
        .filter(({ id }) => line[id])
        .map((field) => `${field.label}: ${shownValue(field, line[field.id] ?? '')}`)
        .join('; '),
  };
}
