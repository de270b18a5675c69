import { shownOf } from '../../../shared/references/entry.ts';
import { fieldsOfPart } from '../../../shared/references/fields.ts';
import { type Part, referenceKinds, type ReferenceName } from '../../../shared/references/kinds.ts';
import { FormPanel } from '../../frame/form/form-panel.tsx';
import type { FormRows, FormValues, Texts } from '../../frame/form/form.ts';
import type { Version } from '../../frame/form/use-version.ts';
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

type Entry = Result<typeof entryRoute.$get>;

const loadEntry = (kind: ReferenceName, id: number) => read(entryRoute.$get({ param: { kind, id: String(id) } }));

function versionOf(kind: ReferenceName, entry: Entry | undefined): Version {
  const lines = entry?.rows.length ? entry.rows.map((fields, origin) => ({ fields, origin })) : [{ fields: {} }];
  return {
    initial: { fields: entry?.fields ?? {}, lines: referenceKinds[kind].rows ? lines : [] },
    revision: entry?.revision.toString(),
  };
}

function ReferenceForm({ kind, entry }: { kind: ReferenceName; entry?: Entry }) {
  const { close } = useLayer();
  const declared = referenceKinds[kind];
  const { noun, help, rows } = declared;
  const title = noun.replace(/^./, (first) => first.toUpperCase());

  function changeOf({ fields, lines }: FormValues, revision?: string) {
    const stored = entry && { id: entry.id, revision: Number(revision ?? entry.revision) };
    return { json: { kind, stored, fields, rows: lines.map((line) => line.fields) } };
  }

  async function save(values: FormValues, revision?: string) {
    const { notice } = await change(api.references.$post(changeOf(values, revision)));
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
      {...versionOf(kind, entry)}
      reload={entry && (async () => versionOf(kind, await loadEntry(kind, entry.id)))}
      stored={entry !== undefined}
      check={async (values) => (await read(api.references.check.$post(changeOf(values)))).findings}
      save={save}
    />
  );
}

export const addReference = (kind: ReferenceName) => openPanel(<ReferenceForm kind={kind} />);

export async function editReference(kind: ReferenceName, id: number) {
  openPanel(<ReferenceForm kind={kind} entry={await loadEntry(kind, id)} />);
}
