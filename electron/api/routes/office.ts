import { Hono } from 'hono';
import { officeSchema } from '../../../shared/partners/office.ts';
import { overview } from '../../services/office/overview.ts';
import { claimDefaults, setting } from '../../services/office/settings.ts';
import type { Workspace } from '../../services/workspace.ts';
import { checked, type Env } from '../input.ts';
import { revisionOf, unlessChanged } from '../revision.ts';

const officeOf = (workspace: Workspace) => setting(workspace, 'office') ?? null;

export const officeRoutes = new Hono<Env>()
  .get('/overview', (c) => c.json(overview(c.var.workspace)))
  .get('/office', (c) => {
    const office = officeOf(c.var.workspace);
    return c.json({ office, claimDefaults: claimDefaults(c.var.workspace), revision: revisionOf(office) });
  })
  .put('/office', checked('json', officeSchema), unlessChanged(officeOf), async (c) =>
    c.json(await c.var.workspace.run('saveOffice', c.req.valid('json'))),
  );
