import { particularText } from '../../../shared/remittance/particulars.ts';
import type { Particular } from '../../../shared/remittance/remittance.ts';
import { Facts, type Fact, Section } from '../../frame/detail/sections.tsx';

interface Props {
  title: string;
  /** Shown first. */
  facts?: Fact[];
  particulars: readonly Particular[];
}

export function Particulars({ title, facts = [], particulars }: Props) {
  const all = [...facts, ...particulars.map((each): Fact => [each.label, particularText(each)])];
  if (all.length === 0) return null;
  return (
    <Section title={title}>
      <Facts facts={all} />
    </Section>
  );
}
