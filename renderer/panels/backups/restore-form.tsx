import { backupFileSchema } from '../../../shared/backups/requests.ts';
import { required, secret, setting } from '../../../shared/partners/channels/kind.ts';
import type { Command } from '../../frame/commands.ts';
import { Facts } from '../../frame/detail/sections.tsx';
import { confirm } from '../../frame/dialogs/confirm.tsx';
import { FormPanel } from '../../frame/form/form-panel.tsx';
import type { FormValues } from '../../frame/form/form.ts';
import { schemaFindings } from '../../frame/form/schema.ts';
import { openPanel, useLayer } from '../../frame/stack.ts';
import { withProgress } from '../../frame/status.ts';
import { api, change } from '../../state/api.ts';
import { ClaimList } from '../claims/claim-list.tsx';
import { QueueList } from '../queue/queue-list.tsx';
import { Result } from './result.tsx';

const fields = [
  setting(
    'path',
    'Backup',
    70,
    'The full path of a backup on the computer that holds the data. To go back, give the folder that a restore set aside.',
    required,
  ),
  setting(
    'passphrase',
    'Passphrase or recovery key',
    70,
    'The passphrase that the backup was made with, or the office’s printed recovery key. A set-aside folder, or a daily backup that was given no passphrase, needs one only if the data was locked.',
    secret,
  ),
];

const note =
  'The backup is checked first. The present data is set aside, not deleted, and whatever may have been sent since the backup is put on hold.';

const pages = [{ title: 'Restore', sections: [{ title: 'Restore', note, fields }] }];

const resultHelp =
  'Work from the top. Batches in doubt and claims on hold are on the first panel, and none of them goes out until a person releases it.';

const nextSteps: Command[] = [
  { name: 'QUEUE', label: 'Open the queue', look: 'primary', run: () => openPanel(<QueueList />) },
  { name: 'HELD', label: 'Held claims', run: () => openPanel(<ClaimList view="held" />) },
];

export function RestoreForm({ path = '' }: { path?: string }) {
  const { close } = useLayer();

  async function save(values: FormValues) {
    const json = backupFileSchema.parse(values.fields);
    const body = (
      <>
        <Facts facts={[['Backup', json.path]]} />
        <p>
          Everything done since it was made leaves the lists, for everyone in the office. The present data is set aside,
          so you can go back.
        </p>
      </>
    );
    if (!(await confirm({ title: 'Restore this backup?', body, action: 'Restore', grave: true }))) return;
    const outcome = await withProgress('Restoring', () => change(api.backups.restore.$post({ json })));
    close();
    openPanel(
      <Result name="RESTORED" title="After the restore" help={resultHelp} outcome={outcome} commands={nextSteps} />,
    );
  }

  return (
    <FormPanel
      name="RESTORE"
      title="Restore a backup"
      help={note}
      pages={pages}
      initial={{ fields: { path }, lines: [] }}
      start={{ field: path ? 'passphrase' : 'path' }}
      check={(values) => schemaFindings(backupFileSchema, values.fields, pages)}
      saveLabel="Restore"
      save={save}
    />
  );
}
