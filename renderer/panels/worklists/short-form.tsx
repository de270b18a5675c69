import type { ComponentProps } from 'react';
import type { z } from 'zod';
import type { Message } from '../../../shared/messages/catalogue.ts';
import { FormPanel } from '../../frame/form/form-panel.tsx';
import type { FormField, FormValues, Texts } from '../../frame/form/form.ts';
import { schemaFindings } from '../../frame/form/schema.ts';
import { openPanel, useLayer } from '../../frame/stack.ts';

interface Question {
  name: string;
  title: string;
  note: string;
  fields: FormField[];
  initial?: Texts;
  schema: z.ZodType;
  saveLabel?: string;
  send: (fields: Texts, revision?: string) => Promise<{ notice: Message }>;
}

type Stored = Partial<Pick<ComponentProps<typeof FormPanel>, 'revision' | 'reload'>>;

function ShortForm({ note, fields, initial, schema, send, ...basics }: Question & Stored) {
  const { close } = useLayer();
  const pages = [{ title: 'Details', sections: [{ title: 'Details', note, fields }] }];
  const blanks = Object.fromEntries(fields.map(({ id }) => [id, '']));

  async function save(values: FormValues, revision?: string) {
    const { notice } = await send({ ...blanks, ...values.fields }, revision);
    close();
    return notice;
  }

  return (
    <FormPanel
      {...basics}
      help={note}
      pages={pages}
      initial={{ fields: { ...initial }, lines: [] }}
      check={(values) => schemaFindings(schema, { ...blanks, ...values.fields }, pages)}
      save={save}
    />
  );
}

/** Asks for a field or two, and closes once they are stored. */
export const ask = (question: Question) => openPanel(<ShortForm {...question} />);

/** Like `ask`, for settings that someone else may save while the form is open. */
export async function editSettings(load: () => Promise<{ fields: Texts; revision: string }>, question: Question) {
  async function reload() {
    const { fields, revision } = await load();
    return { initial: { fields, lines: [] }, revision };
  }
  const { fields, revision } = await load();
  openPanel(<ShortForm {...question} initial={fields} revision={revision} reload={reload} />);
}
