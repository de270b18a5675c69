import { withPrimary, type Command } from '../../frame/commands.ts';
import { DetailPanel } from '../../frame/detail/detail-panel.tsx';
import { Notice, Section } from '../../frame/detail/sections.tsx';
import { api, read } from '../../state/api.ts';
import { collectCommand, previewCommand, sendCommand } from '../batches/commands.tsx';
import { keyCommand } from '../claims/claim-form.tsx';
import { importCommand } from '../inbox/import.tsx';
import './home.css';
import { nextStep, type Overview } from './next-step.ts';
import { Options } from './options.tsx';
import { setUpOffice } from './start.tsx';
import { WorkList } from './work-list.tsx';
import { workOf } from './work.tsx';

function commandsOf(overview: Overview): Command[] {
  if (overview.partners === 0)
    return [{ name: 'SETUP', label: 'Set up my office', needs: 'administer', look: 'primary', run: setUpOffice }];
  return withPrimary([importCommand, keyCommand, previewCommand, sendCommand, collectCommand], nextStep(overview));
}

export const Home = () => (
  <DetailPanel
    name="HOME"
    help="What needs fixing, sending or chasing, with counts and dollars; each line opens its list. The buttons follow a day’s work from left to right, and the next step is highlighted. Type an option’s number to open it."
    load={() => read(api.overview.$get())}
    view={(overview) => ({
      title: 'The day’s work',
      commands: commandsOf(overview),
      body: (
        <div className="home">
          <Section title="To do today, from the top">
            {overview.partners === 0 ? (
              <Notice tone="warning">
                There is no trading partner yet, so nothing can be imported or sent. Set up your office first.
              </Notice>
            ) : (
              <WorkList work={workOf(overview)} />
            )}
          </Section>
          <Section title="Primary options">
            <Options />
          </Section>
        </div>
      ),
    })}
  />
);
