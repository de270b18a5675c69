import { use } from 'react';
import { officeDefaultFields } from '../../../shared/claims/fields.ts';
import { keyHomeWords } from '../../../shared/vault/words.ts';
import type { Command } from '../../frame/commands.ts';
import { DetailPanel } from '../../frame/detail/detail-panel.tsx';
import { Columns, Facts, Section } from '../../frame/detail/sections.tsx';
import { confirm } from '../../frame/dialogs/confirm.tsx';
import { WorkstationContext } from '../../frame/menu.ts';
import { switchPalette, usePalette } from '../../frame/palette.ts';
import { api, read, useWorkspace } from '../../state/api.ts';
import { fieldFacts } from '../common/field-facts.ts';
import { openOffice, openPractice } from '../home/start.tsx';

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

export function Settings() {
  const { menu } = use(WorkstationContext);
  const isPractice = useWorkspace(({ workspace }) => workspace === 'practice');
  const { palette } = usePalette();
  const commands: Command[] = [
    ...menu
      .filter(({ code }) => /^0\.[1-9]/.test(code))
      .map(({ label, needs, open }) => ({ name: commandOf(label), label, needs, run: () => open() })),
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
            <div className="stack">
              <Section title="Office">
                <Facts
                  facts={[
                    ['Name', office?.name ?? 'Not set up yet'],
                    ['Contact', office?.contact],
                    ['Phone', office?.phone],
                  ]}
                />
              </Section>
              <Section title="This workstation">
                <Facts
                  facts={[
                    ['Working in', isPractice ? 'Practice, with invented data' : 'Your office'],
                    ['Palette', palette === 'dark' ? 'Dark 3270' : 'Light'],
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
