import { found } from '../../../shared/messages/found.ts';
import { setting } from '../../../shared/partners/channels/kind.ts';
import type { ListQuery } from '../../../shared/values/list.ts';
import { defaultLimits, typedLimits, warningDays } from '../../../shared/worklists/limits.ts';
import type { Column } from '../../frame/columns.tsx';
import type { Command } from '../../frame/commands.ts';
import { Notice } from '../../frame/detail/sections.tsx';
import { ListPanel } from '../../frame/list/list-panel.tsx';
import { localPage } from '../../frame/list/local-list.ts';
import { openPanel } from '../../frame/stack.ts';
import { api, change, read, type Result } from '../../state/api.ts';
import { over } from '../../state/revision.ts';
import { column } from '../common/columns.ts';
import { editSettings } from './short-form.tsx';

type Payer = Result<typeof api.worklists.limits.$get>[number];

const nameOf = ({ payer }: Payer) => payer || 'Every other payer';

const columns: Column<Payer>[] = [
  { heading: 'Payer', sort: 'payer', value: nameOf },
  column('filingDays', 'Days to file', { kind: 'count', width: 14 }),
  column('appealDays', 'Days to appeal', { kind: 'count', width: 16 }),
  {
    heading: 'Set by',
    width: 12,
    value: ({ own }) => ((own.filingDays ?? own.appealDays) ? 'This office' : 'Default'),
  },
];

const advice = `Take the days from each payer’s contract or manual. Until you do, ${defaultLimits.filingDays} to file and ${defaultLimits.appealDays} to appeal are assumed. A claim is on the worklist from ${warningDays} days before its limit.`;

async function loadLimits({ payer }: Payer) {
  const rows = await read(api.worklists.limits.$get());
  const { own, revision } = found(
    rows.find((row) => row.payer === payer),
    'payer',
  );
  return { fields: { filingDays: String(own.filingDays ?? ''), appealDays: String(own.appealDays ?? '') }, revision };
}

const update = (row: Payer) =>
  editSettings(() => loadLimits(row), {
    name: 'LIMITS',
    title: `Time limits: ${nameOf(row)}`,
    note: 'Leave a field empty to use the default.',
    fields: [
      setting('filingDays', 'Days to file', 5, 'From the date of service.'),
      setting('appealDays', 'Days to appeal', 5, 'From the date of the payment that denied the claim.'),
    ],
    schema: typedLimits,
    send: (days, revision) =>
      change(api.worklists.limits.$put({ json: { ...days, payer: row.payer } }, over(revision))),
  });

const load = async (query: ListQuery) => localPage(await read(api.worklists.limits.$get()), columns, query);

const LimitList = () => (
  <ListPanel<Payer>
    name="LIMITS"
    title="Time limits"
    help={advice}
    {...{ columns, nameOf, load }}
    keyOf={({ payer }) => payer}
    lineCommands={[{ letter: 'U', label: 'Update', needs: 'administer', run: update }]}
    empty={() => 'Payers are listed here once claims name them.'}
  >
    <Notice>{advice}</Notice>
  </ListPanel>
);

export const limitsCommand: Command = { name: 'LIMITS', label: 'Time limits', run: () => openPanel(<LimitList />) };
