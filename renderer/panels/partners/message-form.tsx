import { z } from 'zod';
import { required, setting } from '../../../shared/partners/channels/kind.ts';
import { messageStarters, messageText } from '../../../shared/terminal/message.ts';
import { FormPanel } from '../../frame/form/form-panel.tsx';
import type { FormPage, FormValues } from '../../frame/form/form.ts';
import { schemaFindings } from '../../frame/form/schema.ts';
import { useLayer } from '../../frame/stack.ts';
import { api, change } from '../../state/api.ts';

const note = 'It goes at once. The answers come to the inbox when you next collect.';
const help = 'Commands from the mailbox’s administration manual, each ending in a semicolon.';
const textField = setting('text', 'Request', 80, help, { ...required, starters: messageStarters });
const pages: FormPage[] = [{ title: 'Request', sections: [{ title: 'To the mailbox', note, fields: [textField] }] }];
const schema = z.object({ text: messageText });

export function MessageForm({ partnerId }: { partnerId: string }) {
  const { close } = useLayer();

  async function save({ fields }: FormValues) {
    const request = { param: { partnerId }, json: { text: fields.text ?? '' } };
    const { notice } = await change(api.partners[':partnerId'].message.$post(request));
    close();
    return notice;
  }

  return (
    <FormPanel
      name="MESSAGE"
      title={`Request to the administration of ${partnerId}`}
      help={note}
      pages={() => pages}
      initial={{ fields: {}, lines: [] }}
      check={({ fields }) => schemaFindings(schema, fields, pages)}
      saveLabel="Send"
      save={save}
    />
  );
}
