import type { Finding } from '../messages/finding.ts';
import { sheetMessages } from '../messages/sheet.ts';
import { type ClaimMaker, claimMaker } from '../sheets/claim-maker.ts';
import { doubtRepeatedRows, groupRows } from '../sheets/claim-rows.ts';
import { claimSheetFor, claimTypeField, typeNamed, typeShownBy, usualType } from '../sheets/claim-types.ts';
import { fillBlanks, pointAtOnlyDiagnosis } from '../sheets/defaults.ts';
import { cellName } from '../sheets/headings.ts';
import { columnsOf, lookupFor, sheetOfTable } from '../sheets/read.ts';
import { rowOf } from '../sheets/rows.ts';
import type { Column, SheetOptions, SheetRow, Table } from '../sheets/sheet.ts';
import { findTable } from '../sheets/table.ts';
import type { Day } from '../values/dates.ts';
import { looseKey } from '../values/typed-text.ts';
import type { BoundField } from './binding/bound-field.ts';
import { currentDay, tidyValue } from './binding/codecs.ts';
import { type ClaimTree, type ClaimType, type FieldValues } from './claim.ts';
import { claimKinds } from './kinds.ts';

interface SheetClaim {
  /** Made each time it is read: the trees of a large sheet would not fit in memory together. */
  readonly tree: ClaimTree;
  /** The claim's first row. */
  row: number;
  /** The row of each service line. */
  lineRows: number[];
}

export interface SheetClaims {
  claims: SheetClaim[];
  findings: Finding[];
}

/** Where a sheet's columns go on one type of claim. */
interface Layout {
  own: { column: Column; field: BoundField }[];
  lineIds: string[];
  /** The columns that it has no field for. */
  foreign: Column[];
  make: ClaimMaker;
}

function layoutOf(type: ClaimType, all: Column[], defaults: FieldValues, today: Day): Layout {
  const { fields, lineFields } = claimKinds[type];
  const columns = all.filter((column) => column === all.find(({ field }) => field === column.field));
  const own = columns.flatMap((column) =>
    fields.filter(({ id }) => id === column.field.id).map((field) => ({ column, field })),
  );
  const lineIds = lineFields.map(({ id }) => id).filter((id) => columns.some(({ field }) => field.id === id));
  const placed = [claimTypeField.id, ...lineIds, ...own.map(({ field }) => field.id)];
  const make = claimMaker(
    type,
    new Set([...placed, 'diagnosis_pointers', ...Object.keys({ ...claimKinds[type].defaults, ...defaults })]),
    today,
  );
  return { own, lineIds, foreign: columns.filter(({ field }) => !placed.includes(field.id)), make };
}

/** In a name or an address, a curly apostrophe or a full stop makes no other value. */
const meaningOf = (field: BoundField, typed: string, today: Day) =>
  field.type === 'text' ? looseKey(typed) : tidyValue(field, typed, today);

/** The first value that the rows give for each field. A row that gives another is in doubt. */
function agreedValues(rows: SheetRow[], { own }: Layout, today: Day): FieldValues {
  if (rows.length === 1 && rows[0]) return rows[0].cells;
  const agreed: FieldValues = {};
  for (const { column, field } of own) {
    const source = rows.find(({ cells }) => cells[field.id]);
    const other = source?.cells[field.id];
    if (!source || !other) continue;
    agreed[field.id] = other;
    for (const { number, cells, doubts } of rows) {
      const value = cells[field.id];
      if (!value || value === other || meaningOf(field, value, today) === meaningOf(field, other, today)) continue;
      const cell = cellName(column, number);
      doubts.push({ ...sheetMessages.rowsDisagree({ cell, value, other, otherRow: source.number }), field: field.id });
    }
  }
  return agreed;
}

/** The type that a claim's rows name. A name that is no type, or another than the first, is in doubt. */
function namedType(rows: SheetRow[], column: Column, stated: ClaimType | undefined): ClaimType | undefined {
  let first: ClaimType | undefined;
  for (const { number, cells, doubts } of rows) {
    const value = cells[column.field.id];
    if (!value) continue;
    const type = typeNamed(value) ?? stated;
    first ??= type;
    if (!type || type !== first) doubts.push(sheetMessages.unclearType({ cell: cellName(column, number), value }));
  }
  return first;
}

function doubtsOn(rows: SheetRow[], lineRows: SheetRow[], { lineIds }: Layout, claimId = ''): Finding[] {
  return rows.flatMap((row) =>
    row.doubts.map(({ field = 'claim_id', ...doubt }) => {
      const line = lineRows.indexOf(row) + 1;
      // A row without a service is known to the caller only through its claim's first row.
      const place = { row: line ? row.number : rows[0]?.number, ...(lineIds.includes(field) && { line }) };
      return { ...doubt, claimId, field, ...place };
    }),
  );
}

const SAMPLED_ROWS = 500;

/** The type of most of a table's claims, which settles the headings that the types use differently. */
export function typeOfTable(table: Table, options: SheetOptions): ClaimType {
  if (options.type) return options.type;
  const kind = claimSheetFor('837P');
  const columns = columnsOf(table, kind, lookupFor(kind, options));
  return usualType(table.body.slice(0, SAMPLED_ROWS).map(({ record }) => rowOf(record, 0, columns, 0).cells));
}

const findClaimTable = (bytes: Uint8Array, options: SheetOptions): Table =>
  findTable(bytes, lookupFor(claimSheetFor(options.type ?? '837P'), options), options);

export function claimsFromTable(table: Table, defaults: FieldValues, today: Day, options: SheetOptions): SheetClaims {
  const usual = typeOfTable(table, options);
  const { rows, columns, findings } = sheetOfTable(table, claimSheetFor(usual), options);
  const typeColumn = columns.find(({ field }) => field === claimTypeField);
  // The frequency comes with the type: an institutional claim's is in its type of bill.
  const { claim_frequency, ...officeDefaults } = defaults;
  const layouts: Partial<Record<ClaimType, Layout>> = {};

  const claims = groupRows(rows).map((group): SheetClaim => {
    const named = typeColumn && namedType(group, typeColumn, options.type);
    const type = named ?? options.type ?? typeShownBy(group.map(({ cells }) => cells)) ?? usual;
    const layout = (layouts[type] ??= layoutOf(type, columns, officeDefaults, today));
    for (const column of layout.foreign) {
      const row = group.find(({ cells }) => cells[column.field.id]);
      row?.doubts.push(sheetMessages.notOnType({ cell: cellName(column, row.number), form: claimKinds[type].form }));
    }
    const lineRows = group.filter(({ cells }) => layout.lineIds.some((id) => cells[id]));
    doubtRepeatedRows(lineRows);
    const fields = fillBlanks(
      fillBlanks(agreedValues(group, layout, today), officeDefaults),
      claimKinds[type].defaults,
    );
    for (const finding of doubtsOn(group, lineRows, layout, fields.claim_id)) findings.push(finding);
    const lines = lineRows.map(({ cells }) => cells);
    if (type === '837P') pointAtOnlyDiagnosis(fields, lines);
    return {
      get tree() {
        return layout.make(fields, lines);
      },
      row: group[0]?.number ?? 0,
      lineRows: lineRows.map((row) => row.number),
    };
  });
  return { claims, findings: findings.sort((one, other) => (one.row ?? 0) - (other.row ?? 0)) };
}

/**
 * The claims in a sheet that has one row for each service line. Every claim is returned, however faulty. An error
 * among the findings means that the claim with that row holds a value which a person must confirm.
 */
export const claimsFromSheet = (
  bytes: Uint8Array,
  defaults: FieldValues,
  today: Day = currentDay(),
  options: SheetOptions = {},
): SheetClaims => claimsFromTable(findClaimTable(bytes, options), defaults, today, options);
