import { meaningIn, wordingOf } from '../codes/wording.ts';
import { billFrequencies, filingIndicators } from '../guides/codes/index.ts';
import { type GuideLoop, type GuideSegment, isComposite, isGuideLoop } from '../guides/guide.ts';
import { remittanceGuide } from '../guides/remittance/index.ts';
import { dayOfX12, displayDay } from '../values/dates.ts';
import { displayAmount } from '../values/money.ts';
import { nameIn } from '../values/names.ts';
import { remembered } from '../values/remembered.ts';
import { type Loop, type Segment, valueOf } from '../x12/tree.ts';
import { amountIn } from './amounts.ts';
import { placeMeaning } from './place.ts';
import type { Particular } from './remittance.ts';

/** The elements that hold remark codes: inpatient, outpatient, and on a line. */
export const remarkElements: Record<string, number[]> = { MIA: [5, 20, 21, 22, 23], MOA: [3, 4, 5, 6, 7], LQ: [2] };

const declaredIn = (loop: GuideLoop, id: string): GuideSegment[] =>
  loop.children.flatMap((child) => (isGuideLoop(child) ? declaredIn(child, id) : loop.id === id ? child : []));

const segmentsOfLoop = remembered((id) => declaredIn(remittanceGuide.body, id));

function qualifiersOf({ elements: [first] }: GuideSegment) {
  return (first && !isComposite(first) && first.codes) || {};
}

/** The guide's words for a segment that its first element qualifies. */
function labelOf(loop: Loop, segment: Segment): string {
  const qualifier = valueOf(segment, 1);
  const uses = segmentsOfLoop(loop.id).filter(({ id }) => id === segment[0]);
  const use = uses.find((each) => Object.hasOwn(qualifiersOf(each), qualifier));
  if (!use) return `Other detail (${segment[0]} ${qualifier})`;
  const codes = qualifiersOf(use);
  return Object.keys(codes).length === 1 ? use.label : wordingOf(codes, qualifier);
}

function amountOrText(segment: Segment, element: number): Omit<Particular, 'label'> {
  const amount = amountIn(segment, element);
  return amount === undefined ? { text: valueOf(segment, element) } : { text: displayAmount(amount), amount };
}

/** The coded elements, by segment and position. */
const meanings: Record<string, Record<number, (code: string, loop: Loop) => string | undefined>> = {
  CLP: { 8: placeMeaning, 9: (code) => meaningIn(billFrequencies, code) },
  TS3: { 2: placeMeaning },
};

/** The elements that `wanted` names, each under the guide's label. */
function figuresIn(loop: Loop, segment: Segment, wanted: (element: number) => boolean): Particular[] {
  const elements = segmentsOfLoop(loop.id).find(({ id }) => id === segment[0])?.elements ?? [];
  return elements.flatMap((declared, index) => {
    if (!wanted(index + 1) || declared.usage === 'N' || isComposite(declared)) return [];
    if (declared.shape === 'amount') return { label: declared.label, ...amountOrText(segment, index + 1) };
    const text = valueOf(segment, index + 1);
    const meaning = text && meanings[segment[0] ?? '']?.[index + 1]?.(text, loop);
    return meaning ? { label: declared.label, text, meaning } : { label: declared.label, text };
  });
}

const contactWays: Record<string, string> = { TE: 'phone ', FX: 'fax ', EX: 'extension ' };

const contactIn = (per: Segment) =>
  [valueOf(per, 2), ...[3, 5, 7].map((way) => (contactWays[valueOf(per, way)] ?? '') + valueOf(per, way + 1))]
    .filter(Boolean)
    .join(', ');

const parties: Record<string, string> = {
  IL: 'Subscriber',
  '74': 'Corrected name or id',
  '82': 'Rendering provider',
  TT: 'Forwarded to',
  PR: 'Payer to bill first',
  GB: 'Other subscriber',
};

type Reader = (segment: Segment, loop: Loop) => Particular | Particular[];

const qualified: Reader = (segment, loop) => ({ label: labelOf(loop, segment), text: valueOf(segment, 2) });
const settlement: Reader = (segment, loop) =>
  figuresIn(loop, segment, (element) => !remarkElements[segment[0] ?? '']?.includes(element));

const readers: Record<string, Reader> = {
  CLP: (clp, loop) => [
    { label: 'Kind of plan', text: valueOf(clp, 6) && wordingOf(filingIndicators, valueOf(clp, 6)) },
    ...figuresIn(loop, clp, (element) => element >= 8),
  ],
  NM1(nm1) {
    const label = parties[valueOf(nm1, 1)];
    const id = valueOf(nm1, 9) && `id ${valueOf(nm1, 9)}`;
    return label ? { label, text: [nameIn(nm1), id].filter(Boolean).join(', ') } : [];
  },
  N3: (n3) => ({ label: 'Address', text: `${valueOf(n3, 1)} ${valueOf(n3, 2)}`.trim() }),
  N4: (n4) => ({
    label: 'City',
    text: [1, 2, 3]
      .map((element) => valueOf(n4, element))
      .join(' ')
      .trim(),
  }),
  MIA: settlement,
  MOA: settlement,
  TS3: settlement,
  TS2: settlement,
  CUR: (cur) => ({ label: 'Currency', text: valueOf(cur, 2) }),
  REF: (ref, loop) => (valueOf(ref, 1) === '6R' ? [] : qualified(ref, loop)),
  QTY: qualified,
  AMT: (amt, loop) => (valueOf(amt, 1) === 'B6' ? [] : { label: labelOf(loop, amt), ...amountOrText(amt, 2) }),
  PER: (per, loop) => ({ label: labelOf(loop, per), text: contactIn(per) }),
  DTM(dtm, loop) {
    const text = displayDay(dayOfX12(valueOf(dtm, 2)) ?? valueOf(dtm, 2));
    return valueOf(dtm, 1) === '472' ? [] : { label: labelOf(loop, dtm), text };
  },
};

/** A code stands behind its meaning, as on a claim. */
export const particularText = ({ text, meaning }: Particular): string => (meaning ? `${meaning} (${text})` : text);

/** What a loop's own segments say beyond the money that must balance. */
export const particularsOf = (loop: Loop | undefined): Particular[] =>
  loop?.segments.flatMap((segment) => readers[segment[0] ?? '']?.(segment, loop) ?? []).filter(({ text }) => text) ??
  [];
