import { useCallback } from 'react';
import { shownOf } from '../../../shared/references/entry.ts';
import { fieldsOfPart } from '../../../shared/references/fields.ts';
import { referenceKinds, type ReferenceName, referenceNames } from '../../../shared/references/kinds.ts';
import type { ListQuery } from '../../../shared/values/list.ts';
import { typedCents } from '../../../shared/values/typed-number.ts';
import { counted } from '../../../shared/values/words.ts';
import type { Column } from '../../frame/columns.tsx';
import type { LineCommand } from '../../frame/list/line-commands.ts';
import { ListPanel } from '../../frame/list/list-panel.tsx';
import { openPanel, useLayer } from '../../frame/stack.ts';
import { Tabs } from '../../frame/tabs.tsx';
import { api, change, listQuery, read, type RowOf } from '../../state/api.ts';
import { idOf } from '../common/columns.ts';
import { askAboutPatient } from '../coverage/inquiry-form.tsx';
import { ReferenceDetail } from './reference-detail.tsx';
import { addReference, editReference, entryRoute, nameOfEntry } from './reference-form.tsx';

const route = api.references[':kind'];

type Row = RowOf<typeof route.$get>;

/** Other text, and a first column that is not here, share what is left. */
const textWidths: Record<string, number> = {
  patient_last_name: 18,
  patient_first_name: 14,
  provider_first_name: 12,
  facility_city: 14,
};

function columnsOf(kind: ReferenceName): Column<Row>[] {
  const declared = referenceKinds[kind];
  const { columns, key, rows: part } = declared;
  const fields = fieldsOfPart(kind, declared);
  const own = columns
    .flatMap((id) => fields.find((field) => field.id === id) ?? [])
    .map(({ id, label, type, width, choices }): Column<Row> => {
      const sort = id === key[0] ? 'key' : undefined;
      return type === 'amount'
        ? { heading: label, kind: 'amount', value: (row) => typedCents(row.fields[id] ?? '') }
        : {
            heading: label,
            sort,
            width: type === 'text' || choices || id === columns[0] ? textWidths[id] : Math.max(width, label.length),
            value: ({ fields: { [id]: value = '' } }) => (type === 'choice' ? (choices?.[value] ?? value) : value),
          };
    });
  const ofRows: Column<Row>[] = part
    ? [{ heading: part.title, value: ({ rows }) => rows.map((row) => shownOf(part.summary, row)).join('; ') }]
    : [];
  return [
    ...own,
    ...ofRows,
    { heading: kind === 'patient' ? 'Last visit' : 'Last used', kind: 'day', value: ({ seen }) => seen },
  ];
}

function lineCommandsOf(kind: ReferenceName): LineCommand<Row>[] {
  const { noun, title } = referenceKinds[kind];
  return [
    { letter: 'U', label: 'Update', needs: 'work', run: ({ id }) => editReference(kind, id) },
    { letter: 'V', label: 'View', run: ({ id }) => openPanel(<ReferenceDetail kind={kind} id={id} />) },
    ...(kind === 'patient'
      ? [{ letter: 'E', label: 'Ask coverage', needs: 'work' as const, run: askAboutPatient }]
      : []),
    {
      letter: 'D',
      label: 'Delete',
      needs: 'work',
      removes: true,
      confirm: (rows) => ({
        title: `Delete ${counted(rows.length, noun, title.toLowerCase())}?`,
        body: 'Claims are kept as they are. An entry comes back if a later claim names it.',
        action: 'Delete',
        grave: true,
      }),
      run: async ({ id }) => (await change(entryRoute.$delete({ param: { kind, id: String(id) } }))).notice,
    },
  ];
}

const tabs = referenceNames.map((id) => ({ id, label: referenceKinds[id].title }));

export function ReferenceList({ kind }: { kind: ReferenceName }) {
  const { replace } = useLayer();
  const { title, noun, help } = referenceKinds[kind];
  const load = useCallback(
    (query: ListQuery) => read(route.$get({ param: { kind }, query: listQuery(query) })),
    [kind],
  );
  return (
    <ListPanel<Row>
      name="REFERENCE"
      title={title}
      help={`${help} Saved and imported claims add to this file, and it fills a claim through F4 or as you type. FILTER takes the start of a name or an id.`}
      commands={[
        { name: 'ADD', label: `Add a ${noun}`, needs: 'work', look: 'primary', run: () => addReference(kind) },
      ]}
      load={load}
      columns={columnsOf(kind)}
      keyOf={idOf}
      nameOf={({ fields }) => nameOfEntry(kind, fields)}
      lineCommands={lineCommandsOf(kind)}
      emptyNeeds="work"
      empty={() => `No ${title.toLowerCase()} yet. Import or key a claim, or add one here.`}
    >
      <Tabs
        label="Reference files"
        tabs={tabs}
        current={kind}
        onChoose={(other) => replace(<ReferenceList kind={other} />)}
      />
    </ListPanel>
  );
}
