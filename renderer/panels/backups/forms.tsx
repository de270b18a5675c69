import { z } from 'zod';
import { backupFileSchema, planSchema, usualKeep } from '../../../shared/backups/requests.ts';
import { number, required, secret, setting } from '../../../shared/partners/channels/kind.ts';
import { settingsOfTexts } from '../../../shared/partners/channels/typed.ts';
import type { Texts } from '../../frame/form/form.ts';
import { textsOf } from '../../frame/form/schema.ts';
import { withProgress } from '../../frame/status.ts';
import { api, change, read } from '../../state/api.ts';
import { over } from '../../state/revision.ts';
import { ask, editSettings } from '../worklists/short-form.tsx';

const passphraseFields = [
  setting(
    'passphrase',
    'Passphrase',
    40,
    'Opens the backup on another computer, as the recovery key does. Blank keeps the one that the daily backups have.',
    secret,
  ),
  setting('again', 'Passphrase again', 40, 'The same once more, to catch a slip of the finger.', secret),
];

const typedTwice = z.custom<Texts>().refine(({ passphrase = '', again = '' }) => passphrase === again, {
  path: ['again'],
  error: 'must be the same as the passphrase',
});

const planFields = [
  setting(
    'folder',
    'Folder',
    60,
    'Its full path on the computer that holds the data. Choose another drive or a network share, so that it outlives this disk.',
    required,
  ),
  setting('keep', 'Backups to keep', 4, `Older daily backups are deleted. Blank means ${usualKeep}.`, number),
];

async function loadPlan() {
  const { plan, revision } = await read(api.backups.plan.$get());
  return { fields: textsOf(plan ?? { keep: usualKeep }), revision };
}

export function editPlan() {
  const schema = typedTwice
    .transform((texts): unknown => ({ ...settingsOfTexts(planFields, texts), passphrase: texts.passphrase }))
    .pipe(planSchema);
  return editSettings(loadPlan, {
    name: 'DAILY',
    title: 'Daily backups',
    note: 'One is made on each day that Claimdesk is open. Only its own older daily backups are ever deleted.',
    fields: [...planFields, ...passphraseFields],
    schema,
    async send(texts, revision) {
      const { notice, findings } = await change(api.backups.plan.$put({ json: schema.parse(texts) }, over(revision)));
      return { notice: findings[0] ?? notice };
    },
  });
}

const placeField = setting(
  'path',
  'Folder or file',
  60,
  'Its full path on the computer that holds the data. In a folder, the backup is named by date and time.',
  required,
);

export async function backUpNow() {
  const { plan } = await read(api.backups.plan.$get());
  const schema = typedTwice.transform((texts): unknown => texts).pipe(backupFileSchema);
  ask({
    name: 'NOW',
    title: 'Back up now',
    note: 'Work can go on meanwhile. A backup made here is kept until you delete it.',
    fields: [placeField, ...passphraseFields],
    initial: { path: plan?.folder ?? '' },
    schema,
    saveLabel: 'Back up',
    async send(texts) {
      const json = schema.parse(texts);
      const { notice, findings } = await withProgress('Backing up', () => change(api.backups.$post({ json })));
      return { notice: findings[0] ?? notice };
    },
  });
}
