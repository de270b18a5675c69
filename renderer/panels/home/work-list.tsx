import type { ReactNode } from 'react';
import { type Cents, displayAmount } from '../../../shared/values/money.ts';
import type { Tone } from '../../frame/chip.tsx';
import { textOf } from '../../frame/columns.tsx';
import { openPanel } from '../../frame/stack.ts';
import { perform } from '../../frame/status.ts';

export interface Work {
  label: string;
  tone: Tone;
  /** Absent from a warning, which counts nothing. */
  count?: number;
  amount?: Cents;
  /** What the dollars are: `denied`. */
  amountIs?: string;
  list: ReactNode;
}

/** Counts and dollars, each line opening its list. */
export const WorkList = ({ work }: { work: readonly Work[] }) => (
  <ul className="work">
    {work.map(({ label, tone, count, amount, amountIs, list }) => (
      <li key={label}>
        <button type="button" className={count === 0 ? 'none' : tone} onClick={() => perform(() => openPanel(list))}>
          <strong>{textOf(count ?? '!')}</strong> <span>{label}</span>{' '}
          <span className="amount">{amount ? `$${displayAmount(amount)}` : ''}</span>{' '}
          <small>{amount ? amountIs : ''}</small>
        </button>
      </li>
    ))}
  </ul>
);
