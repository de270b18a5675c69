import { counted } from '../../../shared/values/words.ts';
import type { Command } from '../../frame/commands.ts';
import { DetailPanel } from '../../frame/detail/detail-panel.tsx';
import { Facts, Section } from '../../frame/detail/sections.tsx';
import { rawCommand, TextView } from '../../frame/detail/text-panel.tsx';
import { may } from '../../frame/rights.ts';
import { openPanel } from '../../frame/stack.ts';
import { withProgress } from '../../frame/status.ts';
import { api, byId, change, read } from '../../state/api.ts';
import { fixFinding } from '../claims/claim-form.tsx';
import { ClaimsOf } from '../claims/claim-list.tsx';
import { Findings, isAboutClaim } from '../common/findings.tsx';
import { PremiumPayments } from '../premiums/payments.tsx';
import { viewStoredFile } from '../viewer/open.tsx';
import { fileChips, type InboxFile } from './chips.ts';
import { downloadFile } from './download.ts';

const loadFile = (id: number) => read(api.files[':id'].$get(byId(id)));

const noteOf = ({ isWhole }: { isWhole: boolean }) =>
  isWhole ? undefined : 'This is the start of a long file. View it to see the rest.';

/** X12 that was posted has been told in words, and its segments are one key away. */
const showsText = ({ outcome, lines: [first] }: Awaited<ReturnType<typeof loadFile>>) =>
  first !== undefined && !(outcome === 'posted' && /^(ISA|GS|ST)\W/.test(first));

const downloadCommand = ({ id, name }: InboxFile): Command => ({
  name: 'DOWNLOAD',
  label: 'Download',
  run: () => downloadFile(id, name),
});

export const openClaimsOfFile = ({ id, name }: InboxFile) =>
  openPanel(<ClaimsOf title={`Claims in ${name}`} file={id} />);

export const repost = async ({ id }: InboxFile) =>
  (await withProgress('Posting', () => change(api.files[':id'].repost.$post(byId(id))))).notice;

export const openFileText = (id: number) => viewStoredFile(id, { raw: true });

export const openFile = (id: number) =>
  openPanel(
    <DetailPanel
      name="FILE"
      help="One file as it came in, and what came of it. It was stored unchanged before anything read it, so a file that could not be posted is still here to read or download."
      load={() => loadFile(id)}
      view={(file) => ({
        title: file.name,
        chip: fileChips[file.outcome],
        commands: [
          ...(file.outcome === 'posted' && file.premiums.length === 0
            ? [{ name: 'LIST', label: 'List its claims', run: () => openClaimsOfFile(file) }]
            : []),
          { name: 'VIEW', label: 'View the whole file', run: () => viewStoredFile(id) },
          { name: 'REPOST', label: 'Post again', needs: 'work', run: () => repost(file) },
          downloadCommand(file),
          rawCommand(() => openFileText(id)),
        ],
        body: (
          <>
            <Facts
              facts={[
                ['Result', file.summary],
                [file.origin === 'collected' ? 'Collected' : 'Imported', file.storedAt, 'moment'],
                ['Partner', file.partner],
                ['Size', counted(file.size, 'byte')],
              ]}
            />
            <Findings findings={file.findings} onOpen={may('work') ? fixFinding : undefined} opens={isAboutClaim} />
            <PremiumPayments payments={file.premiums} />
            {showsText(file) && (
              <Section title="Text">
                <TextView lines={file.lines} note={noteOf(file)} />
              </Section>
            )}
          </>
        ),
      })}
    />,
  );
