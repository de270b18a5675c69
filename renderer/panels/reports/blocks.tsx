import {
  barShares,
  type Block,
  type Cell,
  cellText,
  type Chart,
  type Fact,
  halves,
  isNumeric,
  type PageTable,
} from '../../../shared/reports/document.ts';
import { Facts, Section } from '../../frame/detail/sections.tsx';
import { WrappingText } from '../../frame/detail/wrapping-text.tsx';

/** In pixels, and in hundredths of the chart's width. */
const [barHeight, barStep] = [18, 26];
const [barStart, longestBar] = [16, 68];

function BarChart({ chart }: { chart: Chart }) {
  const shares = barShares(chart);
  const inWords = chart.bars.map(({ label, amount }) => `${label}: ${cellText(amount, 'amount')}`).join('; ');
  return (
    <svg
      className="report-chart"
      height={chart.bars.length * barStep}
      role="img"
      aria-label={`${chart.title}. ${inWords}`}
    >
      {chart.bars.map(({ label, amount }, index) => {
        const length = Math.max((shares[index] ?? 0) * longestBar, 0.1);
        return (
          <g key={index} transform={`translate(0 ${(index + 0.5) * barStep})`}>
            <text>{label}</text>
            <rect x={`${barStart}%`} y={-barHeight / 2} width={`${length}%`} height={barHeight} />
            <text x={`${barStart + length + 1}%`}>{cellText(amount, 'amount')}</text>
          </g>
        );
      })}
    </svg>
  );
}

function ReportTable({ table: { title, columns, rows, totals } }: { table: PageTable }) {
  const rowOf = (row: Cell[], key?: number) => (
    <tr key={key}>
      {columns.map(({ heading, kind }, index) => (
        <td key={heading} className={isNumeric(kind) ? 'number' : undefined}>
          <WrappingText text={cellText(row[index], kind)} />
        </td>
      ))}
    </tr>
  );
  if (rows.length === 0) return <p>None.</p>;
  return (
    <table className="table report-table" aria-label={title}>
      <thead>
        <tr>
          {columns.map(({ heading, kind }) => (
            <th key={heading} scope="col" className={isNumeric(kind) ? 'number' : undefined}>
              {heading}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>{rows.map(rowOf)}</tbody>
      {totals && rows.length > 1 && <tfoot>{rowOf(totals)}</tfoot>}
    </table>
  );
}

const ReportFacts = ({ facts }: { facts: Fact[] }) => (
  <div className="report-facts">
    {halves(facts).map((half, index) => (
      <Facts key={index} facts={half.map(([label, value, kind]) => [label, cellText(value, kind)])} />
    ))}
  </div>
);

export function BlockView({ block }: { block: Block<PageTable> }) {
  if (block.type === 'text') return <p className="report-text">{block.text}</p>;
  if (block.type === 'chart' && block.bars.length === 0) return null;
  const content =
    block.type === 'facts' ? (
      <ReportFacts facts={block.facts} />
    ) : block.type === 'chart' ? (
      <BarChart chart={block} />
    ) : (
      <ReportTable table={block} />
    );
  const title = block.type === 'table' && block.isUntitled ? undefined : block.title;
  return title ? <Section title={title}>{content}</Section> : <div>{content}</div>;
}
