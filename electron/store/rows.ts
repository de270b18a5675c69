export type Cell = string | number | Uint8Array | null | undefined;

/** Rows as one list of cells, which is bound as it is and crosses threads quickly. */
export interface Rows {
  columns: string[];
  cells: Cell[];
}

/** The records all have the same keys in the same order. */
export function rowsOf(records: readonly Record<string, Cell>[], leftOut: readonly string[] = []): Rows {
  const columns = Object.keys(records[0] ?? {});
  const isKept = columns.map((column) => !leftOut.includes(column));
  const cells: Cell[] = [];
  for (const record of records) {
    let place = 0;
    for (const column in record) if (isKept[place++]) cells.push(record[column]);
  }
  return { columns: columns.filter((_, place) => isKept[place]), cells };
}
