import { Hono } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import { z } from 'zod';
import { generalMessages } from '../../../shared/messages/general.ts';
import { Problem, problemOf } from '../../../shared/messages/problem.ts';
import { userMessages } from '../../../shared/messages/users.ts';
import type { User } from '../../../shared/users/roles.ts';
import { idleSchema, newUserSchema, passwordSchema, userChangeSchema } from '../../../shared/users/settings.ts';
import { note } from '../../services/audit/backlog.ts';
import type { Desk } from '../../services/desk.ts';
import { findAccount, idleMinutes, listUsers } from '../../services/users/records.ts';
import type { Sessions } from '../../services/users/sessions.ts';
import { actingIn } from '../access.ts';
import { checked, type Env } from '../input.ts';
import { unlessChanged, withRevisions } from '../revision.ts';

const typed = z.string().max(200, 'may have 200 characters at most');
const credentials = checked('json', z.object({ name: typed, password: typed }));
const newPassword = checked('json', z.object({ current: typed, password: passwordSchema }));
const nameParam = checked('param', z.object({ name: z.string() }));

const rightsOf = (user?: User) => [user?.role, user?.production];

/** Anyone may send this body, so it is not read whole first. */
const smallBody = bodyLimit({
  maxSize: 4096,
  onError() {
    throw new Problem(generalMessages.badValue({ name: 'The request', fault: 'is too long for a sign-in' }));
  },
});

/** Users are the office's, whichever workspace the window is in. */
export function userRoutes(desk: Desk, sessions: Sessions) {
  const officeOf = (c: { var: Env['Variables'] }) => actingIn(desk, 'office', c.var.workspace.user);
  const unlessReplaced = unlessChanged((_, c) => rightsOf(findAccount(officeOf(c), c.req.param('name') ?? '')?.user));

  async function signIn({ name, password }: { name: string; password: string }) {
    const office = desk.workspace('office');
    // What was typed for a name may be a password.
    const asUser = office.as(findAccount(office, name)?.user.name ?? 'unknown');
    const entry = { action: 'sign-in', operation: 'sign in' } as const;
    const session = await sessions.signIn(name, password).catch((error: unknown) => {
      const { id } = problemOf(error).finding;
      // Tries that are turned away cost the caller nothing, and would flood the log.
      if (id !== userMessages.slowDown.definition.id) note(asUser, { ...entry, outcome: id });
      throw error;
    });
    note(asUser, entry);
    return session;
  }

  return new Hono<Env>()
    .post('/sign-in', smallBody, credentials, async (c) => c.json(await signIn(c.req.valid('json'))))
    .post('/sign-out', (c) => {
      sessions.signOut(c.var.token);
      note(officeOf(c), { action: 'sign-out', operation: 'sign out' });
      return c.json({});
    })
    .get('/me', (c) => c.json({ user: c.var.workspace.user ?? null, idleMinutes: idleMinutes(officeOf(c)) }))
    .post('/me/password', newPassword, async (c) => {
      const { user } = c.var.workspace;
      if (!user) throw new Problem(userMessages.noUsers());
      const { current, password } = c.req.valid('json');
      await sessions.verify(user.name, current).catch((error: unknown) => {
        // A 401 would tell the caller that the session had ended.
        const isWrong = problemOf(error).finding.id === userMessages.wrongPassword.definition.id;
        throw isWrong ? new Problem({ ...userMessages.notPresentPassword(), field: 'current' }) : error;
      });
      return c.json(await officeOf(c).run('changeUser', { name: user.name, password }));
    })
    .get('/', (c) => {
      const { total, rows } = listUsers(officeOf(c));
      return c.json({ total, rows: withRevisions(rows, rightsOf) });
    })
    .post('/', checked('json', newUserSchema), async (c) =>
      c.json(await officeOf(c).run('addUser', c.req.valid('json'))),
    )
    .put('/idle', checked('json', idleSchema), async (c) =>
      c.json(await officeOf(c).run('setIdleMinutes', c.req.valid('json'))),
    )
    .patch('/:name', nameParam, checked('json', userChangeSchema), unlessReplaced, async (c) =>
      c.json(await officeOf(c).run('changeUser', { ...c.req.valid('json'), ...c.req.valid('param') })),
    )
    .delete('/:name', nameParam, async (c) => c.json(await officeOf(c).run('removeUser', c.req.valid('param'))));
}
