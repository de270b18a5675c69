import { allowsAction, type ClaimAction } from '../../../shared/claims/allowed.ts';
import { isEditable } from '../../../shared/claims/status.ts';
import type { LineCommand } from '../../frame/list/line-commands.ts';
import { api, change } from '../../state/api.ts';
import { attachLineCommand } from '../attachments/attach.ts';
import { askStatusLineCommand } from '../claim-status/ask.ts';
import { type Claim, namedClaims } from '../common/claims.ts';
import { idOf } from '../common/columns.ts';
import { askCoverage } from '../coverage/inquiry-form.tsx';
import { claimReportCommands } from '../reports/commands.ts';
import { secondaryLineCommands } from '../secondary/line-commands.tsx';
import { entryLineCommands } from '../worklists/line-commands.ts';
import { changeField, moveToPartner, type Selection } from './change-many.tsx';
import { openClaim, openClaimSegments } from './claim-detail.tsx';
import { editClaim } from './claim-form.tsx';

export type { Claim };

export const actOnClaim = async (id: number, action: ClaimAction) =>
  (await change(api.claims[':id'][':action'].$post({ param: { id: String(id), action } }))).notice;

const acting = (action: ClaimAction) => ({
  name: action.toUpperCase(),
  needs: 'work' as const,
  applies: (claim: Claim) => allowsAction(claim, action),
  run: ({ id }: Claim) => actOnClaim(id, action),
  runAll: async (claims: Claim[]) =>
    (await change(api['claim-work'].act.$post({ json: { ids: claims.map(idOf), action } }))).notice,
});

const canChange = ({ status }: Claim) => isEditable(status);

const changing = (open: (selection: Selection) => Promise<void>) => ({
  needs: 'work' as const,
  applies: canChange,
  run: ({ id }: Claim) => open({ ids: [id] }),
  runAll: (claims: Claim[]) => open({ ids: claims.map(idOf) }),
});

const asking =
  (action: string, body: string, grave = false) =>
  (claims: Claim[]) => ({ title: `${action} ${namedClaims(claims)}?`, body, action, grave });

/** The cursor starts on the field that a rejection names. */
const update = ({ id, reasons }: Claim) =>
  editClaim(
    id,
    reasons.find(({ field }) => field),
  );

async function correct({ id }: Claim) {
  const notice = await actOnClaim(id, 'correct');
  await editClaim(id);
  return notice;
}

export const forRealNote =
  'What the test answers said, money included, will no longer count. The next batch bills the payer.';

export const claimLineCommands: LineCommand<Claim>[] = [
  { letter: 'V', label: 'View', run: ({ id }) => openClaim(id) },
  { letter: 'U', name: 'UPDATE', label: 'Update', needs: 'work', applies: canChange, run: update },
  { letter: 'H', label: 'Hold', ...acting('hold') },
  { letter: 'R', label: 'Release', ...acting('release') },
  { letter: 'A', label: 'Resend', ...acting('resend') },
  { letter: 'C', label: 'Copy', rare: true, ...acting('copy') },
  { letter: 'F', label: 'Set a field', rare: true, ...changing(changeField) },
  { letter: 'M', label: 'Move to partner', rare: true, ...changing(moveToPartner) },
  { letter: 'O', label: 'Correct', ...acting('correct'), run: correct, runAll: undefined },
  ...secondaryLineCommands,
  ...entryLineCommands,
  askStatusLineCommand,
  attachLineCommand,
  ...claimReportCommands,
  { letter: 'K', label: 'Close', ...acting('close') },
  { letter: 'R', label: 'Reopen', rare: true, ...acting('reopen') },
  {
    letter: 'Z',
    label: 'Void',
    rare: true,
    ...acting('void'),
    confirm: asking('Void', 'The void goes in the next batch. The payer will take back what it paid.', true),
  },
  {
    letter: 'B',
    label: 'Abandon',
    rare: true,
    ...acting('abandon'),
    confirm: (claims) => ({
      title: `Abandon the correction or void of ${namedClaims(claims)}?`,
      body: 'Your changes are dropped, and it is again as the payer has it.',
      action: 'Abandon',
      grave: true,
    }),
  },
  {
    letter: 'P',
    label: 'For real',
    rare: true,
    ...acting('promote'),
    name: 'FORREAL',
    confirm: (claims) => ({
      title: `Send ${namedClaims(claims)} for real?`,
      body: forRealNote,
      action: 'Send for real',
    }),
  },
  {
    letter: 'E',
    name: 'COVERAGE',
    label: 'Ask coverage',
    needs: 'work',
    rare: true,
    run: ({ id, partner }) => askCoverage({ claim: id, partner }),
  },
  { letter: 'X', label: 'Raw X12', rare: true, run: ({ id }) => openClaimSegments(id) },
  {
    letter: 'D',
    label: 'Delete',
    removes: true,
    ...acting('delete'),
    confirm: asking('Delete', 'Only what no payer holds is deleted. It can be restored from the Deleted list.', true),
  },
];

export const deletedLineCommands: LineCommand<Claim>[] = [
  {
    letter: 'R',
    label: 'Restore',
    ...acting('restore'),
    confirm: asking('Restore', 'Unless it is on hold or has errors, it goes in the next batch.'),
  },
];
