import { z } from 'zod';
import { setting } from '../../../shared/partners/channels/kind.ts';
import type { Command } from '../../frame/commands.ts';
import { DetailPanel } from '../../frame/detail/detail-panel.tsx';
import { Facts, Messages, Notice, Section } from '../../frame/detail/sections.tsx';
import { openPanel } from '../../frame/stack.ts';
import { api, read, type Result } from '../../state/api.ts';
import { ask } from '../worklists/short-form.tsx';

const check = (head?: string) => read(api.audit.verify.$get({ query: { head } }));

const help =
  'A head is the number and hash of the last entry. Keep it outside Claimdesk: entries that are later cut off the end, or written anew, show only against it.';

const compare: Command = {
  name: 'COMPARE',
  label: 'Compare with a noted head',
  run: () =>
    ask({
      name: 'HEAD',
      title: 'Compare with a noted head',
      note: help,
      fields: [
        setting('head', 'Head', 80, 'As an earlier check showed it. The first 16 characters of the hash will do.'),
      ],
      schema: z.object({ head: z.string().trim().min(1, 'is missing') }),
      saveLabel: 'Compare',
      send: ({ head }) => check(head),
    }),
};

/** It is given its result, since the whole log is too much to read again at every refresh. */
const Verification = ({ result }: { result: Result<typeof api.audit.verify.$get> }) => (
  <DetailPanel
    name="VERIFY"
    help={help}
    load={() => Promise.resolve(result)}
    view={({ intact, entries, head, findings }) => ({
      title: 'Check of the audit log',
      chip: intact ? { text: 'Intact', tone: 'good' } : { text: 'Broken', tone: 'bad' },
      commands: [compare],
      body: (
        <Section title="Result">
          {intact ? (
            <Notice tone="good">Each entry fits the one before it, so the log is unbroken.</Notice>
          ) : (
            <Messages messages={findings} />
          )}
          <Facts
            facts={[
              ['Entries', entries],
              ['Head', head],
            ]}
          />
          <p>{help}</p>
        </Section>
      ),
    })}
  />
);

export const verifyCommand: Command = {
  name: 'VERIFY',
  label: 'Verify',
  run: async () => openPanel(<Verification result={await check()} />),
};
