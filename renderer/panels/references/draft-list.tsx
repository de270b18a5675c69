import { typeOfClaim } from '../../../shared/claims/claim.ts';
import { kindOfClaim } from '../../../shared/claims/kinds.ts';
import { referenceMessages } from '../../../shared/messages/references.ts';
import type { ListQuery } from '../../../shared/values/list.ts';
import { counted } from '../../../shared/values/words.ts';
import type { Column } from '../../frame/columns.tsx';
import type { LineCommand } from '../../frame/list/line-commands.ts';
import { ListPanel } from '../../frame/list/list-panel.tsx';
import { localPage } from '../../frame/list/local-list.ts';
import { openPanel, refresh } from '../../frame/stack.ts';
import { say } from '../../frame/status.ts';
import { editClaim, keyClaim } from '../claims/claim-form.tsx';
import { column } from '../common/columns.ts';
import { dropDraft, loadDrafts, type StoredDraft } from './drafts.ts';

const columns: Column<StoredDraft>[] = [
  column('patient', 'Patient'),
  { heading: 'Claim', sort: 'claimId', width: 20, value: ({ claimId }) => claimId ?? 'New' },
  { heading: 'Kind', width: 13, value: ({ typed }) => kindOfClaim(typed).title },
  column('keptAt', 'Last typed', { kind: 'moment' }),
];

const lineCommands: LineCommand<StoredDraft>[] = [
  {
    letter: 'U',
    label: 'Go on with it',
    needs: 'work',
    run: (draft) =>
      draft.claim === null ? keyClaim(typeOfClaim(draft.typed), draft) : editClaim(draft.claim, undefined, draft),
  },
  {
    letter: 'D',
    label: 'Discard',
    removes: true,
    confirm: (drafts) => ({
      title: `Discard ${counted(drafts.length, 'draft')}?`,
      body: 'What was typed is lost. A saved claim stays as it was.',
      action: 'Discard',
      grave: true,
    }),
    run: async ({ key }) => (await dropDraft(key).finally(refresh)).notice,
  },
];

const load = async (query: ListQuery) => localPage(await loadDrafts(), columns, query);

export const DraftList = () => (
  <ListPanel<StoredDraft>
    name="DRAFTS"
    title="Unsaved claims"
    help="Claim forms that were typed in and neither saved nor discarded, such as when the power failed. A form that is open in another window is here too."
    load={load}
    columns={columns}
    keyOf={({ key }) => key}
    nameOf={({ patient }) => `the draft for ${patient || 'no patient yet'}`}
    lineCommands={lineCommands}
    empty={() => 'Nothing is unsaved. F3 goes back.'}
  />
);

/** At the start: shows what the last run left unsaved. */
export async function offerDrafts() {
  const drafts = await loadDrafts();
  if (drafts.length === 0) return;
  openPanel(<DraftList />);
  say(referenceMessages.draftsWaiting({ claims: counted(drafts.length, 'claim') }));
}
