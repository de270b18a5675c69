import { generalMessages } from './general.ts';
import { Problem } from './problem.ts';

export function found<Row>(row: Row | undefined, thing: string): Row {
  if (row === undefined) throw new Problem(generalMessages.notFound({ thing }));
  return row;
}
