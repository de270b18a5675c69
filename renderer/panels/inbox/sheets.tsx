import type { Mapping } from '../../../shared/sheets/sheet.ts';
import { targetLabels } from '../../../shared/sheets/targets.ts';
import type { ListQuery } from '../../../shared/values/list.ts';
import type { Column } from '../../frame/columns.tsx';
import type { Command } from '../../frame/commands.ts';
import { ListPanel } from '../../frame/list/list-panel.tsx';
import { localPage } from '../../frame/list/local-list.ts';
import { api, change, read } from '../../state/api.ts';
import { pickField, templateCommand } from './sheet-choices.ts';

const columns: Column<Mapping>[] = [
  { heading: 'Heading', width: 28, sort: 'heading', value: ({ heading }) => heading },
  { heading: 'Read as', sort: 'label', value: ({ field }) => targetLabels.get(field) },
  { heading: 'Field id', width: 26, sort: 'field', value: ({ field }) => field },
];

const load = async (query: ListQuery) => localPage(await read(api.sheets.mappings.$get()), columns, query);

async function remap({ heading, field: current }: Mapping) {
  const field = await pickField(heading, '837P', current);
  if (field) return (await change(api.sheets.mappings.$post({ json: { mappings: [{ heading, field }] } }))).notice;
}

const forget = async ({ heading }: Mapping) =>
  (await change(api.sheets.mappings.$delete({ query: { heading } }))).notice;

export const Sheets = ({ previewCommand }: { previewCommand: Command }) => (
  <ListPanel<Mapping>
    name="SHEETS"
    title="Spreadsheets"
    help="The headings that you have mapped to fields. They apply to every sheet of claims or coverage inquiries. A preview lets you state a sheet's type of claim or worksheet before it is imported."
    commands={[previewCommand, templateCommand]}
    load={load}
    columns={columns}
    keyOf={({ heading }) => heading}
    nameOf={({ heading }) => `heading ${heading}`}
    lineCommands={[
      { letter: 'F', label: 'Pick its field', needs: 'work', run: remap },
      { letter: 'D', label: 'Forget', needs: 'work', removes: true, run: forget },
    ]}
    emptyNeeds="work"
    empty={() => 'No headings are remembered yet. Preview a sheet to map its headings, or save a template to fill in.'}
  />
);
