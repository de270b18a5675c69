import { inquiryFields } from '../../../shared/inquiries/fields.ts';
import { displayAmount } from '../../../shared/values/money.ts';
import type { Column } from '../../frame/columns.tsx';
import { Facts, Section, Table } from '../../frame/detail/sections.tsx';
import { may } from '../../frame/rights.ts';
import { type Action, perform } from '../../frame/status.ts';
import type { Inquiry } from './inquiry.ts';

type Coverage = Inquiry['coverages'][number];
type Refusal = Coverage['refusals'][number];

const benefitColumns: Column<Coverage['benefits'][number]>[] = [
  { heading: 'Benefit', width: 18, value: ({ kind }) => kind },
  {
    heading: 'Amount',
    kind: 'amount',
    value: ({ amount, percent }) =>
      [amount !== undefined && displayAmount(amount), percent !== undefined && `${percent}%`].filter(Boolean).join(' '),
  },
  { heading: 'For', value: ({ services }) => services.join(', ') },
  {
    heading: 'Terms',
    value: ({ level, period, network, notes }) =>
      [[level, period, network].filter(Boolean).join(', '), ...notes].filter(Boolean).join('\n'),
  },
];

function adviceOn({ text, field }: Refusal): string {
  const label = inquiryFields.find(({ id }) => id === field)?.label;
  return label ? `${text}. Check: ${label}.` : `${text}.`;
}

interface Props extends Coverage {
  onCorrect: Action<[Refusal]>;
}

/** What a 271 says about one patient. */
export const Answer = ({ payer, plan, summary, refusals, benefits, onCorrect }: Props) => (
  <>
    {refusals.length > 0 && (
      <Section title="Why the payer could not answer">
        <ul className="notices">
          {refusals.map((refusal) => (
            <li key={refusal.text}>
              <button
                type="button"
                className="notice warning"
                disabled={!may('work')}
                onClick={() => perform(() => onCorrect(refusal))}
              >
                <span className="place">{refusal.code}</span>
                {adviceOn(refusal)}
              </button>
            </li>
          ))}
        </ul>
      </Section>
    )}
    <Section title="The answer">
      <Facts facts={[['From', payer], ['Plan', plan], ...summary.map(({ label, text }) => [label, text] as const)]} />
    </Section>
    {benefits.length > 0 && (
      <Section title="Benefits">
        <Table label="Benefits" columns={benefitColumns} rows={benefits} />
      </Section>
    )}
  </>
);
