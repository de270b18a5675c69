import { useState } from 'react';
import type { Finding } from '../../../shared/messages/finding.ts';
import { checkedInput } from '../../../shared/messages/input.ts';
import { partnerMessages } from '../../../shared/messages/partners.ts';
import { Problem } from '../../../shared/messages/problem.ts';
import { profileSchema } from '../../../shared/partners/profile.ts';
import { decodeSheet } from '../../../shared/sheets/decode.ts';
import { chooseFiles } from '../../frame/files.ts';
import { FormPanel } from '../../frame/form/form-panel.tsx';
import type { FormValues, Texts } from '../../frame/form/form.ts';
import { schemaFindings, textsOf } from '../../frame/form/schema.ts';
import { openPanel, useLayer } from '../../frame/stack.ts';
import { api, change, read, upload } from '../../state/api.ts';
import { confirmProduction } from './checklist.tsx';
import { partnerPages } from './fields.ts';
import { textsOfOverrides } from './overrides.ts';
import { PartnerDetail } from './partner-detail.tsx';
import { profileOfForm, secretsOfForm, type Unshown } from './profile-form.ts';

interface Props {
  fields: Texts;
  /** A profile file may update a partner or add one. */
  origin: 'new' | 'stored' | 'file';
  unshown?: Unshown;
  hasSecrets?: boolean;
  start?: Finding;
  revision?: string;
}

const startingFields = { preset: 'generic', mode: 'test', 'channel.type': 'sftp' };

async function loadPartner(partnerId: string) {
  const { profile, storedSecrets, revision } = await read(api.partners[':partnerId'].$get({ param: { partnerId } }));
  // The service keeps the pinned key for as long as the host stays the same.
  const { 'channel.hostKey': pinned, ...fields } = { ...textsOf(profile), ...textsOfOverrides(profile.overrides) };
  return {
    fields,
    unshown: profile,
    hasSecrets: storedSecrets.length > 0,
    revision: String(revision),
  };
}

function PartnerForm({ fields, origin, unshown: first = {}, hasSecrets = false, start, revision }: Props) {
  const { close, replace } = useLayer();
  const [{ unshown, mode }, setStored] = useState({ unshown: first, mode: fields.mode });
  const pages = (typed: Texts) => partnerPages(typed, { isNew: origin !== 'stored', hasSecrets });

  const titles = {
    new: 'Add a trading partner',
    stored: `Update partner ${fields.id ?? ''}`,
    file: 'Correct the imported profile',
  };

  async function reload() {
    const latest = await loadPartner(fields.id ?? '');
    setStored({ unshown: latest.unshown, mode: latest.fields.mode });
    return { initial: { fields: latest.fields, lines: [] }, revision: latest.revision };
  }

  async function save(values: FormValues, opened?: string) {
    const profile = checkedInput(profileSchema, profileOfForm(values.fields, unshown));
    const goesLive = profile.mode === 'production' && (origin !== 'stored' || mode !== 'production');
    if (goesLive && !(await confirmProduction(profile, origin === 'stored'))) {
      throw new Problem({ ...partnerMessages.notGoingLive(), field: 'mode' });
    }
    const json = {
      profile,
      secrets: secretsOfForm(values.fields),
      isNew: origin === 'new',
      revision: opened ? Number(opened) : undefined,
    };
    const { id, notice, findings } = await change(api.partners.$post({ json }));
    if (origin === 'stored') close();
    else replace(<PartnerDetail id={id} />);
    // A file that was put right here gets the same warnings as one that was imported at once.
    return origin === 'file' ? (findings[0] ?? notice) : notice;
  }

  return (
    <FormPanel
      name="PARTNER"
      title={titles[origin]}
      help="A trading partner is the clearinghouse or payer that you exchange files with. Its enrolment letter or companion guide gives the ids and the login. F8 turns to the connection, then to how its files are made."
      commands={
        origin === 'new' ? [{ name: 'IMPORT', label: 'Import a profile instead', run: () => chooseProfile(close) }] : []
      }
      pages={pages}
      initial={{ fields: { ...startingFields, ...fields }, lines: [] }}
      revision={revision}
      reload={reload}
      stored={origin !== 'new'}
      start={start}
      check={(values) => schemaFindings(profileSchema, profileOfForm(values.fields, unshown), pages(values.fields))}
      save={save}
    />
  );
}

export async function newPartnerForm() {
  const { office } = await read(api.office.$get());
  const submitter = office && { name: office.name, contact: office.contact, phone: office.phone };
  return <PartnerForm origin="new" fields={textsOf({ submitter })} />;
}

export const addPartner = async () => openPanel(await newPartnerForm());

export const updatePartner = async (partnerId: string) =>
  openPanel(<PartnerForm origin="stored" {...await loadPartner(partnerId)} />);

/** A profile with a fault in one of its fields opens in the form, where the fault can be put right. */
export async function importProfile(file: File, beforeOpening?: () => void) {
  try {
    const { id, notice, findings } = await change(api.partners.import.$post({}, await upload(file)));
    beforeOpening?.();
    openPanel(<PartnerDetail id={id} />);
    return findings[0] ?? notice;
  } catch (error) {
    if (!(error instanceof Problem) || !error.finding.field) throw error;
    const profile = JSON.parse(decodeSheet(new Uint8Array(await file.arrayBuffer()))) as Unshown;
    const fields = { ...startingFields, ...textsOf(profile), ...textsOfOverrides(profile.overrides) };
    const pages = partnerPages(fields, { isNew: true, hasSecrets: false });
    if (
      !pages.some(({ sections }) =>
        sections.some((section) => section.fields.some(({ id }) => id === error.finding.field)),
      )
    )
      throw error;
    beforeOpening?.();
    openPanel(<PartnerForm origin="file" fields={fields} unshown={profile} start={error.finding} />);
    return error.finding;
  }
}

export async function chooseProfile(beforeOpening?: () => void) {
  const [file] = await chooseFiles({ multiple: false });
  return file && importProfile(file, beforeOpening);
}
