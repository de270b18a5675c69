import { createHash } from 'node:crypto';
import type { MiddlewareHandler } from 'hono';
import { Problem } from '../../shared/messages/problem.ts';
import { userMessages } from '../../shared/messages/users.ts';
import type { Workspace } from '../services/workspace.ts';
import type { Env } from './input.ts';

export const revisionOf = (settings: unknown): string =>
  createHash('sha256')
    .update(JSON.stringify(settings ?? null))
    .digest('hex')
    .slice(0, 16);

/** Refuses a save that names an older revision of the settings. One that names none means to replace them. */
export function unlessChanged(settingsOf: (workspace: Workspace) => unknown): MiddlewareHandler<Env> {
  // Saves take turns, or two that wait behind a long import would both pass the check.
  let last: Promise<unknown> = Promise.resolve();
  return (context, next) => {
    const turn = last.then(() => {
      const opened = context.req.header('X-Claimdesk-Revision');
      if (opened && opened !== revisionOf(settingsOf(context.var.workspace))) {
        throw new Problem(userMessages.settingsChanged());
      }
      return next();
    });
    last = turn.catch(() => undefined);
    return turn;
  };
}
