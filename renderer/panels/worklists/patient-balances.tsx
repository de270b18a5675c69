import type { ListQuery } from '../../../shared/values/list.ts';
import { worklists } from '../../../shared/worklists/worklists.ts';
import type { Column } from '../../frame/columns.tsx';
import { Notice } from '../../frame/detail/sections.tsx';
import type { LineCommand } from '../../frame/list/line-commands.ts';
import { ListPanel } from '../../frame/list/list-panel.tsx';
import { openPanel } from '../../frame/stack.ts';
import { api, listQuery, read, type RowOf } from '../../state/api.ts';
import { amountColumn, column } from '../common/columns.ts';
import { recordPatientPayment, writeOff } from './entry-forms.tsx';
import { loadListed, Worklist } from './worklist.tsx';

type Patient = RowOf<typeof api.worklists.patients.$get>;

const { label, advice, empty, amount } = worklists['patient-balances'];

const columns: Column<Patient>[] = [
  column('patient', 'Patient'),
  column('memberId', 'Member id', { width: 18 }),
  column('count', 'Claims', { kind: 'count' }),
  column('oldest', 'Oldest', { kind: 'day' }),
  amountColumn('amount', amount, { width: 14 }),
];

const partOf = ({ patient, memberId }: Patient) => ({ list: 'patient-balances' as const, patient, memberId });

const claimsOf = async (row: Patient) => (await loadListed(partOf(row), { limit: 1000 })).rows;

const lineCommands: LineCommand<Patient>[] = [
  {
    letter: 'V',
    label: 'View the claims',
    run: (row) => openPanel(<Worklist {...partOf(row)} title={`Balance of ${row.patient}`} />),
  },
  { letter: 'Y', label: 'Patient paid', needs: 'work', run: async (row) => recordPatientPayment(await claimsOf(row)) },
  { letter: 'W', label: 'Write off', needs: 'work', run: async (row) => writeOff(await claimsOf(row), true) },
];

const load = (query: ListQuery) => read(api.worklists.patients.$get({ query: listQuery(query) }));

export const PatientBalances = () => (
  <ListPanel<Patient>
    name="BALANCES"
    title={label}
    help={`${advice} Money goes to the patient’s oldest claim first.`}
    {...{ columns, lineCommands, load }}
    keyOf={({ patient, memberId }) => `${patient} ${memberId}`}
    nameOf={({ patient }) => patient}
    empty={() => `${empty} F3 goes back.`}
  >
    <Notice>{advice}</Notice>
  </ListPanel>
);
