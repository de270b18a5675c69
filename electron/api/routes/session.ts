import { Hono } from 'hono';
import { z } from 'zod';
import { demandRight } from '../../../shared/users/rights.ts';
import type { Desk } from '../../services/desk.ts';
import { preferencesOf } from '../../services/users/preferences.ts';
import { version } from '../../services/version.ts';
import { actingIn } from '../access.ts';
import { checked, type Env } from '../input.ts';

const preferences = z.object({
  workspace: z.enum(['office', 'practice']).optional(),
  palette: z.enum(['dark', 'light']).optional(),
});

/** These are about the window, so they do not go by the workspace header. */
export const sessionRoutes = (desk: Desk) =>
  new Hono<Env>()
    .get('/session', (c) => {
      const office = actingIn(desk, 'office', c.var.workspace.user);
      return c.json({ version, dataFolder: office.folder, preferences: preferencesOf(office) });
    })
    .put('/preferences', checked('json', preferences), async (c) =>
      c.json(await actingIn(desk, 'office', c.var.workspace.user).run('saveOwnPreferences', c.req.valid('json'))),
    )
    .post('/practice', checked('json', z.object({ afresh: z.boolean().default(false) })), async (c) => {
      const { user } = c.var.workspace;
      if (c.req.valid('json').afresh) demandRight(user, 'work');
      return c.json(await actingIn(desk, 'practice', user).run('startPractice', c.req.valid('json')));
    });
