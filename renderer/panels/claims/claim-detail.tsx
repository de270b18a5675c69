import type { FieldValues } from '../../../shared/claims/claim.ts';
import { claimKinds } from '../../../shared/claims/kinds.ts';
import { shownLines } from '../../../shared/claims/shown-lines.ts';
import { centsOf } from '../../../shared/values/money.ts';
import type { Column } from '../../frame/columns.tsx';
import { withPrimary, type Command } from '../../frame/commands.ts';
import { DetailPanel } from '../../frame/detail/detail-panel.tsx';
import { recordCommands, withMore } from '../../frame/detail/record-commands.ts';
import { Columns, Facts, Section, Table } from '../../frame/detail/sections.tsx';
import { openText, rawCommand } from '../../frame/detail/text-panel.tsx';
import { may } from '../../frame/rights.ts';
import { openPanel, useLayer } from '../../frame/stack.ts';
import { api, byId, read, type Result } from '../../state/api.ts';
import { ClaimAttachments, openAttachments } from '../attachments/attachment-list.tsx';
import { seenCommand } from '../audit/audit-list.tsx';
import { StatusNotice } from '../claim-status/status-list.tsx';
import { UncheckedCodes } from '../code-lists/unchecked-codes.tsx';
import { claimChips, modeChips } from '../common/chips.ts';
import { reasonText } from '../common/columns.ts';
import { fieldFacts } from '../common/field-facts.ts';
import { Findings, Reasons } from '../common/findings.tsx';
import { openRemittedClaim } from '../payments/remitted-claim.tsx';
import { RemittedLines } from '../payments/remitted-lines.tsx';
import { LinkedClaims } from '../secondary/linked-claims.tsx';
import { editClaim } from './claim-form.tsx';
import { ClaimStanding } from './claim-standing.tsx';
import { claimLineCommands } from './line-commands.tsx';

const loadClaim = (id: number) => read(api.claims[':id'].$get(byId(id)));

type Detail = Result<(typeof api.claims)[':id']['$get']>;

const historyColumns: Column<Detail['history'][number]>[] = [
  { heading: 'When', kind: 'moment', value: ({ at }) => at },
  { heading: 'From', width: 22, value: ({ sender, actor }) => actor ?? sender },
  { heading: 'What happened', value: ({ text, reasons }) => [text, ...reasons.map(reasonText)].join('\n') },
  { heading: 'File', extra: true, value: ({ fileName }) => fileName },
];

const joined = (separator: string, ...texts: (string | undefined)[]) => texts.filter(Boolean).join(separator);

function ServiceLines({ type, form }: Detail) {
  const lines = form.lines.map(({ fields }) => fields);
  const { columns: fields, detailsOf } = shownLines(type, lines);
  const columns: Column<FieldValues>[] = [
    ...fields.map(({ id, label, type: holds }): Column<FieldValues> => ({
      heading: label,
      kind: holds === 'amount' ? 'amount' : holds === 'quantity' ? 'count' : undefined,
      // A faulty amount shows as it was typed.
      value: ({ [id]: text = '' }) => (holds === 'amount' && text ? (centsOf(text) ?? text) : text),
    })),
    ...(lines.some(detailsOf) ? [{ heading: 'Details', value: detailsOf }] : []),
  ];
  return <Table label="Service lines" columns={columns} rows={lines} />;
}

function ClaimBody({ claim }: { claim: Detail }) {
  const { status, form } = claim;
  const kind = claimKinds[claim.type];
  const canEdit = claim.isEditable && may('work');
  const sections = kind.pages
    .flatMap((page) => page.sections)
    .filter(({ fields }) => fields.some(({ id }) => form.fields[id]));
  return (
    <>
      <ClaimStanding claim={claim} />
      <StatusNotice claim={claim.id} />
      <Findings findings={claim.findings} onOpen={canEdit ? (finding) => editClaim(claim.id, finding) : undefined} />
      <Reasons
        title={status === 'held' ? 'Why it is on hold' : 'The payer’s reasons'}
        reasons={status === 'paid' || status === 'closed' ? [] : claim.reasons}
        tone={claimChips[status].tone === 'bad' ? 'bad' : 'neutral'}
        onOpen={canEdit ? (reason) => editClaim(claim.id, reason) : undefined}
      />
      <LinkedClaims id={claim.id} />
      {claim.remittances.map((remitted) => (
        <RemittedLines key={remitted.id} title={`On payment ${remitted.trace}`} claim={remitted} />
      ))}
      <ClaimAttachments claim={claim.id} />
      <Section title="History">
        <Table label="History" columns={historyColumns} rows={claim.history} />
      </Section>
      <Section title="Service lines, as billed">
        <ServiceLines {...claim} />
        <UncheckedCodes fields={form.fields} lines={form.lines} />
      </Section>
      <Columns>
        <Section title="Partner">
          <Facts
            facts={[
              ['Type', `${kind.title} (${claim.type})`],
              ['Goes through', claim.partner],
              ['Mode', modeChips[claim.mode]],
            ]}
          />
        </Section>
        {sections.map(({ title, fields }) => (
          <Section key={title} title={title}>
            <Facts facts={fieldFacts(fields, form.fields)} />
          </Section>
        ))}
      </Columns>
    </>
  );
}

const paymentCommands = ({ remittances }: Detail): Command[] =>
  remittances
    .slice(-1)
    .map(({ id }) => ({ name: 'PAYMENT', label: 'Latest payment', run: () => openRemittedClaim(id) }));

function ClaimDetail({ id }: { id: number }) {
  const { close } = useLayer();
  return (
    <DetailPanel
      name="CLAIM"
      help="One claim: where it stands, the money, the payer’s reasons in words, and everything that has happened to it. F8 scrolls down to its details."
      load={() => loadClaim(id)}
      view={(claim) => ({
        title: joined(' · ', `Claim ${claim.claimId}`, claim.patient),
        chip: claimChips[claim.status],
        commands: withMore([
          ...withPrimary(
            recordCommands(claimLineCommands, claim, close),
            claimChips[claim.status].tone === 'bad' ? 'UPDATE' : undefined,
          ),
          ...paymentCommands(claim),
          { name: 'ATTACHMENTS', label: 'List attachments', look: 'typed', run: () => openAttachments(claim) },
          seenCommand(claim),
          rawCommand(() => openClaimSegments(id)),
        ]),
        body: <ClaimBody claim={claim} />,
      })}
    />
  );
}

export const openClaim = (id: number) => openPanel(<ClaimDetail id={id} />);

export const openClaimSegments = (id: number) =>
  openText(async () => {
    const { claimId, segments } = await loadClaim(id);
    return { title: `Segments of claim ${claimId}`, lines: segments };
  });
