import { isError } from '../../../shared/messages/finding.ts';
import { userMessages } from '../../../shared/messages/users.ts';
import { Facts, Notice } from '../../frame/detail/sections.tsx';
import { confirm, type Confirmation } from '../../frame/dialogs/confirm.tsx';
import { may } from '../../frame/rights.ts';
import { withProgress, type Outcome } from '../../frame/status.ts';
import { api, change } from '../../state/api.ts';

const newKey = (name: string, offered: string): Confirmation => ({
  title: `Approve the host key of ${name}?`,
  action: 'Approve the key',
  grave: true,
  body: (
    <>
      <p>The server identifies itself with this key. Nothing has been sent to it yet, not even the password.</p>
      <Facts facts={[['Fingerprint', offered]]} />
      <p>Approve it only if it is the same as the fingerprint that the partner gave you.</p>
    </>
  ),
});

const changedKey = (name: string, offered: string, pinned: string): Confirmation => ({
  title: `Stop: the host key of ${name} has changed`,
  action: 'The partner confirmed the new key',
  cancel: 'Keep it stopped',
  grave: true,
  body: (
    <>
      <Notice tone="bad">
        Either the partner replaced its key, or another machine is posing as the partner. Nothing is sent or collected
        until this is settled.
      </Notice>
      <Facts
        facts={[
          ['Approved before', pinned],
          ['Offered now', offered],
        ]}
      />
      <p>Call the partner on a number that you already have, and ask them to read you their fingerprint.</p>
    </>
  ),
});

export async function testConnection(partner: { id: string; name: string }): Promise<Outcome> {
  const route = api.partners[':partnerId'];
  const param = { partnerId: partner.id };
  const { hostKey, notice, findings } = await withProgress('Testing the connection', () =>
    change(route.test.$post({ param })),
  );
  if (!hostKey) return isError(notice) ? notice : (findings[0] ?? notice);
  if (!may('administer')) return userMessages.hostKeyForAdministrator({ name: partner.name });
  const { offered, pinned } = hostKey;
  if (!(await confirm(pinned ? changedKey(partner.name, offered, pinned) : newKey(partner.name, offered))))
    return notice;
  await change(route['host-key'].$post({ param, json: { fingerprint: offered } }));
  return testConnection(partner);
}
