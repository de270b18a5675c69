import {
  type Block,
  type Cell,
  type Column,
  type Document,
  isNumeric,
  type Kind,
  type Table,
} from '../../../../shared/reports/document.ts';
import { readRows } from '../../../../shared/reports/layout.ts';
import { daysBetween } from '../../../../shared/values/dates.ts';
import { type SheetCell, type SheetColumn, Workbook } from '../../workbook.ts';

const heading = (value: string): SheetCell => ({ value, style: 'heading' });

/** Excel's calendar is only right from March 1900. */
const [dayZero, firstRightDay] = ['1899-12-30', '1900-03-01'];

/** Text is stored as text, so it keeps its zeros and is no formula. */
function sheetCell(cell: Cell | undefined, kind: Kind = 'text'): SheetCell {
  if (cell === null || cell === undefined || cell === '') return null;
  if (typeof cell === 'number' && isNumeric(kind)) return { value: kind === 'amount' ? cell / 100 : cell, style: kind };
  const text = String(cell);
  const isDay = kind === 'day' && /^\d{4}-\d\d-\d\d$/.test(text) && text >= firstRightDay;
  return isDay ? { value: daysBetween(dayZero, text), style: 'day' } : { value: text, style: 'text' };
}

const usualWidths = { text: 18, amount: 15, count: 10, day: 12, rate: 10 };

/** Widths are written before the rows are read, so they go by what a column holds. */
const wordy = /^(Patient|Payer|Owed by|File|Outcome|Meaning|Reasons|Answer|From|To)$/;

const sheetColumn = ({ heading, kind }: Column): SheetColumn => ({
  width: Math.max(heading.length + 2, kind === 'text' && wordy.test(heading) ? 34 : usualWidths[kind]),
});

/** Gives the lines of its totals. */
function addTable(workbook: Workbook, table: Table): SheetCell[][] {
  const { title, columns } = table;
  const totals = workbook.addSheet(title, columns.map(sheetColumn), (addRow) => {
    addRow(
      columns.map(({ heading, kind }) => ({ value: heading, style: isNumeric(kind) ? 'figureHeading' : 'heading' })),
    );
    return readRows(table, (row) => addRow(row.map((cell, index) => sheetCell(cell, columns[index]?.kind))));
  });
  if (!totals) return [];
  const figures = columns.flatMap(({ heading, kind }, index) =>
    typeof totals[index] === 'number' ? [[sheetCell(heading), sheetCell(totals[index], kind)]] : [],
  );
  return [[], [heading(`${title}: totals`)], ...figures];
}

function summaryOf(block: Block): SheetCell[][] {
  if (block.type === 'text') return [[], [sheetCell(block.text)]];
  if (block.type !== 'facts') return [];
  return [
    [],
    ...(block.title ? [[heading(block.title)]] : []),
    ...block.facts.map(([label, value, kind]) => [sheetCell(label), sheetCell(value, kind)]),
  ];
}

/** A worksheet for each table, the main one first. Totals stand apart, so that sorting and summing stay right. */
export function xlsxOf({ title, letterhead, scope, cautions, blocks }: Document): Uint8Array<ArrayBuffer> {
  const workbook = new Workbook();
  const all = [...blocks];
  const totals = all
    .filter((block) => block.type === 'table')
    .sort((a, b) => Number(b.isMain ?? false) - Number(a.isMain ?? false))
    .flatMap((table) => addTable(workbook, table));
  const opening = [[heading(title)], ...[...letterhead, scope, ...cautions].map((line) => [sheetCell(line)])];
  workbook.addSheet('Summary', [{ width: 34 }, { width: 34 }], (addRow) =>
    [...opening, ...all.flatMap(summaryOf), ...totals].forEach(addRow),
  );
  return workbook.finish();
}
