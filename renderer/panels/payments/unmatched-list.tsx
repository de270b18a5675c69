import type { Column } from '../../frame/columns.tsx';
import { Facts } from '../../frame/detail/sections.tsx';
import type { LineCommand } from '../../frame/list/line-commands.ts';
import { ListPanel } from '../../frame/list/list-panel.tsx';
import { Panel } from '../../frame/panel.tsx';
import { openPanel } from '../../frame/stack.ts';
import { api, listQuery, read, type RowOf } from '../../state/api.ts';
import { openClaim } from '../claims/claim-detail.tsx';
import { amountColumn, column, idOf } from '../common/columns.ts';
import { openFile } from '../inbox/file-detail.tsx';
import { openCandidates, reopenAnswers, setAside } from './link.tsx';
import { openRemittedClaim } from './remitted-claim.tsx';

type Answer = RowOf<typeof api.unmatched.$get>;

type View = 'linked' | 'aside';

const kinds: Record<string, string> = {
  TA1: 'File receipt',
  '999': 'Batch receipt',
  '997': 'Batch receipt',
  '824': 'Advice',
  '277': 'Claim status',
  '277CA': 'Claim status',
  '835': 'Payment',
  '271': 'Coverage',
};

const whys: Record<Answer['why'], string> = { none: 'Nothing fits', several: 'Several fit', unreadable: 'Bad amount' };

const help =
  'Answers that fit nothing sent from here, or that fit more than one claim. Claimdesk does not guess, so none has changed a claim until you link it. Set aside those about claims that were sent some other way. Both can be undone on their tabs.';

const columns: Column<Answer>[] = [
  column('claimId', 'Claim', { width: 10 }),
  column('patient', 'Patient', { width: 20 }),
  { heading: 'Kind', width: 13, value: ({ type }) => kinds[type] ?? type },
  amountColumn('paid', 'Paid'),
  { heading: 'Why', width: 12, value: ({ why, linkedClaimId }) => (linkedClaimId ? `Is ${linkedClaimId}` : whys[why]) },
  column('text', 'What it says', { sort: undefined }),
  column('receivedAt', 'Received', { kind: 'moment', extra: true }),
];

const AnswerPanel = ({ answer }: { answer: Answer }) => (
  <Panel
    name="UNMATCHED"
    title="Unmatched answer"
    help={help}
    commands={[{ name: 'FILE', label: 'Open its file', run: () => openFile(answer.file) }]}
  >
    <Facts
      facts={[
        ...columns.map(({ heading, value, kind }) => [heading, value(answer), kind] as const),
        ['File', answer.fileName],
      ]}
    />
  </Panel>
);

const open = (answer: Answer) =>
  answer.remittedClaim === null ? openPanel(<AnswerPanel answer={answer} />) : openRemittedClaim(answer.remittedClaim);

const undo: LineCommand<Answer> = {
  letter: 'U',
  label: 'Undo',
  needs: 'work',
  run: (row) => reopenAnswers([row]),
  runAll: (rows) => reopenAnswers(rows),
};

const views: Record<View | 'all', { label: string; empty: string; commands: LineCommand<Answer>[] }> = {
  all: {
    label: 'Unmatched',
    empty: 'Every answer has found its claim, so there is nothing to do here.',
    commands: [
      {
        letter: 'L',
        label: 'Link to a claim',
        needs: 'work',
        applies: ({ isLinkable }) => isLinkable,
        run: (row) => openCandidates(row),
      },
      {
        letter: 'N',
        label: 'Not ours: set aside',
        needs: 'work',
        run: (row) => setAside([row]),
        runAll: (rows) => setAside(rows),
      },
    ],
  },
  linked: {
    label: 'Linked by hand',
    empty: 'No answer has been linked by hand.',
    commands: [undo, { letter: 'O', label: 'Open our claim', run: ({ linkedClaim }) => openClaim(linkedClaim ?? 0) }],
  },
  aside: { label: 'Set aside', empty: 'No answer has been set aside.', commands: [undo] },
};

export const UnmatchedList = () => (
  <ListPanel<Answer, View>
    name="UNMATCHED"
    title="Unmatched answers"
    help={help}
    views={(['all', 'linked', 'aside'] as const).map((id) => ({ id, label: views[id].label }))}
    load={(query, view) =>
      read(api.unmatched.$get({ query: { ...listQuery(query), state: view === 'all' ? 'open' : view } }))
    }
    columns={columns}
    keyOf={idOf}
    nameOf={({ claimId, fileName }) => (claimId ? `the answer about ${claimId}` : `the answer in ${fileName}`)}
    lineCommands={(view) => [
      { letter: 'V', label: 'View', run: open },
      ...views[view].commands,
      { letter: 'F', label: 'Open its file', run: ({ file }) => openFile(file) },
    ]}
    empty={(view) => views[view].empty}
  />
);
