import type { Context, MiddlewareHandler } from 'hono';
import type { AuditAction, Thing, ThingKind } from '../../shared/audit/entry.ts';
import { problemOf } from '../../shared/messages/problem.ts';
import { note } from '../services/audit/backlog.ts';
import { faultOf } from '../services/audit/chain.ts';
import type { Desk } from '../services/desk.ts';
import { listReports } from '../services/reports/compose.ts';
import type { Env } from './input.ts';
import { routeOf } from './route-table.ts';

/** Reads that show nothing of a patient, or only more of what has been logged on opening. Any other GET is a view. */
const unlogged =
  /^(session|events|overview|office|reports|\w+\/new|viewer\/:view\/.*|code-lists.*|automation\/notices|vault|unlock|users\/me)$/;

/** The other requests that only show something. What changes anything is logged by its job. */
const showing =
  /^(viewer(\/files\/:id|\/handed)?|reports\/document|sheets\/preview|references\/(suggest|fill)|inquiries\/of-patient|.*\/(preview|trial))$/;

/** What the `:id` after these is. */
const kinds: Record<string, ThingKind> = {
  claims: 'claim',
  secondary: 'claim',
  'worklists/entries': 'claim',
  batches: 'batch',
  queue: 'batch',
  'queue/history': 'transfer',
  files: 'file',
  'viewer/files': 'file',
  payments: 'payment',
  'reconciling/paper': 'payment',
  'remitted-claims': 'remitted-claim',
  inquiries: 'inquiry',
  attachments: 'attachment',
  'references/:kind': 'reference',
};

const reportKinds = { claim: 'claim', remitted: 'remitted-claim', payment: 'payment', batch: 'batch' } as const;

/** `claims/:id` is `claims detail`, and `files/:id/content` is `files content`. */
const wordsOf = (route: string) =>
  route
    .replace(/:(id|partnerId)$/, 'detail')
    .replace(/\/:\w+/g, '')
    .replaceAll('/', ' ');

async function subjectOf(context: Context, route: string): Promise<{ operation: string; things: Thing[] }> {
  if (context.res.ok && /^reports\/(document|file)$/.test(route)) {
    const { name, id } = await context.req.json<{ name: string; id?: number }>();
    const report = listReports().find((each) => each.name === name.trim().toLowerCase());
    const things: Thing[] = report?.subject && id ? [[reportKinds[report.subject], id]] : [];
    return { operation: `report ${report?.name ?? ''}`, things };
  }
  const place = route.split('/').indexOf(':id');
  const kind = kinds[route.split('/').slice(0, place).join('/')];
  const id = Number(context.req.path.split('/').slice(2)[place]);
  return { operation: wordsOf(route), things: kind && Number.isSafeInteger(id) ? [[kind, id]] : [] };
}

function actionOf({ req, res }: Context, route: string): AuditAction | undefined {
  if (!res.ok) return [401, 403, 429, 500].includes(res.status) ? 'refused' : undefined;
  if (res.status === 204) return undefined;
  if (res.headers.has('Content-Disposition')) return 'exported';
  return (req.method === 'GET' ? !unlogged.test(route) : showing.test(route)) ? 'viewed' : undefined;
}

/** A caller that was turned away before it had a workspace. There is no log while the data is locked. */
function strangerAt(desk: Desk) {
  try {
    return { store: desk.workspace('office').store, actor: 'unknown' };
  } catch {
    return undefined;
  }
}

/** Logs views, exports, refusals and defects. It comes first, so as to see what the other middleware refuses. */
export const auditRequests =
  (desk: Desk): MiddlewareHandler<Env> =>
  async (context, next) => {
    await next();
    // The route as it is declared, since the address itself may hold a name.
    const route = routeOf(context)?.replace(/^\w+ \//, '') ?? 'unknown address';
    const action = actionOf(context, route);
    if (!action) return;
    const known = (context.var as Partial<Env['Variables']>).workspace;
    const workspace = known ?? strangerAt(desk);
    // Strangers all fold into one entry, so that they cannot fill the log.
    const subject = known ? await subjectOf(context, route) : { operation: 'request' };
    const outcome = context.error && faultOf(problemOf(context.error).finding);
    if (workspace) note(workspace, { action, outcome, ...subject });
  };
