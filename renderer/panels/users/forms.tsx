import type { z } from 'zod';
import { found } from '../../../shared/messages/found.ts';
import type { Message } from '../../../shared/messages/catalogue.ts';
import { userMessages } from '../../../shared/messages/users.ts';
import {
  choice,
  flag,
  number,
  required,
  secret,
  setting,
  type SettingField,
} from '../../../shared/partners/channels/kind.ts';
import { roleWords, type User } from '../../../shared/users/roles.ts';
import { idleSchema, leastPasswordLength, newUserSchema, userChangeSchema } from '../../../shared/users/settings.ts';
import { settingsOfTexts } from '../../../shared/partners/channels/typed.ts';
import { FormPanel } from '../../frame/form/form-panel.tsx';
import type { FormValues, Texts } from '../../frame/form/form.ts';
import { schemaFindings, textsOf } from '../../frame/form/schema.ts';
import { loadVersion, type Reloadable } from '../../frame/form/use-version.ts';
import { openPanel, useLayer } from '../../frame/stack.ts';
import { api, change, read } from '../../state/api.ts';
import { over } from '../../state/revision.ts';
import { useUser } from '../../state/user.ts';

interface Props<Schema extends z.ZodType> {
  title: string;
  note?: string;
  fields: SettingField[];
  schema: Schema;
  initial?: Texts;
  /** In place of `initial`, for what another administrator may save meanwhile. */
  version?: Reloadable;
  send: (settings: z.output<Schema>, typed: Texts, revision?: string) => Promise<{ notice: Message }>;
}

function UserForm<Schema extends z.ZodType>({
  title,
  note,
  fields,
  schema,
  initial = {},
  version,
  send,
}: Props<Schema>) {
  const { close } = useLayer();
  const pages = [{ title, sections: [{ title: 'Details', note, fields }] }];
  // A password is taken exactly as typed, spaces and all.
  const settingsOf = ({ fields: typed }: FormValues) => ({
    ...settingsOfTexts(fields, typed),
    ...((typed.password ?? '') !== '' && { password: typed.password }),
  });

  function check(values: FormValues) {
    const { password = '', again = '' } = values.fields;
    const differing = password === again ? [] : [{ ...userMessages.passwordsDiffer(), field: 'again' }];
    return [...schemaFindings(schema, settingsOf(values), pages), ...differing];
  }

  async function save(values: FormValues, revision?: string) {
    const { notice } = await send(schema.parse(settingsOf(values)), values.fields, revision);
    close();
    return notice;
  }

  return (
    <FormPanel
      name="USER"
      title={title}
      help="Everyone signs in with a name and a password of their own, and what they do carries that name. The same roles apply in practice."
      pages={pages}
      initial={{ fields: initial, lines: [] }}
      {...version}
      check={check}
      save={save}
    />
  );
}

const nameField = setting('name', 'Name', 40, 'What they sign in with, and what a claim’s history shows.', required);

const rightsFields = [
  setting(
    'role',
    'Role',
    14,
    'A clerk works claims and payments. An administrator also changes profiles, rules, keys, automation and users. Read-only looks and runs reports.',
    { ...choice(roleWords), ...required },
  ),
  setting(
    'production',
    'Sends to production',
    3,
    'Whether they may make a file leave for a production partner. Batches that they build without this right are held for someone who has it.',
    flag,
  ),
];

const passwordFields = [
  setting(
    'password',
    'Password',
    30,
    `At least ${leastPasswordLength} characters. A few unrelated words make a good one.`,
    { ...secret, ...required },
  ),
  setting('again', 'Password again', 30, 'The same once more, since it is hidden.', { ...secret, ...required }),
];

const passwordOnly = newUserSchema.pick({ password: true });
const userRoute = api.users[':name'];

export function addUser() {
  const isFirst = useUser.getState().user === null;
  openPanel(
    <UserForm
      title={isFirst ? 'Add the first user' : 'Add a user'}
      note={isFirst ? 'This is you, as the administrator. From then on every window asks for a sign-in.' : undefined}
      fields={[nameField, ...rightsFields, ...passwordFields]}
      schema={newUserSchema}
      initial={textsOf({ role: isFirst ? 'administrator' : 'clerk', production: isFirst })}
      send={(json) => change(api.users.$post({ json }))}
    />,
  );
}

export async function changeRights({ name }: User) {
  const version = await loadVersion(async () => {
    const { rows } = await read(api.users.$get());
    const { role, production, revision } = found(
      rows.find((user) => user.name === name),
      'user',
    );
    return { fields: textsOf({ role, production }), revision };
  });
  openPanel(
    <UserForm
      title={`Rights of ${name}`}
      note="A change applies at once, also in the windows that they have open."
      fields={rightsFields}
      schema={userChangeSchema}
      version={version}
      send={(json, _, revision) => change(userRoute.$patch({ param: { name }, json }, over(revision)))}
    />,
  );
}

export const setPassword = ({ name }: User) =>
  openPanel(
    <UserForm
      title={`New password for ${name}`}
      note="Their windows lock until they sign in with it."
      fields={passwordFields}
      schema={passwordOnly}
      send={(json) => change(userRoute.$patch({ param: { name }, json }))}
    />,
  );

export const changeOwnPassword = () =>
  openPanel(
    <UserForm
      title="Change your password"
      note="Afterwards you sign in with the new one."
      fields={[
        setting('current', 'Present password', 30, 'The one that you signed in with.', { ...secret, ...required }),
        ...passwordFields.map((field) => ({ ...field, label: field.label.replace('Password', 'New password') })),
      ]}
      schema={passwordOnly}
      send={(json, { current = '' }) => change(api.users.me.password.$post({ json: { ...json, current } }))}
    />,
  );

export const changeIdleTime = () =>
  openPanel(
    <UserForm
      title="Idle lock"
      note="A window that is left alone asks for the password again, and keeps what was typed."
      fields={[
        setting('minutes', 'Minutes', 3, 'How long a window may go without a key or a click: 1 to 480.', {
          ...number,
          ...required,
        }),
      ]}
      schema={idleSchema}
      initial={textsOf({ minutes: useUser.getState().idleMinutes })}
      send={(json) => change(api.users.idle.$put({ json }))}
    />,
  );
