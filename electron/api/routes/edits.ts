import { Hono } from 'hono';
import { z } from 'zod';
import { ownRuleSchema, ruleSeveritySchema } from '../../../shared/partners/edits/own-rules.ts';
import { listRules } from '../../services/edits/list.ts';
import { profileOf } from '../../services/partners/profiles.ts';
import type { Workspace } from '../../services/workspace.ts';
import { checked, type Env, partnerParam, uploadedBytes } from '../input.ts';
import { unlessChanged, withRevisions } from '../revision.ts';

const ruleParam = checked('param', z.object({ partnerId: z.string(), ruleId: z.string() }));
const ownRule = checked('json', ownRuleSchema.partial({ id: true }));
const upload = z.object({ table: z.string().max(100), name: z.string().min(1).max(255) });

const rulesOf = (workspace: Workspace, partnerId = '') => listRules(workspace, profileOf(workspace, partnerId));

/** Saving an own rule also sets its severity. */
const savedOf = (rule?: ReturnType<typeof rulesOf>['rows'][number]) => [rule?.own, rule?.severity];

const unlessReplaced = unlessChanged(async (workspace, c) => {
  const { id } = await c.req.json<{ id?: string }>();
  return savedOf(rulesOf(workspace, c.req.param('partnerId')).rows.find((rule) => rule.id === id));
});

export const editRoutes = new Hono<Env>()
  .post('/tables', checked('query', upload), async (c) => {
    const given = c.req.valid('query');
    return c.json(
      await c.var.workspace.run('importRuleTable', { ...given, bytes: await uploadedBytes(c, given.name) }),
    );
  })
  .get('/:partnerId/rules', partnerParam, (c) => {
    const { total, rows } = rulesOf(c.var.workspace, c.req.valid('param').partnerId);
    return c.json({ total, rows: withRevisions(rows, savedOf) });
  })
  .post('/:partnerId/rules', partnerParam, ownRule, unlessReplaced, async (c) =>
    c.json(await c.var.workspace.run('saveOwnRule', { ...c.req.valid('param'), rule: c.req.valid('json') })),
  )
  .post('/:partnerId/trial', partnerParam, ownRule, async (c) => {
    const rule = { ...c.req.valid('json'), id: 'OWN-0' };
    return c.json(await c.var.workspace.run('tryRule', { ...c.req.valid('param'), rule }));
  })
  .put('/:partnerId/rules/:ruleId', ruleParam, checked('json', z.object({ severity: ruleSeveritySchema })), async (c) =>
    c.json(await c.var.workspace.run('setRuleSeverity', { ...c.req.valid('param'), ...c.req.valid('json') })),
  )
  .delete('/:partnerId/rules/:ruleId', ruleParam, async (c) =>
    c.json(await c.var.workspace.run('deleteOwnRule', c.req.valid('param'))),
  );
