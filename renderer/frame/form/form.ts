import type { Field } from '../../../shared/claims/field.ts';
import type { Choice } from '../dialogs/choices.ts';

export type Texts = Record<string, string>;

/** Takes the texts around the field, and gives those that change. */
export type Filler = (around: Texts) => Promise<Texts>;

/** Records that fill the form, offered by F4 and as the clerk types. */
export interface LookUp {
  title: string;
  search: (typed: string) => Promise<Choice<Filler>[]>;
  /** The field is only for finding: Enter takes the first match, and the cursor goes on to what is still needed. */
  finder?: boolean;
}

export interface FormField extends Field {
  lookUp?: LookUp;
  /** Masked as it is typed. Its stored value is never put in the form. */
  secret?: boolean;
  readOnly?: boolean;
  /** What a blank stands for. */
  usual?: string;
}

export interface FormSection {
  title: string;
  note?: string;
  fields: readonly FormField[];
}

export interface FormPage {
  title: string;
  sections: readonly FormSection[];
}

/** A table of repeating rows, on a page of its own after the others. */
export interface FormRows {
  title: string;
  /** One of them: `line`. */
  noun: string;
  /** The table's columns. */
  fields: readonly FormField[];
  /** The rest of a row, which opens beneath it. */
  details?: readonly FormSection[];
  /** The values that a new row starts with. */
  next: (last: Texts | undefined) => Texts;
  summary: (rows: Texts[]) => string;
}

export interface FormValues {
  fields: Texts;
  /** `origin` ties a row to the stored one that it edits. */
  lines: { origin?: number; fields: Texts }[];
}

/** A field, and its row from 1 when it is in the table. */
export interface Spot {
  field: string;
  line?: number;
}

export const spotKey = ({ field, line }: Spot) => (line ? `${field}:${line}` : field);

export interface Layout {
  pages: readonly FormPage[];
  rows: FormRows | undefined;
}

export interface Home {
  page: number;
  field: FormField;
  spot: Spot;
  inDetails?: boolean;
}

export const fieldsIn = (sections: readonly FormSection[] = []) => sections.flatMap(({ fields }) => fields);

/** Where a field sits in the form, if it is in it. */
export function homeOf({ pages, rows }: Layout, { field: id, line }: Partial<Spot>): Home | undefined {
  const isWanted = (field: FormField) => field.id === id;
  const column = rows?.fields.find(isWanted);
  const ofRow = column ?? fieldsIn(rows?.details).find(isWanted);
  if (ofRow)
    return { page: pages.length, field: ofRow, spot: { field: ofRow.id, line: line ?? 1 }, inDetails: !column };
  for (const [page, { sections }] of pages.entries()) {
    const field = fieldsIn(sections).find(isWanted);
    if (field) return { page, field, spot: { field: field.id } };
  }
  return undefined;
}

export function firstSpotOf({ pages, rows }: Layout, page: number): Spot | undefined {
  const fields = pages[page]?.sections.flatMap((section) => section.fields) ?? rows?.fields;
  const field = fields?.find(({ readOnly }) => !readOnly);
  return field && { field: field.id, line: page < pages.length ? undefined : 1 };
}

export const textAt = (values: FormValues, { field, line }: Spot): string =>
  (line ? values.lines[line - 1]?.fields : values.fields)?.[field] ?? '';

/** The form's own texts, and those of one row. */
export const textsAround = (values: FormValues, line: number | undefined): Texts => ({
  ...values.fields,
  ...(line ? values.lines[line - 1]?.fields : {}),
});

export const labelOf = ({ rows }: Layout, { field, spot }: Pick<Home, 'field' | 'spot'>) =>
  spot.line && rows ? `${field.label}, ${rows.noun} ${spot.line}` : field.label;

export function withText(values: FormValues, { field, line }: Spot, text: string): FormValues {
  const edited = <Holder extends { fields: Texts }>(holder: Holder) => ({
    ...holder,
    fields: { ...holder.fields, [field]: text },
  });
  if (!line) return edited(values);
  return { ...values, lines: values.lines.map((row, index) => (index === line - 1 ? edited(row) : row)) };
}

/** A field that was typed in and emptied again is no edit. */
export function isEdited(values: FormValues, original: FormValues): boolean {
  const differ = (one: Texts, other: Texts = {}) =>
    Object.keys({ ...one, ...other }).some((id) => (one[id] ?? '') !== (other[id] ?? ''));
  return (
    differ(values.fields, original.fields) ||
    values.lines.length !== original.lines.length ||
    values.lines.some(({ fields }, index) => differ(fields, original.lines[index]?.fields))
  );
}
