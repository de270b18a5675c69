import { useCallback } from 'react';
import { generalMessages } from '../../../shared/messages/general.ts';
import { Problem } from '../../../shared/messages/problem.ts';
import { ruleInWords } from '../../../shared/partners/edits/own-edits.ts';
import { transactionWords } from '../../../shared/partners/takes.ts';
import { counted } from '../../../shared/values/words.ts';
import { DetailPanel } from '../../frame/detail/detail-panel.tsx';
import { recordCommands } from '../../frame/detail/record-commands.ts';
import { Facts, Notice, Section } from '../../frame/detail/sections.tsx';
import { useLayer } from '../../frame/stack.ts';
import { ruleCommands } from './line-commands.tsx';
import { type ListedRule, loadRules, severityChips, stateOf } from './rules.ts';

const RuleFacts = ({ rule }: { rule: ListedRule }) => (
  <>
    <Notice>{rule.text}</Notice>
    <Section title="Rule">
      <Facts
        facts={[
          ['Severity', stateOf(rule)],
          ['Usually', rule.severity === rule.usualSeverity ? undefined : severityChips[rule.usualSeverity]],
          ['For', rule.types.map((type) => transactionWords[type]).join(', ')],
          ['From', rule.own ? 'Your office' : 'The partner’s guide'],
          ['It checks', rule.own?.message && ruleInWords(rule.own)],
          ['Checked in', rule.supplied ? 'Files: Claimdesk supplies this when it builds a batch' : undefined],
        ]}
      />
    </Section>
    {rule.tables.map(({ name, description, imported }) => (
      <Section key={name} title={`Table ${name}`}>
        <Facts
          facts={[
            ['It lists', description],
            ['Imported', imported ? `${counted(imported.count, 'code')} from ${imported.fileName}` : 'Not yet'],
            ['File', 'CSV with the codes in its first column, or a plain list of codes'],
          ]}
        />
      </Section>
    ))}
  </>
);

export function RuleDetail({ partnerId, id }: { partnerId: string; id: string }) {
  const { close } = useLayer();
  const load = useCallback(async () => {
    const rule = (await loadRules(partnerId)).find((each) => each.id === id);
    if (!rule) throw new Problem(generalMessages.notFound({ thing: 'rule' }));
    return rule;
  }, [partnerId, id]);
  return (
    <DetailPanel
      name="RULE"
      help="One rule of this partner. An error stops a claim, and a warning does not."
      load={load}
      view={(rule) => ({
        title: `Rule ${id}`,
        commands: recordCommands(ruleCommands(partnerId), rule, close),
        body: <RuleFacts rule={rule} />,
      })}
    />
  );
}
