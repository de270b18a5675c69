import type { ListQuery } from '../../../shared/values/list.ts';
import { type WorklistName, worklists } from '../../../shared/worklists/worklists.ts';
import type { Column } from '../../frame/columns.tsx';
import type { Command } from '../../frame/commands.ts';
import { Notice } from '../../frame/detail/sections.tsx';
import { ListPanel } from '../../frame/list/list-panel.tsx';
import { api, listQuery, read, type RowOf } from '../../state/api.ts';
import { askAllCommand } from '../claim-status/ask.ts';
import { claimLineCommands } from '../claims/line-commands.tsx';
import { claimChips } from '../common/chips.ts';
import { column, idOf } from '../common/columns.ts';
import { limitsCommand } from './limits.tsx';

type Listed = RowOf<typeof api.worklists.claims.$get>;

/** A worklist, or its part for one reason or one patient. */
interface Part {
  list: WorklistName;
  code?: string;
  patient?: string;
  memberId?: string;
}

export const loadListed = (part: Part, query: ListQuery) =>
  read(api.worklists.claims.$get({ query: { ...listQuery(query), ...part } }));

const commands: Partial<Record<WorklistName, Command[]>> = {
  'near-limit': [limitsCommand],
  unanswered: [askAllCommand],
};

const columnsOf = (list: WorklistName): Column<Listed>[] => [
  column('claimId', 'Claim', { width: 10 }),
  column('patient', 'Patient', { width: 20 }),
  column('payerName', 'Payer', { width: 22, extra: true }),
  column('serviceDate', 'Service', { kind: 'day' }),
  { heading: 'Status', sort: 'status', width: 10, value: ({ status }) => claimChips[status] },
  { heading: worklists[list].amount, sort: 'amount', kind: 'amount', value: ({ amount }) => amount },
  { heading: 'Why', value: ({ why }) => why },
];

export function Worklist({ title, advice, ...part }: Part & { title?: string; advice?: string }) {
  const worklist = worklists[part.list];
  return (
    <ListPanel<Listed>
      name="WORKLIST"
      title={title ?? worklist.label}
      help={`${worklist.advice} A claim leaves the list by itself once it is dealt with.`}
      commands={commands[part.list] ?? []}
      columns={columnsOf(part.list)}
      keyOf={idOf}
      nameOf={({ claimId }) => `claim ${claimId}`}
      lineCommands={claimLineCommands}
      load={(query) => loadListed(part, query)}
      empty={() => `${(part.code ?? part.patient) ? 'Nothing is left here.' : worklist.empty} F3 goes back.`}
    >
      <Notice>{advice ?? worklist.advice}</Notice>
    </ListPanel>
  );
}
