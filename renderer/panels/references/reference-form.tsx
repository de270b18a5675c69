import { shownOf } from '../../../shared/references/entry.ts';
import { fieldsOfPart } from '../../../shared/references/fields.ts';
import { type Part, referenceKinds, type ReferenceName } from '../../../shared/references/kinds.ts';
import { FormPanel } from '../../frame/form/form-panel.tsx';
import type { FormRows, FormValues, Texts } from '../../frame/form/form.ts';
import { openPanel, useLayer } from '../../frame/stack.ts';
import { api, change, read, type Result } from '../../state/api.ts';
import { withLookUp } from './look-ups.ts';

export const entryRoute = api.references[':kind'][':id'];

export const nameOfEntry = (kind: ReferenceName, fields: Texts) =>
  `${referenceKinds[kind].noun} ${shownOf(referenceKinds[kind].columns.slice(0, 2), fields)}`;

function rowsOf(kind: ReferenceName, part: Part): FormRows {
  const fields = fieldsOfPart(kind, part).map((field) =>
    field.id.startsWith('payer_') ? withLookUp('837P', field) : field,
  );
  const rest = fields.filter(({ id }) => !part.columns.includes(id));
  const isInsured = ({ id }: { id: string }) => id.startsWith('subscriber_');
  const details = [
    { title: 'Plan', fields: rest.filter((field) => !isInsured(field)) },
    { title: 'Insured, if not the patient', fields: rest.filter(isInsured) },
  ];
  return {
    title: part.title,
    noun: part.noun,
    fields: fields.filter((field) => !rest.includes(field)),
    details: rest.length > 0 ? details : undefined,
    next: () => ({}),
    summary: () => '',
  };
}

function ReferenceForm({ kind, entry }: { kind: ReferenceName; entry?: Result<typeof entryRoute.$get> }) {
  const { close } = useLayer();
  const declared = referenceKinds[kind];
  const { noun, help, rows } = declared;
  const title = noun.replace(/^./, (first) => first.toUpperCase());
  const stored = entry && { id: entry.id, revision: entry.revision };
  const changeOf = ({ fields, lines }: FormValues) => ({
    json: { kind, stored, fields, rows: lines.map((line) => line.fields) },
  });
  const lines = entry?.rows.length ? entry.rows : [{}];

  async function save(values: FormValues) {
    const { notice } = await change(api.references.$post(changeOf(values)));
    close();
    return notice;
  }

  return (
    <FormPanel
      name={noun.toUpperCase()}
      title={entry ? `Update ${nameOfEntry(kind, entry.fields)}` : `Add a ${noun}`}
      help={`${help} What you save here fills new claims, is never overwritten by an import, and changes no claim that exists.`}
      pages={[{ title, sections: [{ title, fields: fieldsOfPart(kind, declared) }] }]}
      rows={rows && rowsOf(kind, rows)}
      initial={{ fields: entry?.fields ?? {}, lines: rows ? lines.map((fields) => ({ fields })) : [] }}
      stored={entry !== undefined}
      check={async (values) => (await read(api.references.check.$post(changeOf(values)))).findings}
      save={save}
    />
  );
}

export const addReference = (kind: ReferenceName) => openPanel(<ReferenceForm kind={kind} />);

export async function editReference(kind: ReferenceName, id: number) {
  openPanel(<ReferenceForm kind={kind} entry={await read(entryRoute.$get({ param: { kind, id: String(id) } }))} />);
}
