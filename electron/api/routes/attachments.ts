import { Hono } from 'hono';
import { z } from 'zod';
import { mostAttachmentMegabytes } from '../../../shared/attachments/formats.ts';
import { openPaperwork } from '../../services/attachments/attach.ts';
import { attachmentBytes, attachmentRow, listAttachments } from '../../services/attachments/list.ts';
import { download } from '../download.ts';
import { checked, type Env, idParam, listQuery, uploadedBytes, wholeNumber } from '../input.ts';

const query = listQuery.extend({
  claim: wholeNumber.optional(),
  batch: wholeNumber.optional(),
  status: z.string().optional(),
});
const ofClaim = z.object({ claim: wholeNumber });
const upload = ofClaim.extend({ name: z.string().min(1).max(255), kind: z.string().max(10).optional() });

export const attachmentRoutes = new Hono<Env>()
  .get('/', checked('query', query), (c) => c.json(listAttachments(c.var.workspace, c.req.valid('query'))))
  .post('/', checked('query', upload), async (c) => {
    const about = c.req.valid('query');
    const bytes = await uploadedBytes(c, about.name, mostAttachmentMegabytes);
    return c.json(await c.var.workspace.run('attachFile', { ...about, bytes }, [bytes.buffer]));
  })
  .get('/announced', checked('query', ofClaim), (c) =>
    c.json({ rows: openPaperwork(c.var.workspace, c.req.valid('query').claim) }),
  )
  .get('/:id/content', idParam, (c) => {
    const { id } = c.req.valid('param');
    return download(c, attachmentRow(c.var.workspace, id).name, attachmentBytes(c.var.workspace, id));
  })
  .post('/:id/resend', idParam, async (c) =>
    c.json(await c.var.workspace.run('resendAttachment', c.req.valid('param'))),
  )
  .delete('/:id', idParam, async (c) => c.json(await c.var.workspace.run('removeAttachment', c.req.valid('param'))));
