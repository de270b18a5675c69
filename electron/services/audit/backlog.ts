import type { Store } from '../../store/store.ts';
import { now, type Workspace } from '../workspace.ts';
import { append, type Deed, isFoldable } from './chain.ts';

const retryMilliseconds = 250;

const backlogs = new WeakMap<Store, Map<unknown, Deed>>();

function write(store: Store): void {
  const deeds = [...(backlogs.get(store)?.values() ?? [])];
  const appendAll = () => deeds.forEach((deed) => append(store, deed));
  // What waited behind long work goes in one commit, since each waits for the disk. A lone repeat takes no lock.
  if (deeds.length > 1) store.transaction(appendAll);
  else appendAll();
  backlogs.delete(store);
}

function writeWhenFree(store: Store): void {
  const attempt = { isMade: false };
  try {
    store.unlessBusy(() => {
      attempt.isMade = true;
      write(store);
    });
  } catch {
    // A full disk must not stop anyone from reading, and the entries wait for room as they do for the lock.
  }
  // On a closed connection no attempt is made, and none ever will be.
  if (attempt.isMade && backlogs.has(store)) setTimeout(writeWhenFree, retryMilliseconds, store).unref();
}

/**
 * For the main thread: the entry is written at once or, while another connection writes, as soon as that ends. A
 * connection's own commits do not move its `data_version`, so no window refreshes because of it.
 */
export function note({ store, actor }: Pick<Workspace, 'store' | 'actor'>, facts: Omit<Deed, 'at' | 'actor'>): void {
  const deed = { ...facts, actor, at: now() };
  const key = isFoldable(deed) ? JSON.stringify([actor, facts]) : deed;
  const backlog = backlogs.get(store);
  if (backlog?.has(key)) return;
  backlogs.set(store, (backlog ?? new Map<unknown, Deed>()).set(key, deed));
  if (!backlog) writeWhenFree(store);
}

/** Before the connection closes. This does wait for the lock. */
export function writeBacklog({ store }: Pick<Workspace, 'store'>): void {
  try {
    write(store);
  } catch {
    // The database cannot be written to, and closing must go on.
    backlogs.delete(store);
  }
}
