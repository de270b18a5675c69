import { envelopeFor, envelopeValuesOf, settingsOf } from '../../../shared/partners/presets/index.ts';
import type { Profile } from '../../../shared/partners/profile.ts';
import type { TransactionType } from '../../../shared/partners/settings.ts';
import { transactionWords } from '../../../shared/partners/takes.ts';
import type { Column } from '../../frame/columns.tsx';
import { Facts, Section, Table } from '../../frame/detail/sections.tsx';
import { fieldFacts } from '../common/field-facts.ts';
import { overrideFields, textsOfOverrides, timingOverrides } from './overrides.ts';

/** Kinds of file that go under the same ids share a row. */
function envelopesOf(profile: Profile) {
  const idsOf = (type: TransactionType) => ({
    ...envelopeFor(profile, type),
    payerIds: envelopeValuesOf(profile, type).payerIds ?? [],
  });
  const alike = Map.groupBy(settingsOf(profile).transactions, (type) => JSON.stringify(idsOf(type)));
  return [...alike.values()].flatMap((types) => types.slice(0, 1).map((type) => ({ types, ...idsOf(type) })));
}

const columns: Column<ReturnType<typeof envelopesOf>[number]>[] = [
  { heading: 'Takes', width: 44, value: ({ types }) => types.map((type) => transactionWords[type]).join(', ') },
  { heading: 'Receiver id', value: ({ receiver }) => receiver.id },
  { heading: 'Group receiver', value: ({ receiver }) => receiver.applicationId },
  { heading: 'Group sender', value: ({ sender }) => sender.applicationId },
  { heading: 'Payer ids', value: ({ payerIds }) => payerIds.join(', ') || 'As keyed' },
];

/** The preset's values with the profile's over them: what really goes. */
export const Envelopes = ({ profile }: { profile: Profile }) => (
  <Section title="Ids in its files">
    <Table label="Ids in its files" columns={columns} rows={envelopesOf(profile)} />
  </Section>
);

export function FileSettings({ profile }: { profile: Profile }) {
  const settings = settingsOf(profile);
  return (
    <>
      <Section title="How its files are made">
        <Facts
          facts={[
            ...fieldFacts(
              overrideFields(profile.preset),
              textsOfOverrides({ ...settings, transactions: undefined, zip: undefined }),
            ),
            ['Zipped', settings.zip ? 'Yes' : 'No'],
            ['Delimiters', Object.values(settings.delimiters).join(' ')],
            ['Cut-off', settings.cutOffs.map(({ from, zone }) => `${from} ${zone}`).join(', ')],
          ]}
        />
      </Section>
      <Section title="Hours until an answer is overdue">
        <Facts facts={fieldFacts(overrideFields(profile.preset, timingOverrides), textsOfOverrides(settings))} />
      </Section>
    </>
  );
}
