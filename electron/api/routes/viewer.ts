import { Hono } from 'hono';
import { z } from 'zod';
import { withImportedWording } from '../../services/code-lists/wording.ts';
import { fileRow } from '../../services/inbox/files.ts';
import { findText } from '../../services/viewer/find.ts';
import { viewHandedFiles } from '../../services/viewer/handed.ts';
import { closeView, findingsOfView, heldView, openView, wholeView } from '../../services/viewer/views.ts';
import { checked, type Env, idParam, listQuery, uploadedBytes, wholeNumber } from '../input.ts';

const upload = z.object({ name: z.string().min(1).max(255) });
const page = listQuery.pick({ offset: true, limit: true }).extend({ raw: z.stringbool().optional() });
const place = z.object({ segment: z.int(), raw: z.boolean().optional() });
const fold = z.object({ row: z.int().min(0), scope: z.enum(['row', 'around', 'all']), isFolded: z.boolean() });
const search = z.object({ text: z.string().min(1).max(200, 'may have 200 characters at most'), from: z.int().min(1) });
const segmentParam = checked('param', z.object({ view: z.string(), segment: wholeNumber }));

interface ViewRequest {
  var: Env['Variables'];
  req: { param(name: 'view'): string };
}

/** As much of the file as has been read. */
const viewOf = (c: ViewRequest) => heldView(c.var.workspace, c.req.param('view')).view;
const wholeOf = (c: ViewRequest) => wholeView(c.var.workspace, c.req.param('view'));

/** A search is posted, since its text may be a patient's name. */
export const viewerRoutes = new Hono<Env>()
  .post('/', checked('query', upload), async (c) => {
    const { name } = c.req.valid('query');
    return c.json(await openView(c.var.workspace, name, await uploadedBytes(c, name)));
  })
  .post('/files/:id', idParam, async (c) => {
    const { id, name } = fileRow(c.var.workspace, c.req.valid('param').id);
    return c.json(await openView(c.var.workspace, name, id));
  })
  .get('/:view/rows', checked('query', page), (c) =>
    c.json(withImportedWording(c.var.workspace.store, viewOf(c).page(c.req.valid('query')))),
  )
  .get('/:view/segments/:segment', segmentParam, (c) =>
    c.json(withImportedWording(c.var.workspace.store, viewOf(c).detail(c.req.valid('param').segment))),
  )
  .get('/:view/count', async (c) => c.json({ count: (await wholeOf(c)).index.lines.count }))
  .get('/:view/findings', async (c) => c.json({ findings: await findingsOfView(c.var.workspace, c.req.param('view')) }))
  .post('/:view/reveal', checked('json', place), async (c) => {
    const { segment, raw } = c.req.valid('json');
    return c.json({ row: (await wholeOf(c)).reveal(segment, raw) });
  })
  .post('/:view/fold', checked('json', fold), async (c) => {
    const { row, scope, isFolded } = c.req.valid('json');
    return c.json({ row: (await wholeOf(c)).fold(row, scope, isFolded) });
  })
  .post('/:view/find', checked('json', search), async (c) => {
    const { text, from } = c.req.valid('json');
    return c.json({ segment: (await findText((await wholeOf(c)).index.lines, text, from)) ?? null });
  })
  .delete('/:view', (c) => {
    closeView(c.var.workspace, c.req.param('view'));
    return c.json({});
  });

/** Only the desktop app adds to `waiting`, so no request can name a path. Each file is given out once. */
export const handedFileRoutes = (waiting: string[] = []) =>
  new Hono<Env>().post('/', async (c) =>
    waiting.length === 0 ? c.body(null, 204) : c.json(await viewHandedFiles(c.var.workspace, waiting.splice(0))),
  );
