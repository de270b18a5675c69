import { Hono } from 'hono';
import { z } from 'zod';
import { addresses, automationSchemas, mailSchema } from '../../../shared/automation/settings.ts';
import { mailSettings } from '../../services/automation/mail-server.ts';
import { listNotices } from '../../services/automation/notices.ts';
import { automationOverview } from '../../services/automation/overview.ts';
import { allAutomations } from '../../services/automation/records.ts';
import { checked, type Env, idParam, wholeNumber } from '../input.ts';
import { revisionOf, unlessChanged, withRevisions } from '../revision.ts';

const { schedule, watch, rule } = automationSchemas;

/** With an id, saving replaces that one. */
const replacing = checked('query', z.object({ id: wholeNumber.optional() }));

const unlessReplaced = unlessChanged(
  (workspace, c) => allAutomations(workspace).find(({ id }) => id === Number(c.req.query('id')))?.settings,
);

export const automationRoutes = new Hono<Env>()
  .get('/', (c) => {
    const overview = automationOverview(c.var.workspace);
    const rows = withRevisions(overview.rows, ({ settings }) => settings);
    return c.json({ ...overview, rows, mailRevision: revisionOf(overview.mail) });
  })
  .post('/', replacing, checked('json', z.discriminatedUnion('kind', [schedule, rule])), unlessReplaced, async (c) =>
    c.json(await c.var.workspace.run('saveAutomation', { ...c.req.valid('query'), settings: c.req.valid('json') })),
  )
  // Apart from the others, because it names paths on this computer.
  .post('/watch-folders', replacing, checked('json', watch), unlessReplaced, async (c) =>
    c.json(await c.var.workspace.run('saveAutomation', { ...c.req.valid('query'), settings: c.req.valid('json') })),
  )
  .put('/mail', checked('json', mailSchema), unlessChanged(mailSettings), async (c) =>
    c.json(await c.var.workspace.run('saveMailServer', c.req.valid('json'))),
  )
  .post('/mail/test', checked('json', z.object({ to: addresses })), async (c) =>
    c.json(await c.var.workspace.run('sendTestMail', c.req.valid('json'))),
  )
  .get('/notices', checked('query', z.object({ state: z.literal('new').optional() })), (c) =>
    c.json({ rows: listNotices(c.var.workspace, c.req.valid('query')) }),
  )
  .post('/notices/read', async (c) => c.json(await c.var.workspace.run('markNoticesRead', undefined)))
  .post('/:id/run', idParam, async (c) => c.json(await c.var.workspace.run('runSchedule', c.req.valid('param'))))
  .put('/:id/held', idParam, checked('json', z.object({ isHeld: z.boolean() })), async (c) =>
    c.json(await c.var.workspace.run('holdAutomation', { ...c.req.valid('param'), ...c.req.valid('json') })),
  )
  .delete('/:id', idParam, async (c) => c.json(await c.var.workspace.run('removeAutomation', c.req.valid('param'))));
