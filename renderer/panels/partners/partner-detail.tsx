import { overSsh } from '../../../shared/partners/channels/ssh.ts';
import { unconfirmedFindings } from '../../../shared/partners/confirmation.ts';
import { settingsOf } from '../../../shared/partners/presets/index.ts';
import { secretFields } from '../../../shared/partners/profile.ts';
import { takesMessages } from '../../../shared/terminal/message.ts';
import { withPrimary, type Command } from '../../frame/commands.ts';
import { DetailPanel } from '../../frame/detail/detail-panel.tsx';
import { recordCommands, withMore } from '../../frame/detail/record-commands.ts';
import { Columns, Facts, Notice, Section } from '../../frame/detail/sections.tsx';
import { fieldsIn, type Texts } from '../../frame/form/form.ts';
import { textsOf } from '../../frame/form/schema.ts';
import { openPanel, useLayer } from '../../frame/stack.ts';
import { api, change, read, type Result } from '../../state/api.ts';
import { modeChips } from '../common/chips.ts';
import { fieldFacts } from '../common/field-facts.ts';
import { importCommand } from '../inbox/import.tsx';
import { Checklist } from './checklist.tsx';
import { partnerPages } from './fields.ts';
import { Envelopes, FileSettings } from './file-settings.tsx';
import { partnerLineCommands } from './line-commands.tsx';
import { MessageForm } from './message-form.tsx';

const route = api.partners[':partnerId'];

type Detail = Result<typeof route.$get>;

function HostKeyNotice({ profile, offeredHostKey }: Detail) {
  const channel = overSsh(profile.channel);
  if (!channel) return null;
  if (!channel.hostKey) {
    return (
      <Notice tone="warning">
        The host key is not approved yet, so nothing can be sent. Test the connection to see its fingerprint.
      </Notice>
    );
  }
  if (!offeredHostKey) return <Notice tone="good">Host key approved: {channel.hostKey}</Notice>;
  return (
    <Notice tone="bad">
      The host key has changed, so nothing is sent or collected. Test the connection to compare the two keys.
    </Notice>
  );
}

function PresetNotices({ profile, storedSecrets }: Detail) {
  const lacksPassword = settingsOf(profile).hasEnvelopePassword && !storedSecrets.includes('envelopePassword');
  return (
    <>
      {unconfirmedFindings(profile).map(({ id, short }) => (
        <Notice key={id} tone="warning">
          {short} Check the ids and settings below with the partner, then confirm them.
        </Notice>
      ))}
      {lacksPassword && (
        <Notice tone="warning">This partner wants a password inside each file. Update the profile to enter it.</Notice>
      )}
    </>
  );
}

/** The title row has the name and the mode, and the overrides are shown together with the preset's values. */
const isShownElsewhere = (id: string) => id === 'name' || id === 'mode' || id.startsWith('overrides');

function Profile(detail: Detail) {
  const { channel } = detail.profile;
  const values: Texts = {
    ...textsOf(detail.profile),
    ...(channel.type === 'terminal' &&
      channel.script.includes('\n') && { 'channel.script': 'Its own; update to see it' }),
    ...Object.fromEntries(detail.storedSecrets.map((name) => [secretFields[name], 'Stored, sealed'])),
  };
  const pages = partnerPages(values, { isNew: false, hasSecrets: false }).flatMap(({ title, sections }) => {
    const fields = fieldsIn(sections).filter(({ id }) => values[id] && !isShownElsewhere(id));
    return fields.length > 0 ? { title, facts: fieldFacts(fields, values) } : [];
  });
  return (
    <>
      <HostKeyNotice {...detail} />
      <PresetNotices {...detail} />
      {detail.profile.mode === 'test' && (
        <Section title="Before production">
          <Checklist steps={detail.checklist} />
        </Section>
      )}
      <Columns>
        {pages.map(({ title, facts }) => (
          <Section key={title} title={title}>
            <Facts facts={facts} />
          </Section>
        ))}
      </Columns>
      <Envelopes profile={detail.profile} />
      <Columns>
        <FileSettings profile={detail.profile} />
      </Columns>
    </>
  );
}

const noSecrets = Object.fromEntries(Object.keys(secretFields).map((name) => [name, '']));

const forgetCommand = ({ profile }: Detail): Command => ({
  name: 'FORGET',
  label: 'Forget the stored passwords and passphrase',
  needs: 'administer',
  look: 'typed',
  run: async () => (await change(api.partners.$post({ json: { profile, secrets: noSecrets } }))).notice,
});

const confirmCommand = ({ profile }: Detail): Command => ({
  name: 'CONFIRM',
  label: 'Confirm the preset',
  needs: 'administer',
  run: async () => (await change(route.confirm.$post({ param: { partnerId: profile.id } }))).notice,
});

const messageCommand = ({ profile }: Detail): Command => ({
  name: 'MESSAGE',
  label: 'Mailbox message',
  needs: 'administer',
  run: () => openPanel(<MessageForm partnerId={profile.id} />),
});

export function PartnerDetail({ id }: { id: string }) {
  const { close } = useLayer();
  return (
    <DetailPanel
      name="PARTNER"
      help="One trading partner. Test the connection first: it checks as much as this kind of connection allows, and sends no claims. Then import or key claims."
      load={() => read(route.$get({ param: { partnerId: id } }))}
      view={(detail) => ({
        title: detail.profile.name,
        chip: modeChips[detail.profile.mode],
        commands: withMore([
          ...withPrimary(recordCommands(partnerLineCommands, detail.profile, close), 'TEST'),
          ...(unconfirmedFindings(detail.profile).length > 0 ? [confirmCommand(detail)] : []),
          ...(detail.storedSecrets.length > 0 ? [forgetCommand(detail)] : []),
          ...(takesMessages(detail.profile.channel) ? [messageCommand(detail)] : []),
          importCommand,
        ]),
        body: <Profile {...detail} />,
      })}
    />
  );
}
