import { Hono } from 'hono';
import { backupFileSchema, planSchema } from '../../../shared/backups/requests.ts';
import { backupStanding, listBackups, planOf } from '../../services/backups/records.ts';
import { restoreAtDesk } from '../../services/backups/restore.ts';
import type { Desk } from '../../services/desk.ts';
import { checked, type Env, listQuery } from '../input.ts';
import { revisionOf, unlessChanged } from '../revision.ts';

const backupFile = checked('json', backupFileSchema);

export const backupRoutes = new Hono<Env>()
  .get('/', checked('query', listQuery), (c) => c.json(listBackups(c.var.workspace, c.req.valid('query'))))
  .post('/', backupFile, async (c) => c.json(await c.var.workspace.run('makeBackup', c.req.valid('json'))))
  .get('/plan', (c) => c.json({ ...backupStanding(c.var.workspace), revision: revisionOf(planOf(c.var.workspace)) }))
  .put('/plan', checked('json', planSchema), unlessChanged(planOf), async (c) =>
    c.json(await c.var.workspace.run('planBackups', c.req.valid('json'))),
  )
  .delete('/plan', async (c) => c.json(await c.var.workspace.run('stopBackups', undefined)))
  .post('/check', async (c) => c.json(await c.var.workspace.run('checkIntegrity', undefined)));

export const restoreRoutes = (desk: Desk) =>
  new Hono<Env>().post('/restore', backupFile, async (c) =>
    c.json(await restoreAtDesk(desk, c.var.workspace, c.req.valid('json'))),
  );
