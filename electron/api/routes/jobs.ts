import { Hono, type MiddlewareHandler } from 'hono';
import { z } from 'zod';
import type { Errands } from '../../services/jobs/errands.ts';
import { checked, type Env } from '../input.ts';

/** The jobs of a request that has a name tell their progress under it, and can be cancelled by it. */
export const namedRequests =
  (errands: Errands): MiddlewareHandler<Env> =>
  (context, next) => {
    const name = context.req.header('X-Claimdesk-Request');
    // There is none before the sign-in, or while the data is locked.
    const { workspace } = context.var as Partial<Env['Variables']>;
    if (!name || !workspace) return next();
    return errands.during(workspace, name, (onErrand) => {
      context.set('workspace', onErrand);
      return next();
    });
  };

export const jobRoutes = (errands: Errands) =>
  new Hono<Env>().post('/cancel', checked('json', z.object({ request: z.string() })), (c) =>
    c.json(errands.cancel(c.var.workspace, c.req.valid('json').request)),
  );
