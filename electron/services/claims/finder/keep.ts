import type { Store } from '../../../store/store.ts';
import { ListedCopy } from './copy.ts';

const copies = new WeakMap<Store, { copy: ListedCopy; catchUp: () => void }>();

/** Few enough that no request waits long behind them. */
const blocksInTurn = 2;

/** Further behind than this, as just after the start, SQL gives the answer sooner than the copy could. */
const mostBlocksBehind = 250;

/** Gives a connection that serves windows a copy of the claims. `catchUp` brings it up to date between other work. */
export function keepListedCopy(store: Store) {
  const copy = new ListedCopy(store);
  copies.set(store, { copy, catchUp });
  let next: NodeJS.Timeout | undefined;

  function readSome(): void {
    const updates = copy.updates();
    for (const update of updates.slice(0, blocksInTurn)) update();
    // Now, so that no search has to.
    for (const { values } of Object.values(copy.columns)) {
      values.codesInOrder();
      values.texts();
    }
    if (updates.length > blocksInTurn) catchUp();
  }

  function catchUp(): void {
    next ??= setTimeout(() => {
      next = undefined;
      try {
        store.snapshot(readSome);
      } catch {
        // The next list meets the same fault, and has someone to tell.
      }
    }).unref();
  }

  return { catchUp, stop: () => clearTimeout(next) };
}

/** The connection's copy, true to the snapshot that the caller holds, if it has one. */
export function currentCopy(store: Store): ListedCopy | undefined {
  const { copy, catchUp } = copies.get(store) ?? {};
  const updates = copy?.updates() ?? [];
  if (updates.length > mostBlocksBehind) {
    catchUp?.();
    return undefined;
  }
  for (const update of updates) update();
  return copy;
}
