import { settleable } from '../../../shared/claims/allowed.ts';
import type { LineCommand } from '../../frame/list/line-commands.ts';
import { needing } from '../../frame/rights.ts';
import type { Claim } from '../common/claims.ts';
import { addNote, recordPatientPayment, setFollowUp, undoEntry, writeOff } from './entry-forms.tsx';

const opening = (open: (claims: Claim[]) => void) => ({ run: (claim: Claim) => open([claim]), runAll: open });

const isNotClosed = ({ status }: Claim) => status !== 'closed';

export const entryLineCommands = needing<LineCommand<Claim>>('work', [
  { letter: 'N', name: 'NOTE', label: 'Note', ...opening(addNote) },
  { letter: 'L', name: 'FOLLOW', label: 'Follow up', applies: isNotClosed, ...opening(setFollowUp) },
  {
    letter: 'W',
    name: 'WRITE',
    label: 'Write off',
    applies: (claim) => settleable(claim) > 0,
    ...opening(writeOff),
  },
  {
    letter: 'Y',
    name: 'PATIENT',
    label: 'Patient paid',
    applies: ({ patientBalance }) => patientBalance > 0,
    ...opening(recordPatientPayment),
  },
  {
    letter: 'J',
    name: 'UNDO',
    label: 'Undo an entry',
    rare: true,
    applies: (claim) => isNotClosed(claim) && claim.writtenOff + claim.patientPaid > 0,
    run: undoEntry,
  },
]);
