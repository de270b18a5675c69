import { generalMessages } from '../../shared/messages/general.ts';
import { Problem } from '../../shared/messages/problem.ts';

/** A save's options, naming the revision of the settings that its form was filled from. */
export const over = (revision = '') => ({ headers: { 'X-Claimdesk-Revision': revision } });

/** A row that is read again may have been removed meanwhile. */
export function stillThere<Row>(row: Row | undefined, thing: string): Row {
  if (row === undefined) throw new Problem(generalMessages.notFound({ thing }));
  return row;
}
