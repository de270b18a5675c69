import type { Correction } from '../../../shared/inquiries/details.ts';
import { inquiryFields } from '../../../shared/inquiries/fields.ts';
import type { Column } from '../../frame/columns.tsx';
import { withPrimary, type Command } from '../../frame/commands.ts';
import { DetailPanel } from '../../frame/detail/detail-panel.tsx';
import { recordCommands } from '../../frame/detail/record-commands.ts';
import { Facts, Notice, Section, Table } from '../../frame/detail/sections.tsx';
import { rawCommand } from '../../frame/detail/text-panel.tsx';
import { may } from '../../frame/rights.ts';
import { openPanel, useLayer } from '../../frame/stack.ts';
import { api, byId, change, read } from '../../state/api.ts';
import { collectCommand, previewCommand } from '../batches/commands.tsx';
import { fieldFacts } from '../common/field-facts.ts';
import { Findings, Reasons } from '../common/findings.tsx';
import { openFileText } from '../inbox/file-detail.tsx';
import { Answer } from './answer.tsx';
import { askNowCommand } from './exchange.ts';
import { editInquiry } from './inquiry-form.tsx';
import { inquiryStates, type Inquiry } from './inquiry.ts';
import { inquiryLineCommands } from './line-commands.ts';

const correctionColumns: Column<Correction>[] = [
  { heading: 'Detail', width: 24, value: ({ label }) => label },
  { heading: 'You have', value: ({ ours }) => ours },
  { heading: 'The payer has', value: ({ theirs }) => theirs },
];

const acceptCommand = (id: number): Command => ({
  name: 'ACCEPT',
  label: 'Accept the payer’s details',
  needs: 'work',
  run: async () => (await change(api.inquiries[':id'].accept.$post(byId(id)))).notice,
});

const mending: Partial<Record<Inquiry['status'], string>> = { invalid: 'UPDATE', rejected: 'AGAIN', refused: 'AGAIN' };

function commandsOf(inquiry: Inquiry & { corrections: Correction[] }, close: () => void): Command[] {
  const { id, partner, status, answerFile, corrections } = inquiry;
  const onward: Partial<Record<Inquiry['status'], Command>> = {
    ready: askNowCommand(partner),
    batched: askNowCommand(partner),
    sent: collectCommand,
  };
  const next = corrections.length > 0 ? acceptCommand(id) : onward[status];
  return [
    ...(next ? [{ ...next, look: 'primary' as const }] : []),
    ...(status === 'ready' ? [previewCommand] : []),
    ...withPrimary(recordCommands(inquiryLineCommands, inquiry, close), next ? undefined : mending[status]),
    ...(answerFile === null ? [] : [rawCommand(() => openFileText(answerFile))]),
  ];
}

export function InquiryDetail({ id }: { id: number }) {
  const { close } = useLayer();
  return (
    <DetailPanel
      name="COVERAGE"
      help="One question about a patient’s coverage, and the payer’s answer in words. An answer is not a promise to pay."
      load={() => read(api.inquiries[':id'].$get(byId(id)))}
      view={(inquiry) => ({
        title: `Coverage of ${inquiry.patient || 'a patient who is not named'}`,
        chip: inquiryStates[inquiry.status],
        commands: commandsOf(inquiry, close),
        body: (
          <>
            <Notice tone={inquiryStates[inquiry.status].tone}>{inquiryStates[inquiry.status].next}</Notice>
            <Findings
              findings={inquiry.findings}
              onOpen={inquiry.isEditable && may('work') ? (finding) => editInquiry(inquiry, finding) : undefined}
            />
            {inquiry.coverages.length === 0 && <Reasons title="Reasons" reasons={inquiry.reasons} tone="bad" />}
            {inquiry.corrections.length > 0 && (
              <Section title="The payer’s details differ from yours">
                <Table label="Differing details" columns={correctionColumns} rows={inquiry.corrections} />
              </Section>
            )}
            {inquiry.coverages.map((coverage, index) => (
              <Answer key={index} {...coverage} onCorrect={(refusal) => editInquiry(inquiry, refusal)} />
            ))}
            <Section title={inquiry.batch === null && inquiry.answerFile ? 'Not asked from here' : 'The question'}>
              <Facts facts={fieldFacts(inquiryFields, inquiry.fields)} />
            </Section>
          </>
        ),
      })}
    />
  );
}

export const openInquiry = (id: number) => openPanel(<InquiryDetail id={id} />);
