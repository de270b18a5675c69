import { Hono } from 'hono';
import { listenerSchema } from '../../../shared/partners/as2-listener.ts';
import { listAs2Log } from '../../services/as2/log.ts';
import { listenerNotice, listenerSettings } from '../../services/as2/settings.ts';
import { checked, type Env, listQuery } from '../input.ts';
import { revisionOf, unlessChanged } from '../revision.ts';

export const as2Routes = new Hono<Env>()
  .get('/listener', (c) => {
    const settings = listenerSettings(c.var.workspace);
    return c.json({ settings, notice: listenerNotice(settings), revision: revisionOf(settings) });
  })
  .put('/listener', checked('json', listenerSchema), unlessChanged(listenerSettings), async (c) =>
    c.json(await c.var.workspace.run('saveAs2Listener', c.req.valid('json'))),
  )
  .get('/log', checked('query', listQuery), (c) => c.json(listAs2Log(c.var.workspace, c.req.valid('query'))));
