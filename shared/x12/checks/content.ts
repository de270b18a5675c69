import { isGuideLoop, type Guide } from '../../guides/guide.ts';
import { contentMessages } from '../../messages/x12-content.ts';
import { rulesOf } from '../../rules/index.ts';
import type { Day } from '../../values/dates.ts';
import { shown, type FindingList } from '../findings.ts';
import type { Separators } from '../interchanges.ts';
import { keyValue, type LoopLayout, type Slot } from '../layout.ts';
import type { LoopListener } from '../loops.ts';
import type { Repair } from '../repair.ts';
import type { CheckOptions, Rule, RuleContext, RuleSet } from '../rule.ts';
import { objectList, valueOf, type Loop, type Segment } from '../tree.ts';
import { checksFor } from './element-checks.ts';
import { ElementChecker, type ElementFault } from './elements.ts';
import { Numbering } from './numbering.ts';
import { Reporter } from './reporter.ts';

const timesOf = (max: number) => (max === 1 ? 'once' : `${max.toLocaleString('en-US')} times`);

const nameOf = ({ parent, definition }: LoopLayout) =>
  parent ? `the part "${definition.label}" (loop ${definition.id})` : 'this part of the transaction';

const indexedRules = new WeakMap<RuleSet, ReadonlyMap<string, readonly Rule[]>>();

function byLoop(set: RuleSet): ReadonlyMap<string, readonly Rule[]> {
  let rulesById = indexedRules.get(set);
  if (!rulesById) indexedRules.set(set, (rulesById = new Map(Object.entries(set))));
  return rulesById;
}

/** An office cannot mend a payer's file, so an unsound id or code only warns. `Numbering` judges a promised level. */
const asEchoed = (faults: ElementFault[], segment: Segment): ElementFault[] =>
  faults
    .filter(({ element }) => segment[0] !== 'HL' || element !== 4 || valueOf(segment, 4) !== '1')
    .map((fault) =>
      fault.snip === 5 ? { ...fault, message: contentMessages.echoedValue({ fault: fault.message.short }) } : fault,
    );

/** How a set stands in its file. */
interface SetSource {
  st: Segment;
  separators: Separators;
}

/** Checks a set's loops as they open and close, whether they come from a file or from the store. */
export class ContentChecker implements LoopListener {
  readonly #reporter: Reporter;
  readonly #elements: ElementChecker;
  /** A stored tree is numbered when it is written. */
  readonly #numbering: Numbering | undefined;
  readonly #ruleSets: ReadonlyMap<string, readonly Rule[]>[];
  readonly #isAnswer: boolean;
  readonly #today: Day | undefined;
  readonly #layouts = objectList<LoopLayout>();
  /** Loops that lack their opening segment. That one fault explains whatever else they lack. */
  #implied: WeakSet<Loop> | undefined;
  /** Segments past their limit, whose values a rule would only find to be there twice. */
  #extra: WeakSet<Segment> | undefined;
  readonly #reportForRule: RuleContext['report'] = (message, spot) => {
    if (this.#implied?.has(spot.loop) || (spot.segment && this.#extra?.has(spot.segment))) return;
    this.#reporter.report(message, spot);
  };

  /** A stored tree has no `source`. */
  constructor(guide: Guide, findings: FindingList, options: CheckOptions, source?: SetSource) {
    const { today, extraRules = [], isPlain } = options;
    const isStored = source === undefined;
    const marks = source && !guide.isAnswer ? source.separators.component + source.separators.repetition : '';
    this.#reporter = new Reporter(findings, guide, source?.st);
    this.#elements = new ElementChecker({ isStored, isPlain, marks });
    this.#numbering = isStored ? undefined : new Numbering(guide, this.#reporter);
    this.#ruleSets = [rulesOf, ...extraRules].map((source) => byLoop(source(guide)));
    this.#isAnswer = guide.isAnswer ?? false;
    this.#today = today;
  }

  opened(loop: Loop, layout: LoopLayout, isImplied: boolean): void {
    this.#reporter.enter(loop, layout);
    this.#layouts.push(layout);
    this.#numbering?.opened(layout, isImplied);
    if (isImplied) (this.#implied ??= new WeakSet()).add(loop);
  }

  placed(segment: Segment, slot: Slot, loop: Loop): void {
    if (slot.definition.usage === 'N') {
      this.misfit(segment, { fault: 'stray' }, loop);
      return;
    }
    const faults = this.#elements.faultsOf(segment, (slot.checks ??= checksFor(slot.segment)));
    if (faults) this.#reportFaults(this.#isAnswer ? asEchoed(faults, segment) : faults, segment, loop);
    if (slot.child) this.#numbering?.opener(segment, slot, loop);
  }

  #reportFaults(faults: ElementFault[], segment: Segment, loop: Loop) {
    for (const { message, ...at } of faults) this.#reporter.report(message, { ...at, loop, segment }, true);
  }

  misfit(segment: Segment, repair: Repair, loop: Loop): void {
    const at = { snip: 2, loop, segment };
    const layout = this.#layouts.at(-1);
    const where = layout ? nameOf(layout) : '';
    const segmentId = shown(segment[0] ?? '');
    if (repair.fault === 'stray') {
      const message = contentMessages.stray({ segment: shown(segment.slice(0, 2).join('*')), loop: where });
      this.#reporter.report(message, at);
      return;
    }
    const { definition, key, max } = repair.slot;
    if (repair.fault === 'late') this.#reporter.report(contentMessages.outOfOrder({ subject: definition.label }), at);
    if (repair.fault === 'doubled') {
      this.#reporter.report(contentMessages.doubled({ subject: definition.label, segmentId }), at);
    }
    if (repair.fault === 'excess') {
      if (!repair.slot.child) (this.#extra ??= new WeakSet()).add(segment);
      this.#reporter.report(contentMessages.tooMany({ subject: definition.label, limit: timesOf(max) }), at);
    }
    if (repair.fault === 'unknown' && key) {
      const code = shown(keyValue(segment, key)) || 'left empty';
      const message = contentMessages.unknownQualifier({ segmentId, code, loop: where });
      this.#reporter.report(message, { ...at, element: key.element, component: key.component });
    }
    if (repair.fault === 'unopened') {
      for (const {
        segment: opener,
        definition: { label },
        ...slot
      } of repair.implied) {
        const message = contentMessages.missingOpener({ subject: label, segmentId: opener.id });
        const missing = { segmentId: opener.id, qualifier: firstCode(slot.key), loopId: slot.child?.definition.id };
        this.#reporter.report(message, { snip: 2, loop, ...missing, position: segment.position });
      }
    }
  }

  closed(loop: Loop, layout: LoopLayout, counts: ArrayLike<number> | undefined, ancestors: readonly Loop[]): void {
    const isWhole = counts !== undefined && !this.#implied?.has(loop);
    let lacksLoop = false;
    if (isWhole) {
      for (const slot of layout.required) {
        if (counts[slot.index]) continue;
        this.missing(slot, loop);
        lacksLoop ||= isGuideLoop(slot.definition);
      }
      for (const set of this.#ruleSets) {
        const rules = set.get(loop.id);
        if (!rules) continue;
        const context = { ancestors, today: this.#today, report: this.#reportForRule };
        for (const rule of rules) rule(loop, context);
      }
    }
    this.#numbering?.closed(loop, layout, isWhole && !lacksLoop);
    this.#layouts.pop();
    this.#reporter.leave();
  }

  /** A missing loop is placed at its parent's first segment, but named by its own id, which leads to its fields. */
  missing({ definition, segment, key, child }: Slot, loop: Loop): void {
    const spot = { snip: 2, loop, segmentId: segment.id, qualifier: firstCode(key), loopId: child?.definition.id };
    this.#reporter.report(contentMessages.missing({ subject: definition.label }), spot);
  }
}

const firstCode = (key: Slot['key']) => key?.codes.values().next().value;
