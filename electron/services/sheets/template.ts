import type { ClaimType } from '../../../shared/claims/claim.ts';
import type { Field } from '../../../shared/claims/field.ts';
import { claimKinds } from '../../../shared/claims/kinds.ts';
import { fieldsOfType } from '../../../shared/sheets/claim-types.ts';
import { HELP_WORKSHEET } from '../../../shared/sheets/table.ts';
import { templateFields, type TemplateFormat } from '../../../shared/sheets/template.ts';
import { type SheetCell, type SheetColumn, Workbook } from '../workbook.ts';

const heading = (value: string): SheetCell => ({ value, style: 'heading' });
const text = (value: string | undefined): SheetCell => (value ? { value, style: 'general' } : null);

/** Every other column is text, so that an id keeps its zeros. */
const styleByType: Partial<Record<Field['type'], SheetColumn['style']>> = { date: 'day', amount: 'amount' };

const helpColumns = [30, 34, 15, 10, 90, 60].map((width) => ({ width }));

function helpRows(type: ClaimType): SheetCell[][] {
  const shown = templateFields(type);
  const rowOf = ({ id, label, box, required, help, choices = {} }: Field) => {
    const codes = Object.entries(choices).map(([code, words]) => `${code} ${words}`);
    return [id, label, box, required ? 'Yes' : undefined, help, codes.join('; ')].map(text);
  };
  return [
    [text('Give each service line a row. Rows with one claim id, member and patient are one claim.')],
    [text('Columns that you do not need may be left blank or removed. The claim defaults fill what is blank.')],
    ['Heading', 'Field', `${claimKinds[type].form} box`, 'Required', 'What goes in it', 'Codes'].map(heading),
    ...shown.map(rowOf),
    [heading('Columns that you may add')],
    ...fieldsOfType(type)
      .filter((field) => !shown.includes(field))
      .map(rowOf),
  ];
}

function workbookOf(type: ClaimType): Uint8Array<ArrayBuffer> {
  const fields = templateFields(type);
  const columns = fields.map((field): SheetColumn => ({
    width: Math.max(field.id.length + 3, 12),
    style: styleByType[field.type] ?? 'text',
  }));
  const workbook = new Workbook();
  workbook.addSheet('Claims', columns, (addRow) => addRow(fields.map(({ id }) => heading(id))));
  workbook.addSheet(HELP_WORKSHEET, helpColumns, (addRow) => helpRows(type).forEach(addRow));
  return workbook.finish();
}

/** An empty sheet for one type of claim. The CSV's byte-order mark makes Excel keep it in UTF-8. */
export function sheetTemplate(type: ClaimType, format: TemplateFormat): Uint8Array<ArrayBuffer> {
  if (format === 'xlsx') return workbookOf(type);
  const headings = templateFields(type).map(({ id }) => id);
  return new TextEncoder().encode(`\ufeff${headings.join()}\r\n`);
}
