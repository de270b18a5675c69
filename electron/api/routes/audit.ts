import { Hono } from 'hono';
import { z } from 'zod';
import { auditActions } from '../../../shared/audit/entry.ts';
import { listAudit } from '../../services/audit/list.ts';
import { retentionOf } from '../../services/audit/retention.ts';
import { download } from '../download.ts';
import { checked, type Env, listQuery } from '../input.ts';
import { revisionOf, unlessChanged } from '../revision.ts';

const text = z.string().max(200);
const typed = text.optional();

const query = checked(
  'query',
  listQuery.extend({
    user: typed,
    action: z.enum(auditActions).optional(),
    from: typed,
    to: typed,
    thing: typed,
    claim: typed,
  }),
);

const unlessReplaced = unlessChanged((workspace) => retentionOf(workspace).years);

export const auditRoutes = new Hono<Env>()
  .get('/', query, (c) => c.json(listAudit(c.var.workspace, c.req.valid('query'))))
  .get('/export', query, async (c) => {
    const { fileName, bytes } = await c.var.workspace.run('exportAudit', c.req.valid('query'));
    return download(c, fileName, bytes);
  })
  .get('/verify', checked('query', z.object({ head: typed })), async (c) =>
    c.json(await c.var.workspace.run('verifyAudit', c.req.valid('query'))),
  )
  .get('/retention', (c) => {
    const retention = retentionOf(c.var.workspace);
    return c.json({ ...retention, revision: revisionOf(retention.years) });
  })
  .put('/retention', checked('json', z.object({ years: text })), unlessReplaced, async (c) =>
    c.json(await c.var.workspace.run('saveRetention', c.req.valid('json'))),
  )
  .get('/purge', async (c) => c.json(await c.var.workspace.run('previewPurge', undefined)))
  .post('/purge', checked('json', z.object({ code: text })), async (c) =>
    c.json(await c.var.workspace.run('purgeExpired', c.req.valid('json'))),
  )
  .get('/support-bundle', async (c) => {
    const { fileName, bytes } = await c.var.workspace.run('makeSupportBundle', undefined);
    return download(c, fileName, bytes);
  });
