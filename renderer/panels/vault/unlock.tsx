import { required, secret, setting } from '../../../shared/partners/channels/kind.ts';
import { Messages } from '../../frame/detail/sections.tsx';
import { openPanel, startWith } from '../../frame/stack.ts';
import { api, read, type Result } from '../../state/api.ts';
import { newPassphraseFields, SecretForm } from './secret-form.tsx';

type Lock = NonNullable<Result<typeof api.unlock.$get>['lock']>;

interface Props {
  lock: Lock;
  /** What follows once the data is open. */
  proceed: () => Promise<void>;
}

async function unlock(json: { passphrase?: string; recoveryKey?: string }, proceed: Props['proceed']) {
  const { notice } = await read(api.unlock.$post({ json }));
  await proceed();
  return notice ?? undefined;
}

const recoveryKeyField = setting(
  'recoveryKey',
  'Recovery key',
  66,
  'Eight groups of seven letters and digits, from the sheet that was printed when the office was set up. Capitals and hyphens do not matter.',
  required,
);

function RecoveryForm({ lock, proceed }: Props) {
  const isKeyMissing = lock.needs === 'recoveryKey';
  const lookAgain = { name: 'AGAIN', label: 'Look for the key again', run: () => unlock({}, proceed) };
  return (
    <SecretForm
      name="RECOVER"
      title="Open the data with its recovery key"
      help="The recovery key opens the data on any computer, stored passwords and the key ring included. Nothing is changed until it has proved right."
      note="Leave the passphrase empty to keep the key on this computer, so that Claimdesk starts without asking."
      commands={isKeyMissing ? [lookAgain] : []}
      fields={[recoveryKeyField, ...newPassphraseFields]}
      saveLabel="Recover"
      // The field is too narrow to show all of it.
      aside={({ fields }) => <p>{fields.recoveryKey?.replace(/\W/g, '').replace(/.{7}/g, '$& ').toUpperCase()}</p>}
      save={({ recoveryKey = '', passphrase = '' }) =>
        unlock({ recoveryKey, ...(passphrase !== '' && { passphrase }) }, proceed)
      }
    >
      {isKeyMissing && <Messages messages={[lock.finding]} />}
    </SecretForm>
  );
}

const PassphraseForm = (props: Props) => (
  <SecretForm
    name="UNLOCK"
    title="The data is locked"
    help="This office’s data is encrypted under a passphrase. Nothing can be read, sent or collected until it is given."
    note="Nothing is sent or collected until the passphrase is given."
    commands={[{ name: 'RECOVERY', label: 'Use the recovery key', run: () => openPanel(<RecoveryForm {...props} />) }]}
    fields={[setting('passphrase', 'Passphrase', 40, 'Capitals and spaces count.', { ...secret, ...required })]}
    saveLabel="Unlock"
    save={({ passphrase = '' }) => unlock({ passphrase }, props.proceed)}
  />
);

/** Goes on at once if the data is open, and otherwise when it has been unlocked. */
export async function onceUnlocked(proceed: Props['proceed']) {
  const { lock } = await read(api.unlock.$get());
  if (!lock) return proceed();
  const Form = lock.needs === 'passphrase' ? PassphraseForm : RecoveryForm;
  startWith(<Form lock={lock} proceed={proceed} />);
}
