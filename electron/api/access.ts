import type { MiddlewareHandler } from 'hono';
import { Problem } from '../../shared/messages/problem.ts';
import { userMessages } from '../../shared/messages/users.ts';
import { demandRight } from '../../shared/users/rights.ts';
import type { User } from '../../shared/users/roles.ts';
import type { Desk, DeskWorkspace, WorkspaceName } from '../services/desk.ts';
import type { Sessions } from '../services/users/sessions.ts';
import type { Env } from './input.ts';
import { routeOf, routeTable } from './route-table.ts';

export function actingIn(desk: Desk, name: WorkspaceName, user: User | undefined): DeskWorkspace {
  const workspace = desk.workspace(name);
  return user ? workspace.as(user.name, user) : workspace;
}

/** A window says how long it has gone untouched, so that its refreshes keep no session alive. A script is at work. */
const idleSecondsOf = (header = '') => (/^\d+$/.test(header) ? Number(header) : 0);

/** Lets a request through only if its token stands for someone who has the right that the route needs. */
export const access =
  (desk: Desk, sessions: Sessions): MiddlewareHandler<Env> =>
  async (context, next) => {
    const token = /^Bearer (.+)$/.exec(context.req.header('Authorization') ?? '')?.[1] ?? '';
    const route = routeOf(context);
    const need = route === undefined ? 'read' : routeTable[route];
    context.set('token', token);
    if (need === 'launch' && desk.lock()) sessions.demandLaunchToken(token);
    else if (need !== 'anyone') {
      const user = sessions.userOf(token, idleSecondsOf(context.req.header('X-Claimdesk-Idle')));
      const name = context.req.header('X-Claimdesk-Workspace') === 'practice' ? 'practice' : 'office';
      context.set('workspace', actingIn(desk, name, user));
      if (!need) throw new Problem(userMessages.unlisted({ route: route ?? '' }));
      demandRight(user, need === 'launch' ? 'read' : need);
    }
    await next();
  };
