import { Hono } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import { z } from 'zod';
import { claimTypes } from '../../../shared/claims/claim.ts';
import { generalMessages } from '../../../shared/messages/general.ts';
import { Problem } from '../../../shared/messages/problem.ts';
import { sheetLimits, tooLarge } from '../../../shared/sheets/limits.ts';
import { sheetSubjects } from '../../../shared/sheets/sheet.ts';
import { templateFormats, templateName } from '../../../shared/sheets/template.ts';
import { listMappings } from '../../services/sheets/mappings.ts';
import { sheetTemplate } from '../../services/sheets/template.ts';
import { download } from '../download.ts';
import { checked, type Env } from '../input.ts';

/** What may be stated about a sheet that is imported or previewed. */
export const statedOfSheet = { type: z.enum(claimTypes).optional(), worksheet: z.string().max(200).optional() };

const mappings = z.array(z.object({ heading: z.string(), field: z.string().max(100) })).max(1000);

const mappingsInJson = z.string().transform((text): unknown => {
  try {
    return JSON.parse(text);
  } catch (cause) {
    throw new Problem(generalMessages.badValue({ name: 'mappings', fault: 'must be JSON' }), { cause });
  }
});

/** A form, since the mappings of a wide sheet would not fit in an address. */
const preview = z.object({
  ...statedOfSheet,
  file: z.file(),
  subject: z.enum(sheetSubjects).optional(),
  mappings: mappingsInJson.pipe(mappings).optional(),
});
const previewLimit = bodyLimit({
  maxSize: (sheetLimits.megabytes + 1) * 2 ** 20,
  onError() {
    throw tooLarge();
  },
});
const template = z.object({ type: z.enum(claimTypes), format: z.enum(templateFormats) });

export const sheetImportRoutes = new Hono<Env>()
  .post('/preview', previewLimit, checked('form', preview), async (c) => {
    const { file, ...stated } = c.req.valid('form');
    const bytes = new Uint8Array(await file.arrayBuffer());
    return c.json(await c.var.workspace.run('previewSheet', { ...stated, bytes }));
  })
  .get('/mappings', (c) => c.json(listMappings(c.var.workspace)))
  .post('/mappings', checked('json', z.object({ mappings })), async (c) =>
    c.json(await c.var.workspace.run('rememberMappings', c.req.valid('json'))),
  )
  .delete('/mappings', checked('query', z.object({ heading: z.string() })), async (c) =>
    c.json(await c.var.workspace.run('forgetMapping', c.req.valid('query'))),
  )
  .get('/template', checked('query', template), (c) => {
    const { type, format } = c.req.valid('query');
    return download(c, templateName(type, format), sheetTemplate(type, format));
  });
