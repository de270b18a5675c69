import { Hono } from 'hono';
import { z } from 'zod';
import { fileChunks, fileDetail, fileOutcomes, fileRow, listInbox } from '../../services/inbox/files.ts';
import { refuseUnsavedBatch } from '../../services/queue/downloads.ts';
import { demandRightToDownload } from '../../services/users/rights.ts';
import { download, streamOf } from '../download.ts';
import { checked, type Env, idParam, listQuery, uploadedBytes } from '../input.ts';
import { statedOfSheet } from './sheets.ts';

const query = listQuery.extend({ partner: z.string().optional(), outcome: z.enum(fileOutcomes).optional() });
const upload = z.object({ partnerId: z.string(), name: z.string().min(1).max(255), ...statedOfSheet });

export const fileRoutes = new Hono<Env>()
  .get('/', checked('query', query), (c) => c.json(listInbox(c.var.workspace, c.req.valid('query'))))
  .post('/', checked('query', upload), async (c) => {
    const about = c.req.valid('query');
    const bytes = await uploadedBytes(c, about.name);
    return c.json(await c.var.workspace.run('receiveFile', { ...about, bytes }, [bytes.buffer]));
  })
  .get('/:id', idParam, (c) => c.json(fileDetail(c.var.workspace, c.req.valid('param').id)))
  .post('/:id/repost', idParam, async (c) => c.json(await c.var.workspace.run('reopenFile', c.req.valid('param'))))
  .get('/:id/content', idParam, (c) => {
    const { id } = c.req.valid('param');
    demandRightToDownload(c.var.workspace, id);
    refuseUnsavedBatch(c.var.workspace, id);
    const { name, size } = fileRow(c.var.workspace, id);
    c.header('Content-Length', String(size));
    return download(c, name, streamOf(fileChunks(c.var.workspace, id)));
  });
