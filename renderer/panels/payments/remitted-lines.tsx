import { groupMeaning } from '../../../shared/remittance/groups.ts';
import { procedureText } from '../../../shared/remittance/line-notes.ts';
import { type Cents, sumOf } from '../../../shared/values/money.ts';
import type { Column } from '../../frame/columns.tsx';
import { Section, Table } from '../../frame/detail/sections.tsx';
import { reasonText } from '../common/columns.ts';
import type { Remitted } from './remitted-claim.tsx';

type Line = Remitted['lines'][number];

/** A line's own figures stand on the first of its rows; each further adjustment has a row beneath. */
interface Part {
  line?: Partial<Line>;
  amount?: Cents;
  why?: string;
}

function partsOf({ adjustments, remarks, gap }: Pick<Line, 'adjustments' | 'remarks' | 'gap'>): Part[] {
  return [
    ...adjustments.map((each) => ({ amount: each.amount, why: `${reasonText(each)}. ${groupMeaning(each)}` })),
    ...(gap === 0 ? [] : [{ amount: gap, why: 'Gap: the payer does not account for this amount' }]),
    ...remarks.map((remark) => ({ why: reasonText(remark) })),
  ];
}

const wordsOn = ({ notes, particulars, revenueCode, procedure }: Line): Part[] =>
  [
    ...notes,
    ...(revenueCode && revenueCode !== procedure ? [`Revenue code: ${revenueCode}`] : []),
    ...particulars.map(({ label, text }) => `${label}: ${text}`),
  ].map((why) => ({ why }));

const headed = (line: Partial<Line>, [first, ...others]: Part[]): Part[] => [{ ...first, line }, ...others];

const partColumns: Column<Part>[] = [
  { heading: 'Service', kind: 'day', value: ({ line }) => line?.serviceDate },
  { heading: 'Procedure', width: 11, value: ({ line }) => procedureText({ procedure: '', modifiers: [], ...line }) },
  { heading: 'Units', kind: 'count', extra: true, value: ({ line }) => line?.units },
  { heading: 'Charged', kind: 'amount', width: 7, value: ({ line }) => line?.charged },
  { heading: 'Allowed', kind: 'amount', width: 7, value: ({ line }) => line?.allowed },
  { heading: 'Paid', kind: 'amount', width: 7, value: ({ line }) => line?.paid },
  { heading: 'Not paid', kind: 'amount', width: 8, value: ({ amount }) => amount },
  { heading: 'Why', value: ({ why }) => why },
];

export function RemittedLines({ title, claim }: { title: string; claim: Remitted }) {
  // A line's gap is in its claim's too, and would show twice.
  const whole = partsOf({ ...claim, gap: claim.gap && claim.gap - sumOf(claim.lines, ({ gap }) => gap) });
  const rows = [
    ...claim.lines.flatMap((line) => headed(line, [...partsOf(line), ...wordsOn(line)])),
    ...(whole.length > 0 ? headed({ procedure: 'Whole claim' }, whole) : []),
  ];
  if (rows.length === 0) return null;
  return (
    <Section title={title}>
      <Table label={title} columns={partColumns} rows={rows} continues={({ line }) => !line} />
    </Section>
  );
}
