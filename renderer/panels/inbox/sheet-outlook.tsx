import { claimKinds } from '../../../shared/claims/kinds.ts';
import { counted, listedName } from '../../../shared/values/words.ts';
import type { Column } from '../../frame/columns.tsx';
import { DetailPanel } from '../../frame/detail/detail-panel.tsx';
import { Notice, Section, Table } from '../../frame/detail/sections.tsx';
import { useLayer } from '../../frame/stack.ts';
import type { api, Result } from '../../state/api.ts';
import { typeInWords } from './sheet-choices.ts';

export type Preview = NonNullable<Result<typeof api.sheets.preview.$post>['sheet']>;

const claimColumns: Column<Preview['claims'][number]>[] = [
  { heading: 'Row', width: 4, value: ({ row }) => row },
  { heading: 'Claim', width: 10, value: ({ claimId }) => claimId },
  { heading: 'Type', width: 8, value: ({ type }) => claimKinds[type].form },
  { heading: 'Patient', width: 26, value: ({ patient }) => listedName(patient) },
  { heading: 'Service', kind: 'day', value: ({ serviceDate }) => serviceDate },
  { heading: 'Charged', kind: 'amount', value: ({ charged }) => charged },
  { heading: 'First error', value: ({ error }) => error ?? 'None' },
];

export function ClaimsPreview({ name, preview }: { name: string; preview: Preview }) {
  const { close } = useLayer();
  return (
    <DetailPanel
      name="SHEETCLM"
      help="The claims that the first rows would give. Nothing is stored yet, and the partner's own rules are checked on import."
      load={() => Promise.resolve(preview)}
      view={({ claims, lastRow }) => ({
        title: `Claims in ${name}`,
        commands: [{ name: 'COLUMNS', label: 'Back to the columns', look: 'primary', run: close }],
        body: (
          <Section title={`${counted(claims.length, 'claim')} down to row ${lastRow}`}>
            <Table label="Claims" columns={claimColumns} rows={claims} />
          </Section>
        ),
      })}
    />
  );
}

export function Outlook({ preview }: { preview: Preview }) {
  const { subject, claims, refusal, columns: all, type, worksheet, lastRow } = preview;
  const where = `row ${lastRow}${worksheet ? ` of “${worksheet}”` : ''}`;
  const unknown = all.filter(({ field }) => !field).length;
  const faulty = claims.filter(({ errors }) => errors > 0).length;
  const sentences = [
    unknown > 0 &&
      `${counted(unknown, 'heading')} not known: pick a field for each with Enter or F4, or its column is not read.`,
    refusal?.short ??
      (subject === 'claims'
        ? `Down to ${where}: ${counted(claims.length, 'claim')}, ${faulty} with errors.`
        : `Looked at down to ${where}. Import readies one inquiry for each coverage and date.`),
    subject === 'claims' && `Type: ${typeInWords(type)}.`,
  ];
  return <Notice tone={unknown > 0 || refusal ? 'warning' : 'info'}>{sentences.filter(Boolean).join(' ')}</Notice>;
}
