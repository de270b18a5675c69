import { claimKinds } from '../../../shared/claims/kinds.ts';
import type { TypedSearch } from '../../../shared/claims/search.ts';
import { isError } from '../../../shared/messages/finding.ts';
import type { ListQuery } from '../../../shared/values/list.ts';
import { displayAmount, sumOf } from '../../../shared/values/money.ts';
import type { Column } from '../../frame/columns.tsx';
import { withPrimary, type Command } from '../../frame/commands.ts';
import { useLoaded } from '../../frame/detail/use-loaded.ts';
import { confirm } from '../../frame/dialogs/confirm.tsx';
import { ListPanel } from '../../frame/list/list-panel.tsx';
import { api, change, listQuery, read } from '../../state/api.ts';
import { useProduction } from '../../state/session.ts';
import { collectCommand, previewCommand, sendCommand } from '../batches/commands.tsx';
import { claimChips } from '../common/chips.ts';
import { amountColumn, column, idOf, modeColumn, reasonText } from '../common/columns.ts';
import { nextStep } from '../home/next-step.ts';
import { importCommand } from '../inbox/import.tsx';
import { withPartner } from '../partners/choose.ts';
import { changeField, moveToPartner } from './change-many.tsx';
import { keyCommand } from './claim-form.tsx';
import { claimLineCommands, deletedLineCommands, forRealNote, type Claim } from './line-commands.tsx';
import { describeSearch, searchCommand } from './search.tsx';
import { claimViews, type ClaimView } from './views.ts';

/** A claim that is being corrected or voided keeps what it was paid. */
const isAdjudicated = ({ status, paid }: Claim) => paid !== 0 || ['paid', 'denied', 'reversed'].includes(status);

/** What stands in the claim's way, or else what is left to collect. */
function noteOf({ status, findings, reasons, patientBalance, deniedAmount }: Claim): string {
  if (['invalid', 'held', 'ready'].includes(status)) {
    return findings.find(isError)?.short ?? reasons[0]?.text ?? findings[0]?.short ?? '';
  }
  if (status === 'paid' && deniedAmount > 0) return `${displayAmount(deniedAmount)} denied`;
  if (status === 'paid') return patientBalance ? `Patient owes ${displayAmount(patientBalance)}` : '';
  return status === 'accepted' || status === 'closed' ? '' : reasons.map(reasonText).join('; ');
}

const amendmentWords = { correction: 'Correction', void: 'Void' };

const columns: Column<Claim>[] = [
  column('claimId', 'Claim', { width: 10 }),
  column('patient', 'Patient', { width: 20 }),
  { heading: 'Type', sort: 'type', width: 6, extra: true, value: ({ type }) => claimKinds[type].form },
  column('payerName', 'Payer', { width: 22, extra: true }),
  column('serviceDate', 'Service', { kind: 'day' }),
  { heading: 'Status', sort: 'status', width: 10, value: ({ status }) => claimChips[status] },
  amountColumn('charged', 'Charged', { width: 9 }),
  {
    heading: 'Paid',
    sort: 'paid',
    kind: 'amount',
    width: 9,
    value: (claim) => (isAdjudicated(claim) ? claim.paid : null),
  },
  {
    heading: 'Note',
    value: (claim) => [claim.amendment && amendmentWords[claim.amendment], noteOf(claim)].filter(Boolean).join(': '),
  },
  column('partner', 'Partner', { width: 10, extra: true }),
];

/** Until a partner is in production, the badge speaks for every row. */
const useColumns = () => (useProduction().isProduction ? [...columns, modeColumn] : columns);

const basics = {
  name: 'CLAIMS',
  help: 'Every claim and where it stands. Open one for its history and reasons. A claim with errors is kept but never sent: U beside it puts the cursor on the field to fix. SEARCH narrows the list; CHANGE and MOVE act on all of it.',
  keyOf: idOf,
  nameOf: ({ claimId }: Claim) => `claim ${claimId}`,
};

const route = api['claim-work'];

type Search = TypedSearch & { batch?: string; file?: string; deleted?: string };

const loadClaims = (query: ListQuery, search: Search) =>
  read(route.search.$get({ query: { ...listQuery(query), ...search } }));

function searchOf(view: ClaimView): Search {
  if (view === 'deleted') return { deleted: 'true' };
  return view === 'all' ? {} : { status: claimViews[view].statuses.join() };
}

const loadView = (query: ListQuery, view: ClaimView) => loadClaims(query, searchOf(view));

const changeCommands = (search: Search & { filter: string }, look?: 'typed'): Command[] => [
  {
    name: 'CHANGE',
    operands: '[field]',
    label: 'Set a field on all',
    needs: 'work',
    look,
    run: (field) => changeField({ search }, field),
  },
  { name: 'MOVE', label: 'Move all to a partner', needs: 'work', look, run: () => moveToPartner({ search }) },
];

const forRealCommand: Command = {
  name: 'FORREAL',
  label: "Send for real a partner's claims that went only as a test",
  needs: 'work',
  look: 'typed',
  run: () =>
    withPartner(
      'Send whose test claims for real?',
      async ({ id, name }) => {
        const title = `Send for real every claim that went to ${name} only as a test?`;
        if (!(await confirm({ title, body: forRealNote, action: 'Send for real', grave: true }))) return;
        return (await change(route['for-real'].$post({ json: { partnerId: id } }))).notice;
      },
      ({ mode }) => mode === 'production',
    ),
};

export function ClaimList({ view }: { view?: ClaimView }) {
  const { data: overview } = useLoaded(() => read(api.overview.$get()));
  const views = Object.entries(claimViews).map(([id, { label, statuses }]) => ({
    id: id as ClaimView,
    label,
    count:
      id === 'deleted' ? overview?.claimsDeleted : sumOf(statuses, (status) => overview?.claims[status].count ?? 0),
  }));
  return (
    <ListPanel<Claim, ClaimView>
      {...basics}
      columns={useColumns()}
      title="Claims"
      commands={withPrimary(
        [importCommand, keyCommand, previewCommand, sendCommand, collectCommand, searchCommand(), forRealCommand],
        overview && nextStep(overview),
      )}
      commandsOnAll={(id, filter) => (id === 'deleted' ? [] : changeCommands({ ...searchOf(id), filter }, 'typed'))}
      lineCommands={(id) => (id === 'deleted' ? deletedLineCommands : claimLineCommands)}
      views={views}
      firstView={view}
      load={loadView}
      emptyNeeds="work"
      empty={(id) => claimViews[id].empty}
    />
  );
}

interface PartProps {
  title: string;
  search: Search;
  empty: string;
}

const SomeClaims = ({ title, search, empty }: PartProps) => (
  <ListPanel<Claim>
    {...basics}
    columns={useColumns()}
    title={title}
    commands={[searchCommand(search)]}
    commandsOnAll={(_, filter) => changeCommands({ ...search, filter })}
    lineCommands={claimLineCommands}
    load={(query) => loadClaims(query, search)}
    empty={() => empty}
  >
    {describeSearch(search) && <p className="hint">{describeSearch(search)}</p>}
  </ListPanel>
);

export const FoundClaims = ({ search }: { search: TypedSearch }) => (
  <SomeClaims title="Claims found" search={search} empty="No claim fits this search. Search again, or F3 goes back." />
);

/** The claims of one batch or one file. */
export const ClaimsOf = ({ title, batch, file }: { title: string; batch?: number; file?: number }) => (
  <SomeClaims
    title={title}
    search={{ batch: batch?.toString(), file: file?.toString() }}
    empty="No claim came in or was answered in this file. F3 goes back."
  />
);
