import { createHash } from 'node:crypto';
import type { Context, MiddlewareHandler } from 'hono';
import { Problem } from '../../shared/messages/problem.ts';
import { userMessages } from '../../shared/messages/users.ts';
import type { Workspace } from '../services/workspace.ts';
import type { Env } from './input.ts';

export const revisionOf = (settings: unknown): string =>
  createHash('sha256')
    .update(JSON.stringify(settings ?? null))
    .digest('hex')
    .slice(0, 16);

/** A list whose rows are saved one at a time. */
export const withRevisions = <Row>(rows: Row[], settingsOf: (row: Row) => unknown) =>
  rows.map((row) => ({ ...row, revision: revisionOf(settingsOf(row)) }));

/** Refuses a save that names an older revision of the settings. One that names none means to replace them. */
export function unlessChanged(
  settingsOf: (workspace: Workspace, context: Context<Env>) => unknown,
): MiddlewareHandler<Env> {
  // Saves take turns, or two that wait behind a long import would both pass the check.
  let last: Promise<unknown> = Promise.resolve();
  return (context, next) => {
    const turn = last.then(async () => {
      const opened = context.req.header('X-Claimdesk-Revision');
      if (opened && opened !== revisionOf(await settingsOf(context.var.workspace, context))) {
        throw new Problem(userMessages.settingsChanged());
      }
      return next();
    });
    last = turn.catch(() => undefined);
    return turn;
  };
}
