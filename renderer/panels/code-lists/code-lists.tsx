import { currentDay } from '../../../shared/claims/binding/codecs.ts';
import { isDated, listNames } from '../../../shared/codes/lists.ts';
import type { ListQuery } from '../../../shared/values/list.ts';
import type { Column } from '../../frame/columns.tsx';
import type { LineCommand } from '../../frame/list/line-commands.ts';
import { ListPanel } from '../../frame/list/list-panel.tsx';
import { localPage } from '../../frame/list/local-list.ts';
import { openPanel } from '../../frame/stack.ts';
import { byId, change } from '../../state/api.ts';
import { column, idOf } from '../common/columns.ts';
import { CodeSearch } from './code-search.tsx';
import { changeDates, chooseList } from './list-form.tsx';
import { type ImportedList, listsRoute, loadLists } from './lists.ts';
import { MissingLists } from './unchecked-codes.tsx';

const columns: Column<ImportedList>[] = [
  { heading: 'List', sort: 'kind', width: 19, value: ({ kind }) => listNames[kind] },
  column('from', 'First day', { kind: 'day' }),
  column('to', 'Last day', { kind: 'day' }),
  column('count', 'Codes', { kind: 'count' }),
  {
    heading: 'Today',
    sort: 'coversToday',
    width: 12,
    value: ({ coversToday, from }) =>
      coversToday
        ? { text: 'In use', tone: 'good' }
        : { text: (from ?? '') > currentDay() ? 'Not begun' : 'Earlier days', tone: 'neutral' },
  },
  column('fileName', 'File'),
  column('importedAt', 'Imported', { kind: 'moment', extra: true }),
];

const lineCommands: LineCommand<ImportedList>[] = [
  { letter: 'V', label: 'Search its codes', run: (list) => openPanel(<CodeSearch list={list} />) },
  {
    letter: 'U',
    label: 'Change its dates',
    needs: 'administer',
    applies: ({ kind }) => isDated(kind),
    run: changeDates,
  },
  {
    letter: 'D',
    label: 'Remove',
    needs: 'administer',
    removes: true,
    confirm: (lists) => ({
      title: `Remove ${lists.map(({ title }) => title).join(', ')}?`,
      body: 'Claims and answers are kept. You can import the file again at any time.',
      action: 'Remove',
      grave: true,
    }),
    run: async ({ id }) => (await change(listsRoute[':id'].$delete(byId(id)))).notice,
  },
];

const load = async (query: ListQuery) => localPage((await loadLists()).rows, columns, query);

export const CodeLists = () => (
  <ListPanel<ImportedList>
    name="CODELISTS"
    title="Code lists"
    help="Diagnoses and HCPCS procedures are checked against the list for their date of service. Download “Code Descriptions in Tabular Order” (ICD-10-CM) and the quarterly alpha-numeric HCPCS file from cms.gov, and import each zip as it is. Lists of adjustment reasons, remarks and claim statuses, as CSV or text, put the rarer codes in a payer’s answer into words. Open a list to search it."
    commands={[{ name: 'IMPORT', label: 'Import a list', needs: 'administer', look: 'primary', run: chooseList }]}
    load={load}
    columns={columns}
    keyOf={idOf}
    nameOf={({ title }) => title}
    lineCommands={lineCommands}
    emptyNeeds="administer"
    empty={() =>
      'No lists yet. Download the ICD-10-CM “Code Descriptions in Tabular Order” zip or the HCPCS quarterly zip from cms.gov, and import it as it is.'
    }
  >
    <MissingLists advice="Import the current files from cms.gov." daysFor={(_, today) => [today]} />
  </ListPanel>
);
