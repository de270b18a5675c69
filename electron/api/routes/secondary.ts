import { Hono } from 'hono';
import { z } from 'zod';
import { linkedClaims, nextPayerOffer } from '../../services/secondary/offer.ts';
import { checked, type Env, fieldValues, idParam } from '../input.ts';

const request = z.object({ partnerId: z.string(), coverage: fieldValues.optional(), anyway: z.boolean().optional() });

/** `:id` is the claim that was decided. */
export const secondaryRoutes = new Hono<Env>()
  .get('/:id', idParam, checked('query', z.object({ anyway: z.stringbool().optional() })), (c) =>
    c.json(nextPayerOffer(c.var.workspace, c.req.valid('param').id, c.req.valid('query').anyway)),
  )
  .get('/:id/links', idParam, (c) => c.json({ rows: linkedClaims(c.var.workspace, c.req.valid('param').id) }))
  .post('/:id', idParam, checked('json', request), async (c) =>
    c.json(await c.var.workspace.run('makeNextClaim', { ...c.req.valid('param'), ...c.req.valid('json') })),
  );
