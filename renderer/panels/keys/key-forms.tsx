import { nameOfFile } from '../../../shared/keys/kinds.ts';
import { keyOrderSchema, mostKeyMegabytes } from '../../../shared/keys/order.ts';
import { generalMessages } from '../../../shared/messages/general.ts';
import { checkedInput } from '../../../shared/messages/input.ts';
import { Problem } from '../../../shared/messages/problem.ts';
import { choice, number, required, secret, setting } from '../../../shared/partners/channels/kind.ts';
import { settingsOfTexts } from '../../../shared/partners/channels/typed.ts';
import { MEGABYTE } from '../../../shared/x12/limits.ts';
import { chooseFiles } from '../../frame/files.ts';
import { FormPanel } from '../../frame/form/form-panel.tsx';
import { fieldsIn, type FormValues, type Texts } from '../../frame/form/form.ts';
import { schemaFindings } from '../../frame/form/schema.ts';
import { openPanel, useLayer } from '../../frame/stack.ts';
import { withProgress } from '../../frame/status.ts';
import { api, change } from '../../state/api.ts';

const nameField = setting(
  'name',
  'Name',
  40,
  'Your own name for it, which profiles use: letters, digits, spaces, - and _.',
  required,
);

const kindField = setting('kind', 'Kind', 7, 'The partner’s guide says which it needs.', {
  ...required,
  ...choice({ x509: 'Certificate, for AS2 and TLS', openpgp: 'OpenPGP key, for files', ssh: 'SSH key, for SFTP' }),
});

const subjectField = setting('subject', 'Issued to', 60, 'The name that the partner sees on it.', {
  usual: 'your office’s',
});

const algorithmField = setting(
  'algorithm',
  'Algorithm',
  7,
  'Blank means RSA 2048 for a certificate, RSA 3072 for OpenPGP, and Ed25519 for SSH. Old servers take only RSA.',
  choice({ rsa2048: 'RSA, 2048 bits', rsa3072: 'RSA, 3072 bits', rsa4096: 'RSA, 4096 bits', ed25519: 'Ed25519' }),
);

const daysField = setting(
  'days',
  'Days it lasts',
  4,
  'Blank means 730 for a certificate, and no end for OpenPGP.',
  number,
);

const hostsField = setting(
  'hosts',
  'Host names',
  60,
  'Only for a server of yours, such as the AS2 listener: the names by which partners reach it, with spaces between.',
);

const kindOf = (texts: Texts) => texts.kind?.trim().toLowerCase();

const orderNote = 'Afterwards, export its public part for the partner, and name the key in the partner’s profile.';

function orderPages(texts: Texts) {
  const kind = kindOf(texts);
  const more = [...(kind === 'ssh' ? [] : [daysField]), ...(kind === 'x509' ? [hostsField] : [])];
  const fields = [nameField, kindField, subjectField, algorithmField, ...more];
  return [{ title: 'New key', sections: [{ title: 'New key', note: orderNote, fields }] }];
}

function orderOf(texts: Texts) {
  const typed = settingsOfTexts(fieldsIn(orderPages(texts)[0]?.sections), texts);
  return { ...typed, hosts: typeof typed.hosts === 'string' ? typed.hosts.split(/[\s,]+/) : undefined };
}

export function GenerateForm() {
  const { close } = useLayer();

  async function save({ fields }: FormValues) {
    const json = checkedInput(keyOrderSchema, orderOf(fields));
    const { notice } = await withProgress('Making the key', () => change(api.keys.$post({ json })));
    close();
    return notice;
  }

  return (
    <FormPanel
      name="NEWKEY"
      title="Generate a key"
      help="Makes a key of the office’s own; a certificate is self-signed. The private part stays here, sealed."
      pages={orderPages}
      initial={{ fields: { kind: 'x509' }, lines: [] }}
      check={({ fields }) => schemaFindings(keyOrderSchema, orderOf(fields), orderPages(fields))}
      saveLabel="Generate"
      save={save}
    />
  );
}

const passphraseField = setting(
  'passphrase',
  'Passphrase',
  30,
  'Only for a private key that has one, such as a .pfx file. It is used once, and not kept.',
  secret,
);

const importPages = [{ title: 'Import', sections: [{ title: 'Import', fields: [nameField, passphraseField] }] }];

function ImportForm({ files }: { files: { name: string; base64: string }[] }) {
  const { close } = useLayer();

  async function save({ fields: { name = '', passphrase } }: FormValues) {
    const { notice, findings } = await change(api.keys.import.$post({ json: { name, files, passphrase } }));
    close();
    return findings[0] ?? notice;
  }

  return (
    <FormPanel
      name="KEYIMPORT"
      title={`Import ${files.map(({ name }) => name).join(', ')}`}
      help="The kind of key is told from the file. When a certificate, its private key and its chain are separate files, choose them together."
      pages={importPages}
      initial={{ fields: { name: nameOfFile(files[0]?.name ?? '') }, lines: [] }}
      check={({ fields }) => schemaFindings(keyOrderSchema, fields, importPages)}
      saveLabel="Import"
      save={save}
    />
  );
}

async function encoded(file: File) {
  const { name, size } = file;
  if (size > mostKeyMegabytes * MEGABYTE) {
    throw new Problem(generalMessages.tooLarge({ name, megabytes: mostKeyMegabytes }));
  }
  const bytes = new Uint8Array(await file.arrayBuffer());
  return { name, base64: btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join('')) };
}

export async function chooseKeyFiles() {
  const files = await Promise.all((await chooseFiles()).map(encoded));
  if (files.length > 0) openPanel(<ImportForm files={files} />);
}
