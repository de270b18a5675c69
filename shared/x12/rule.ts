import type { Guide } from '../guides/guide.ts';
import type { Message } from '../messages/catalogue.ts';
import type { Day } from '../values/dates.ts';
import type { Loop, Segment } from './tree.ts';

export interface RuleContext {
  /** The loops around the rule's loop, outermost first: the body, when there is one. */
  ancestors: readonly Loop[];
  today: Day | undefined;
  /** `at.loop` is the rule's loop, a descendant or an ancestor. A missing segment is named by id and qualifier. */
  report(
    message: Message,
    at: {
      snip: number;
      loop: Loop;
      /** The loop that is missing from `loop`. */
      loopId?: string;
      segment?: Segment;
      segmentId?: string;
      qualifier?: string;
      element?: number;
      component?: number;
    },
  ): void;
}

export type Rule = (loop: Loop, context: RuleContext) => void;

/**
 * Rules by loop id, run when the loop is complete. Finished claims, and the levels that held them, may already be
 * detached from their ancestors.
 */
export type RuleSet = Readonly<Record<string, readonly Rule[]>>;

export interface CheckOptions {
  /** What "in the future" is measured from in a stored tree. A file has its own date. */
  today?: Day;
  /** Of a stored tree: it is known to pass `isPlainLoop`, so its values will be written as they are. */
  isPlain?: boolean;
  /** Rules besides a guide's own, such as those of imported code lists. */
  extraRules?: readonly ((guide: Guide) => RuleSet)[];
}
