import type { ReactNode } from 'react';
import type { Message } from '../../../shared/messages/catalogue.ts';
import type { Finding } from '../../../shared/messages/finding.ts';
import type { Column } from '../../frame/columns.tsx';
import { withPrimary, type Command } from '../../frame/commands.ts';
import { DetailPanel } from '../../frame/detail/detail-panel.tsx';
import { Section, Table } from '../../frame/detail/sections.tsx';
import { openPanel, useLayer } from '../../frame/stack.ts';
import { api, read } from '../../state/api.ts';
import { previewCommand } from '../batches/commands.tsx';
import { editClaim, fixFinding } from '../claims/claim-form.tsx';
import { ClaimList } from '../claims/claim-list.tsx';
import { Findings, isAboutClaim } from '../common/findings.tsx';
import { InquiryList } from '../coverage/inquiry-list.tsx';
import { PaymentList } from '../payments/payment-list.tsx';
import { UnmatchedList } from '../payments/unmatched-list.tsx';
import { fileChips, type InboxFile } from './chips.ts';

export interface FileResult {
  name: string;
  outcome: InboxFile['outcome'];
  notice: Message;
  findings: Finding[];
}

interface Results {
  files?: readonly FileResult[];
  findings: readonly Finding[];
  /** The command that follows. Otherwise it is the first that there is work for. */
  next?: string;
  more?: readonly Command[];
}

const columns: Column<FileResult>[] = [
  { heading: 'File', width: 36, value: ({ name }) => name },
  { heading: 'Result', width: 11, value: ({ outcome }) => fileChips[outcome] },
  { heading: 'What came of it', value: ({ notice }) => notice.short },
];

const openClaim = (finding: Finding) => (finding.claim ? editClaim(finding.claim, finding) : fixFinding(finding));

function ResultsPanel({ title, files = [], findings, next, more = [] }: Results & { title: string }) {
  const { replace } = useLayer();
  const onward = (name: string, label: string, panel: ReactNode): Command => ({
    name,
    label,
    run: () => replace(panel),
  });
  return (
    <DetailPanel
      name="RESULTS"
      help="What came of the last step. Choose an error in a claim to go to the field that fixes it. Every file that was taken in stays in the Inbox, with these same messages."
      load={() => read(api.overview.$get())}
      view={({ claims, payments, unmatched, inquiriesReady }) => {
        const commands = [
          claims.invalid.count > 0 && onward('FIX', 'Claims to fix', <ClaimList view="invalid" />),
          claims.ready.count + inquiriesReady > 0 && previewCommand,
          onward('CLAIMS', 'All claims', <ClaimList />),
          claims.rejected.count > 0 && onward('REJECTED', 'Rejected', <ClaimList view="rejected" />),
          claims.denied.count > 0 && onward('DENIED', 'Denied', <ClaimList view="denied" />),
          payments.count > 0 && onward('PAYMENTS', 'Payments', <PaymentList />),
          unmatched.count > 0 && onward('UNMATCHED', 'Unmatched', <UnmatchedList />),
          onward('COVERAGE', 'Coverage', <InquiryList />),
          ...more,
        ].filter((command) => command !== false);
        return {
          title,
          commands: withPrimary(commands, next ?? commands[0]?.name),
          body: (
            <>
              {files.length > 0 && (
                <Section title="Files">
                  <Table label="Files" columns={columns} rows={files} />
                </Section>
              )}
              <Findings findings={findings} onOpen={openClaim} opens={isAboutClaim} />
            </>
          ),
        };
      }}
    />
  );
}

export const showResults = (title: string, results: Results) => openPanel(<ResultsPanel title={title} {...results} />);
