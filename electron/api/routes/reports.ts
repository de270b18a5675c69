import { Hono } from 'hono';
import { z } from 'zod';
import { reportFormats, subjects } from '../../../shared/reports/request.ts';
import { listReports } from '../../services/reports/compose.ts';
import { findSubjects } from '../../services/reports/subjects.ts';
import { download } from '../download.ts';
import { checked, type Env } from '../input.ts';

const typed = z.string().max(200).optional();

const request = z.object({
  name: z.string().max(100),
  id: z.int().optional(),
  from: typed,
  to: typed,
  payer: typed,
  partner: typed,
  mode: typed,
  text: z.string().optional(),
});

export const reportRoutes = new Hono<Env>()
  .get('/', (c) => c.json(listReports()))
  .get('/subjects', checked('query', z.object({ subject: z.enum(subjects), filter: typed, report: typed })), (c) => {
    const { subject, filter, report } = c.req.valid('query');
    return c.json(findSubjects(c.var.workspace, subject, filter, report));
  })
  .post('/document', checked('json', request), async (c) =>
    c.json(await c.var.workspace.run('showReport', c.req.valid('json'))),
  )
  .post('/file', checked('json', request.extend({ format: z.enum(reportFormats).optional() })), async (c) => {
    const { fileName, bytes } = await c.var.workspace.run('writeReport', c.req.valid('json'));
    return download(c, fileName, bytes);
  });
