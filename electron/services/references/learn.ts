import { isDeepStrictEqual } from 'node:util';
import type { ClaimTree } from '../../../shared/claims/claim.ts';
import { summarizeClaim } from '../../../shared/claims/summary.ts';
import type { Finding } from '../../../shared/messages/finding.ts';
import { type Entry, keyOf } from '../../../shared/references/entry.ts';
import { referenceKinds, type ReferenceName } from '../../../shared/references/kinds.ts';
import { entryIn, type Lesson, taught } from '../../../shared/references/lessons.ts';
import { type Teaching, teachingOf } from '../../../shared/references/teaching.ts';
import { parsed, type Store } from '../../store/store.ts';
import { today, type Workspace } from '../workspace.ts';
import { addEntries, entryKeyed, putEntry, type StoredEntry } from './entries.ts';

/** An entry as the claims so far have left it. */
interface Learned {
  name: ReferenceName;
  key: string;
  stored: StoredEntry | undefined;
  entry: Entry;
  seen: string;
  /** The last lesson, and whether it was newer than what was known. */
  lesson?: Lesson;
  hasLed?: boolean;
}

const mostHeld = 1000;

/**
 * Adds claims' people, places, payers and fees to the reference files. The claims of a file name the same ones over and
 * over, so entries are held until `save`.
 */
export class Learner {
  readonly #store: Store;
  readonly #today = today();
  readonly #held = new Map<string, Learned>();
  readonly #byLastLesson = new Map<Lesson, Learned>();

  constructor({ store }: Workspace) {
    this.#store = store;
  }

  learn({ serviceDate, billsFirstPayer, lessons }: Teaching): void {
    // A mistyped year must not outrank every later claim.
    const day = serviceDate > this.#today ? '' : serviceDate;
    // A secondary coverage must not become the one that the patient's next claim starts with.
    const isNewer = ({ name, seen }: Learned) => day >= seen && (name !== 'patient' || billsFirstPayer);
    for (const lesson of lessons) {
      const repeated = this.#byLastLesson.get(lesson);
      if (!repeated || (isNewer(repeated) && !repeated.hasLed)) this.#take(lesson, day, isNewer);
      else if (isNewer(repeated)) repeated.seen = day;
    }
    if (this.#held.size > mostHeld) this.save();
  }

  #take(lesson: Lesson, day: string, isNewer: (known: Learned) => boolean): void {
    const { name, entry } = entryIn(lesson) ?? {};
    if (!name || !entry) return;
    const key = keyOf(referenceKinds[name], entry.fields);
    const place = `${name}\t${key}`;
    const known = this.#held.get(place) ?? this.#recall(name, key);
    const newer = !known || isNewer(known);
    const learned = known ?? { name, key, stored: undefined, entry, seen: day };
    if (known) known.entry = taught(name, known.entry, entry, { edited: known.stored?.edited === 1, newer });
    if (newer) learned.seen = day;
    this.#byLastLesson.delete(learned.lesson ?? '');
    this.#byLastLesson.set(lesson, Object.assign(learned, { lesson, hasLed: newer }));
    this.#held.set(place, learned);
  }

  #recall(name: ReferenceName, key: string): Learned | undefined {
    const stored = entryKeyed(this.#store, name, key);
    return stored && { name, key, stored, entry: parsed(stored.content), seen: stored.seen };
  }

  save(): void {
    const held = [...this.#held.values()];
    addEntries(
      this.#store,
      held.filter(({ stored }) => !stored),
    );
    for (const { name, stored, entry, seen } of held) {
      if (!stored) continue;
      if (!isDeepStrictEqual(entry, parsed(stored.content))) putEntry(this.#store, name, entry, { seen }, stored);
      else if (seen !== stored.seen) this.#store.update('reference_entries', stored.id, { seen });
    }
    this.#held.clear();
    this.#byLastLesson.clear();
  }
}

export function learnFromClaim(
  workspace: Workspace,
  tree: ClaimTree,
  findings: readonly Finding[],
  partnerId: string,
): void {
  const learner = new Learner(workspace);
  learner.learn(teachingOf(tree, findings, partnerId, summarizeClaim(tree).serviceDate));
  learner.save();
}
