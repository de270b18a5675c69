import { z } from 'zod';
import { found } from '../../../shared/messages/found.ts';
import { automationFields, mailFields } from '../../../shared/automation/fields.ts';
import { addresses, automationSchemas, mailSchema } from '../../../shared/automation/settings.ts';
import { type AutomationKind, kindWords } from '../../../shared/automation/words.ts';
import { automationMessages } from '../../../shared/messages/automation.ts';
import { required, setting, type SettingField } from '../../../shared/partners/channels/kind.ts';
import { settingsOfTexts } from '../../../shared/partners/channels/typed.ts';
import type { Texts } from '../../frame/form/form.ts';
import { textsOf } from '../../frame/form/schema.ts';
import { withProgress } from '../../frame/status.ts';
import { api, change, read } from '../../state/api.ts';
import { allowDesktopNotices } from '../../state/notices.ts';
import { over } from '../../state/revision.ts';
import { withKeyLookUp } from '../keys/look-up.ts';
import { defaultPartner, partnersOrRefuse } from '../partners/choose.ts';
import { ask, editSettings } from '../worklists/short-form.tsx';

const notes: Record<AutomationKind, string> = {
  schedule: 'A run that is missed while Claimdesk is closed is made up once, at the next start.',
  watch: 'A file is imported when it has stopped changing, and is then moved to the archive.',
  rule: 'A notice gives the partner and a count, and never patient data. The details stay in Claimdesk.',
};

const firstTexts: Record<AutomationKind, Texts> = {
  schedule: { action: 'all', days: 'Mon-Fri' },
  watch: {},
  rule: { on: 'all', partner: '' },
};

/** The same schema, for what is typed in these fields. */
const typed = <Schema extends z.ZodType>(schema: Schema, fields: SettingField[], more: (texts: Texts) => object) =>
  z.preprocess((texts: Texts) => ({ ...settingsOfTexts(fields, texts), ...more(texts) }), schema);

async function loadAutomation(kind: AutomationKind, id: number) {
  const { rows } = await read(api.automation.$get());
  const { settings, revision } = found(
    rows.find((row) => row.id === id),
    kindWords[kind],
  );
  return { fields: textsOf(settings), revision };
}

export async function editAutomation(kind: AutomationKind, stored?: { id: number }) {
  const partners = await partnersOrRefuse();
  const choices = Object.fromEntries(partners.map(({ id, name }) => [id, name]));
  const fields = automationFields[kind].map((field) => (field.id === 'partner' ? { ...field, choices } : field));
  const schema = typed(automationSchemas[kind], fields, () => ({ kind }));
  const question = {
    name: kind.toUpperCase(),
    title: `${stored ? 'Update the' : 'Add a'} ${kind === 'rule' ? 'notice rule' : kindWords[kind]}`,
    note: notes[kind],
    fields,
    schema,
    send(texts: Texts, revision?: string) {
      const json = schema.parse(texts);
      const query = { id: stored?.id.toString() };
      if (json.kind === 'watch') return change(api.automation['watch-folders'].$post({ query, json }, over(revision)));
      if (json.kind === 'rule' && !json.email) allowDesktopNotices();
      return change(api.automation.$post({ query, json }, over(revision)));
    },
  };
  if (stored) await editSettings(() => loadAutomation(kind, stored.id), question);
  else ask({ ...question, initial: { partner: defaultPartner(partners), ...firstTexts[kind] } });
}

async function loadMailServer() {
  const { mail, mailRevision } = await read(api.automation.$get());
  return { fields: textsOf(mail ?? { security: 'starttls' }), revision: mailRevision };
}

export function editMailServer() {
  const schema = typed(mailSchema, mailFields, ({ password }) => ({ password }));
  return editSettings(loadMailServer, {
    name: 'MAIL',
    title: 'Mail server',
    note: 'Rules with an address send through this server. Its certificate is always checked.',
    fields: mailFields.map(withKeyLookUp),
    schema,
    send: (texts, revision) => change(api.automation.mail.$put({ json: schema.parse(texts) }, over(revision))),
  });
}

export async function testMailServer() {
  if (!(await read(api.automation.$get())).mail) return automationMessages.noMailServer();
  ask({
    name: 'TEST',
    title: 'Send a test message',
    note: 'The message goes at once, through the saved mail server.',
    fields: [setting('to', 'Send to', 60, 'An address whose inbox you can look at.', required)],
    schema: z.object({ to: addresses }),
    saveLabel: 'Send',
    send: ({ to = '' }) =>
      withProgress('Sending the test message', () => read(api.automation.mail.test.$post({ json: { to } }))),
  });
}
