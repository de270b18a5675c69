import type { z } from 'zod';
import type { Message } from '../../../shared/messages/catalogue.ts';
import { FormPanel } from '../../frame/form/form-panel.tsx';
import type { FormField, FormValues, Texts } from '../../frame/form/form.ts';
import { schemaFindings } from '../../frame/form/schema.ts';
import { loadVersion, type Reloadable } from '../../frame/form/use-version.ts';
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

function ShortForm({ note, fields, schema, send, ...basics }: Omit<Question, 'initial'> & Reloadable) {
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
      check={(values) => schemaFindings(schema, { ...blanks, ...values.fields }, pages)}
      save={save}
    />
  );
}

/** Asks for a field or two, and closes once they are stored. */
export const ask = (question: Question) =>
  openPanel(<ShortForm {...question} initial={{ fields: { ...question.initial }, lines: [] }} />);

/** Like `ask`, for settings that someone else may save while the form is open. */
export async function editSettings(load: Parameters<typeof loadVersion>[0], question: Question) {
  openPanel(<ShortForm {...question} {...await loadVersion(load)} />);
}
