import { useCallback } from 'react';
import type { ListQuery } from '../../../shared/values/list.ts';
import type { Column } from '../../frame/columns.tsx';
import { ListPanel } from '../../frame/list/list-panel.tsx';
import { localPage } from '../../frame/list/local-list.ts';
import { openPanel } from '../../frame/stack.ts';
import { column, idOf } from '../common/columns.ts';
import { ruleCommands } from './line-commands.tsx';
import { RuleDetail } from './rule-detail.tsx';
import { addRule } from './rule-form.tsx';
import { type ListedRule, loadRules, stateOf } from './rules.ts';

const columns: Column<ListedRule>[] = [
  column('id', 'Rule', { width: 9 }),
  { heading: 'Severity', sort: 'severity', width: 12, value: stateOf },
  column('text', 'What it asks'),
  { heading: 'For', sort: 'types', width: 14, extra: true, value: ({ types }) => types.join(' ') },
];

const views = {
  all: {
    label: 'All',
    holds: () => true,
    empty: 'This partner has no rules beyond the standard. Add a rule when it keeps rejecting claims for one reason.',
  },
  own: {
    label: 'Yours',
    holds: ({ own }) => own !== undefined,
    empty: 'Your office has added no rules for this partner.',
  },
  changed: {
    label: 'Changed',
    holds: ({ severity, usualSeverity }) => severity !== usualSeverity,
    empty: 'Every rule has its usual severity.',
  },
  waiting: {
    label: 'Need a table',
    holds: ({ waitingFor }) => waitingFor.length > 0,
    empty: 'No rule is waiting for a table.',
  },
} satisfies Record<string, { label: string; holds: (rule: ListedRule) => boolean; empty: string }>;

type View = keyof typeof views;

const tabs = (Object.keys(views) as View[]).map((id) => ({ id, label: views[id].label }));

function RuleList({ partnerId, name }: { partnerId: string; name: string }) {
  const load = useCallback(
    async (query: ListQuery, view: View) =>
      localPage((await loadRules(partnerId)).filter(views[view].holds), columns, query),
    [partnerId],
  );
  return (
    <ListPanel<ListedRule, View>
      name="RULES"
      title={`Rules of ${name}`}
      help="What this partner asks beyond the standard. An error stops a claim, a warning does not, and a rule that is off says nothing. A rule that needs a table says nothing until you import one. Each change checks the partner’s unsent claims again."
      commands={[
        {
          name: 'ADD',
          label: 'Add a rule',
          needs: 'administer',
          look: 'primary',
          run: () => addRule(partnerId),
        },
      ]}
      views={tabs}
      load={load}
      columns={columns}
      keyOf={idOf}
      nameOf={({ id }) => `rule ${id}`}
      lineCommands={[
        { letter: 'V', label: 'View', run: ({ id }) => openPanel(<RuleDetail partnerId={partnerId} id={id} />) },
        ...ruleCommands(partnerId),
      ]}
      emptyNeeds="administer"
      empty={(view) => views[view].empty}
    />
  );
}

export const openRules = ({ id, name }: { id: string; name: string }) =>
  openPanel(<RuleList partnerId={id} name={name} />);
