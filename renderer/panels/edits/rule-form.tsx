import { useState } from 'react';
import { z } from 'zod';
import { found } from '../../../shared/messages/found.ts';
import type { Finding } from '../../../shared/messages/finding.ts';
import { ruleInWords } from '../../../shared/partners/edits/own-edits.ts';
import { type OwnRule, ownRuleSchema } from '../../../shared/partners/edits/own-rules.ts';
import { counted } from '../../../shared/values/words.ts';
import { Notice } from '../../frame/detail/sections.tsx';
import { FormPanel } from '../../frame/form/form-panel.tsx';
import type { FormValues } from '../../frame/form/form.ts';
import { schemaFindings, textsOf } from '../../frame/form/schema.ts';
import { loadVersion, type Reloadable } from '../../frame/form/use-version.ts';
import { openPanel, useLayer } from '../../frame/stack.ts';
import { withProgress } from '../../frame/status.ts';
import { change, read, type Result } from '../../state/api.ts';
import { over } from '../../state/revision.ts';
import { rulePages, typedRule } from './rule-fields.ts';
import { loadRules, partnerRoute } from './rules.ts';

const typedSchema = ownRuleSchema.omit({ id: true }).extend({ when: z.array(ownRuleSchema.shape.require.optional()) });

function effectOf(
  { unsent, tried, breaking, examples, waitingFor }: Result<typeof partnerRoute.trial.$post>,
  rule: Omit<OwnRule, 'id'>,
) {
  if (waitingFor.length > 0)
    return `It says nothing until you import the table ${waitingFor.join(', ')}, from the list of rules.`;
  if (unsent === 0) return 'There are no unsent claims of this kind to try it on.';
  const verb = rule.severity === 'error' ? 'stop' : 'warn of';
  const among = `${tried < unsent ? 'the newest ' : ''}${counted(tried, 'unsent claim')}`;
  const named = breaking > 0 ? `: ${examples.join(', ')}${breaking > examples.length ? ' and more' : ''}` : '';
  return `It would ${verb} ${breaking.toLocaleString('en-US')} of ${among}${named}.`;
}

const invitation = 'Pick a field and what it must be. You will see how many unsent claims that would stop.';

function RuleForm({ partnerId, id, ...version }: { partnerId: string; id?: string } & Reloadable) {
  const { close } = useLayer();
  const [trial, setTrial] = useState(invitation);
  const param = { partnerId };

  function ruleOf({ fields }: FormValues) {
    const { data } = typedSchema.safeParse(typedRule(fields));
    return data && { ...data, id, when: data.when.filter((clause) => clause !== undefined) };
  }

  async function check(values: FormValues): Promise<Finding[]> {
    const [rule, typed] = [ruleOf(values), typedRule(values.fields)];
    const result = rule && (await read(partnerRoute.trial.$post({ param, json: rule })));
    setTrial(rule && result?.findings.length === 0 ? `${ruleInWords(rule)} ${effectOf(result, rule)}` : invitation);
    if (!result) return schemaFindings(typedSchema, typed, rulePages(values.fields));
    // With the first condition left empty, the second is the service's first.
    return result.findings.map((found) =>
      typed.when[0] ? found : { ...found, field: found.field?.replace('.0', '.1') },
    );
  }

  async function save(values: FormValues, revision?: string) {
    const json = ruleOf(values);
    if (!json) return undefined;
    const { notice } = await withProgress('Checking claims', () =>
      change(partnerRoute.rules.$post({ param, json }, over(revision))),
    );
    close();
    return notice;
  }

  return (
    <FormPanel
      name="OWNRULE"
      title={id ? `Update rule ${id}` : `Add a rule for ${partnerId}`}
      help="Catch what this partner rejects before it is sent. Say what one field of the claim form must be and, if that is not so for every claim, when. A rule that names a field of the service lines checks each line."
      pages={rulePages}
      {...version}
      stored={id !== undefined}
      start={{ field: 'require.field' }}
      check={check}
      save={save}
    >
      <Notice>{trial}</Notice>
    </FormPanel>
  );
}

export const addRule = (partnerId: string) =>
  openPanel(<RuleForm partnerId={partnerId} initial={{ fields: { type: '837P', severity: 'error' }, lines: [] }} />);

export async function editRule(partnerId: string, id: string) {
  const version = await loadVersion(async () => {
    const { own, severity, revision } = found(
      (await loadRules(partnerId)).find((rule) => rule.id === id),
      'rule',
    );
    return { fields: textsOf({ ...own, ...(severity !== 'off' && { severity }) }), revision };
  });
  openPanel(<RuleForm {...{ partnerId, id }} {...version} />);
}
