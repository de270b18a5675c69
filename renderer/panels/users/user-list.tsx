import { roleWords } from '../../../shared/users/roles.ts';
import type { ListQuery } from '../../../shared/values/list.ts';
import type { Column } from '../../frame/columns.tsx';
import type { LineCommand } from '../../frame/list/line-commands.ts';
import { ListPanel } from '../../frame/list/list-panel.tsx';
import { localPage } from '../../frame/list/local-list.ts';
import { api, change, read, type RowOf } from '../../state/api.ts';
import { column } from '../common/columns.ts';
import { addUser, changeIdleTime, changeRights, setPassword } from './forms.tsx';

type UserRow = RowOf<typeof api.users.$get>;

const columns: Column<UserRow>[] = [
  column('name', 'Name'),
  { heading: 'Role', sort: 'role', width: 14, value: ({ role }) => roleWords[role] },
  { heading: 'Sends to production', sort: 'production', width: 20, value: (user) => (user.production ? 'Yes' : 'No') },
  column('addedAt', 'Added', { kind: 'moment' }),
];

const lineCommands: LineCommand<UserRow>[] = [
  { letter: 'U', label: 'Update the rights', run: changeRights },
  { letter: 'P', label: 'Set a new password', run: setPassword },
  {
    letter: 'D',
    label: 'Remove',
    removes: true,
    confirm: (users) => ({
      title: `Remove ${users.map(({ name }) => name).join(', ')}?`,
      body: 'They are signed out at once, and their drafts are discarded. What they did keeps their name.',
      action: 'Remove',
      grave: true,
    }),
    run: async ({ name }) => (await change(api.users[':name'].$delete({ param: { name } }))).notice,
  },
];

const load = async (query: ListQuery) => localPage((await read(api.users.$get())).rows, columns, query);

export const UserList = () => (
  <ListPanel<UserRow>
    name="USERS"
    title="Users"
    help="Who may sign in, and what each may do. A change applies at once. There is always at least one administrator."
    commands={[
      { name: 'ADD', label: 'Add a user', look: 'primary', run: addUser },
      { name: 'IDLE', label: 'Idle lock', run: changeIdleTime },
    ]}
    load={load}
    columns={columns}
    keyOf={({ name }) => name}
    nameOf={({ name }) => name}
    lineCommands={lineCommands}
    empty={() => 'No users, so nobody signs in. If others share this computer or this office, add yourself first.'}
  />
);
