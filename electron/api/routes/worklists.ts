import { Hono } from 'hono';
import { z } from 'zod';
import { worklistNames } from '../../../shared/worklists/worklists.ts';
import { entriesOf } from '../../services/worklists/entries.ts';
import { denialsByReason, patientBalances } from '../../services/worklists/groups.ts';
import { listLimits } from '../../services/worklists/limits.ts';
import { claimsOnList } from '../../services/worklists/lists.ts';
import { checked, type Env, idParam, listQuery } from '../input.ts';
import { unlessChanged, withRevisions } from '../revision.ts';

/** The services read what was typed, so that a panel and the command line are told the same. */
const typed = z.string().optional();

const chosen = z.object({ ids: z.array(z.int()).min(1) });
const note = chosen.extend({ text: z.string() });
const followUp = chosen.extend({ date: typed });
const writeOff = chosen.extend({ amount: typed, reason: z.string(), patient: z.boolean().optional() });
const payment = chosen.extend({ amount: typed, how: typed });
const undo = z.object({ id: z.int(), entry: z.int().optional() });
const limits = z.object({ payer: typed, filingDays: typed, appealDays: typed });

const unlessReplaced = unlessChanged(async (workspace, c) => {
  const { payer = '' } = await c.req.json<z.input<typeof limits>>();
  return listLimits(workspace).find((row) => row.payer.toUpperCase() === payer.trim().toUpperCase())?.own;
});

const listed = listQuery.extend({ list: z.enum(worklistNames), code: typed, patient: typed, memberId: typed });

export const worklistRoutes = new Hono<Env>()
  .get('/claims', checked('query', listed), (c) => c.json(claimsOnList(c.var.workspace, c.req.valid('query'))))
  .get('/denials', (c) => c.json(denialsByReason(c.var.workspace)))
  .get('/patients', checked('query', listQuery), (c) => c.json(patientBalances(c.var.workspace, c.req.valid('query'))))
  .get('/limits', (c) => c.json(withRevisions(listLimits(c.var.workspace), ({ own }) => own)))
  .put('/limits', checked('json', limits), unlessReplaced, async (c) =>
    c.json(await c.var.workspace.run('saveLimits', c.req.valid('json'))),
  )
  .get('/entries/:id', idParam, (c) => c.json(entriesOf(c.var.workspace, c.req.valid('param').id)))
  .post('/note', checked('json', note), async (c) => c.json(await c.var.workspace.run('addNote', c.req.valid('json'))))
  .post('/follow-up', checked('json', followUp), async (c) =>
    c.json(await c.var.workspace.run('setFollowUp', c.req.valid('json'))),
  )
  .post('/write-off', checked('json', writeOff), async (c) =>
    c.json(await c.var.workspace.run('writeOff', c.req.valid('json'))),
  )
  .post('/patient-payment', checked('json', payment), async (c) =>
    c.json(await c.var.workspace.run('recordPatientPayment', c.req.valid('json'))),
  )
  .post('/undo', checked('json', undo), async (c) =>
    c.json(await c.var.workspace.run('undoEntry', c.req.valid('json'))),
  );
