import { use } from 'react';
import { officeDefaultFields } from '../../../shared/claims/fields.ts';
import { keyHomeWords } from '../../../shared/vault/words.ts';
import type { Command } from '../../frame/commands.ts';
import { DetailPanel } from '../../frame/detail/detail-panel.tsx';
import { Columns, Facts, Section } from '../../frame/detail/sections.tsx';
import { confirm } from '../../frame/dialogs/confirm.tsx';
import { WorkstationContext, type MenuOption } from '../../frame/menu.ts';
import { switchPalette, usePalette } from '../../frame/palette.ts';
import { offered } from '../../frame/rights.ts';
import { perform } from '../../frame/status.ts';
import { api, read, useWorkspace } from '../../state/api.ts';
import { displayPhone, fieldFacts } from '../common/field-facts.ts';
import { openOffice, openPractice } from '../home/start.tsx';
import './settings.css';

async function practiseAfresh() {
  const agreed = await confirm({
    title: 'Start practice afresh?',
    body: 'Everything that you did in practice is removed, and the sample claims come back. Your office’s own data is not touched.',
    action: 'Start afresh',
    grave: true,
  });
  return agreed ? openPractice({ afresh: true }) : undefined;
}

const commandOf = (label: string) => label.replace(/.* /, '').toUpperCase();

const purposes: Record<string, string> = {
  '0.1': 'Name, contact and phone',
  '0.2': 'What each new claim starts with',
  '0.3': 'Diagnosis and procedure codes',
  '0.4': 'Column headings and templates',
  '0.5': 'Schedules, folders and notices',
  '0.6': 'Who signs in, and with what rights',
  '0.7': 'Daily backups, and restoring one',
  '0.8': 'Passphrase and recovery key',
  '0.9': 'Who viewed, changed or sent what',
};

const Options = ({ options }: { options: readonly MenuOption[] }) => (
  <ul className="settings-options">
    {offered(options).map(({ code, label, open }) => (
      <li key={code}>
        <button type="button" onClick={() => perform(open)}>
          <kbd aria-hidden>{code}</kbd> <span>{label}</span> <small>{purposes[code]}</small>
        </button>
      </li>
    ))}
  </ul>
);

export function Settings() {
  const { menu } = use(WorkstationContext);
  const isPractice = useWorkspace(({ workspace }) => workspace === 'practice');
  const { palette } = usePalette();
  const options = menu.filter(({ code }) => code in purposes);
  const commands: Command[] = [
    ...options.map(({ label, needs, open }): Command => ({
      name: commandOf(label),
      label,
      needs,
      look: 'typed',
      run: () => open(),
    })),
    { name: 'PALETTE', label: palette === 'dark' ? 'Light palette' : 'Dark palette', run: switchPalette },
    ...(isPractice
      ? [
          { name: 'SWITCH', label: 'Switch to my office', run: openOffice },
          { name: 'AFRESH', label: 'Start practice afresh', needs: 'work' as const, run: practiseAfresh },
        ]
      : [{ name: 'SWITCH', label: 'Switch to practice', run: () => openPractice() }]),
  ];
  return (
    <DetailPanel
      name="SETTINGS"
      help="Your office’s details, what new claims start with, and how this workstation looks. Practice has its own data, which never mixes with your office’s."
      load={() => Promise.all([read(api.office.$get()), read(api.session.$get()), read(api.vault.$get())])}
      view={([{ office, claimDefaults }, session, protection]) => ({
        title: 'Settings',
        commands,
        body: (
          <Columns>
            <Section title="Set up">
              <Options options={options} />
            </Section>
            <div className="stack">
              <Section title="Office">
                <Facts
                  facts={[
                    ['Name', office?.name ?? 'Not set up yet'],
                    ['Contact', office?.contact],
                    ['Phone', displayPhone(office?.phone)],
                  ]}
                />
              </Section>
              <Section title="This workstation">
                <Facts
                  facts={[
                    ['Working in', isPractice ? 'Practice, with invented data' : 'Your office'],
                    ['Data folder', session.dataFolder],
                    ['Encryption key', keyHomeWords(protection)],
                    ['Version', session.version],
                  ]}
                />
              </Section>
            </div>
            <Section title="Claim defaults">
              <Facts facts={fieldFacts(officeDefaultFields, claimDefaults)} />
            </Section>
          </Columns>
        ),
      })}
    />
  );
}
