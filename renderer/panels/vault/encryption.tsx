import { required } from '../../../shared/partners/channels/kind.ts';
import { keyHomeWords } from '../../../shared/vault/words.ts';
import type { Command } from '../../frame/commands.ts';
import { DetailPanel } from '../../frame/detail/detail-panel.tsx';
import { Facts, Messages, Section } from '../../frame/detail/sections.tsx';
import { confirm } from '../../frame/dialogs/confirm.tsx';
import type { Texts } from '../../frame/form/form.ts';
import { needing } from '../../frame/rights.ts';
import { openPanel, useLayer } from '../../frame/stack.ts';
import { api, change, read } from '../../state/api.ts';
import { recoverySheet } from './recovery-sheet.tsx';
import { newPassphraseFields, SecretForm } from './secret-form.tsx';

function NewPassphraseForm() {
  const { close } = useLayer();

  async function save({ passphrase = '' }: Texts) {
    const { notice } = await change(api.vault.passphrase.$put({ json: { passphrase } }));
    close();
    return notice;
  }

  return (
    <SecretForm
      name="PHRASE"
      title="Choose a passphrase"
      help="With a passphrase, no key that opens the data is stored on this computer. If it is forgotten, only the recovery key opens the data."
      note="Claimdesk will ask for it at each start. Print the recovery key first, in case it is forgotten."
      fields={newPassphraseFields.map((field) => ({ ...field, ...required }))}
      saveLabel="Set the passphrase"
      save={save}
    />
  );
}

async function removePassphrase() {
  const agreed = await confirm({
    title: 'Remove the passphrase?',
    body: 'The data stays encrypted, but its key is kept on this computer, and whoever can use your account can open it.',
    action: 'Remove it',
  });
  return agreed ? (await change(api.vault.passphrase.$delete())).notice : undefined;
}

const commandsFor = (hasPassphrase: boolean): Command[] => [
  { name: 'RECOVERY', label: 'Show the recovery key', run: async () => openPanel(await recoverySheet()) },
  {
    name: 'PASSPHRASE',
    label: hasPassphrase ? 'Change the passphrase' : 'Use a passphrase',
    run: () => openPanel(<NewPassphraseForm />),
  },
  ...(hasPassphrase ? [{ name: 'REMOVE', label: 'Remove the passphrase', run: removePassphrase }] : []),
];

export const Encryption = () => (
  <DetailPanel
    name="ENCRYPT"
    help="The data is always encrypted. Here you choose what opens it: a key on this computer, or a passphrase. The recovery key opens it either way, anywhere."
    load={() => read(api.vault.$get())}
    view={(protection) => ({
      title: 'Encryption',
      commands: needing('administer', commandsFor(protection.keptIn === 'passphrase')),
      body: (
        <>
          {protection.findings.length > 0 && <Messages messages={protection.findings} />}
          <Section title="Your data">
            <Facts
              facts={[
                ['Encrypted', 'Claims, payments, stored files, passwords and keys, and every backup of them'],
                ['Data folder', protection.dataFolder],
                ['Key', keyHomeWords(protection)],
                ['Recovery key', protection.recoveryKeyShownAt ? 'Has been shown for printing' : 'Not printed yet'],
              ]}
            />
          </Section>
        </>
      ),
    })}
  />
);
