import { z } from 'zod';
import { listenerSchema } from '../../../shared/partners/as2-listener.ts';
import { flag, number, ownKey, setting } from '../../../shared/partners/channels/kind.ts';
import { settingsOfTexts } from '../../../shared/partners/channels/typed.ts';
import type { Texts } from '../../frame/form/form.ts';
import { textsOf } from '../../frame/form/schema.ts';
import { api, change, read } from '../../state/api.ts';
import { over } from '../../state/revision.ts';
import { withKeyLookUp } from '../keys/look-up.ts';
import { editSettings } from '../worklists/short-form.tsx';

const fields = [
  setting('enabled', 'Listen', 3, 'Yes opens the port while Claimdesk is open, and under claimdesk run.', flag),
  setting(
    'address',
    'Address',
    39,
    'An IP address of this computer, or 0.0.0.0 for all of them. Blank means 127.0.0.1, which only a proxy on this computer can reach.',
  ),
  setting('port', 'Port', 5, 'The port that your network forwards partners to.', { ...number, usual: '4080' }),
  setting(
    'certificate',
    'HTTPS certificate',
    40,
    'A certificate with its private key; F4 lists the key ring. Blank serves plain HTTP, where only the partner’s own encryption protects a message.',
    ownKey('x509'),
  ),
  setting('megabytes', 'Largest message, MB', 3, 'A larger one is refused: 1 to 256.', { ...number, usual: '100' }),
  setting('timeoutSeconds', 'Seconds to arrive', 4, 'A slower message is dropped: 1 to 3600.', {
    ...number,
    usual: '300',
  }),
];

const schema = z.preprocess((texts: Texts) => settingsOfTexts(fields, texts), listenerSchema);

async function load() {
  const { settings, revision } = await read(api.as2.listener.$get());
  return { fields: textsOf(settings), revision };
}

export const editListener = () =>
  editSettings(load, {
    name: 'AS2SET',
    title: 'AS2 listener setup',
    note: 'All AS2 partners deliver their answers and later receipts here, at any path, so the port must be reachable from their networks. Only messages signed with a partner’s certificate are taken.',
    fields: fields.map(withKeyLookUp),
    schema,
    send: (texts, revision) => change(api.as2.listener.$put({ json: schema.parse(texts) }, over(revision))),
  });
