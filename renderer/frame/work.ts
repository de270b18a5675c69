import { create } from 'zustand';
import { topKey } from './stack.ts';

/** A request of this window that has no answer yet, and what the service has told of it. */
export interface Work {
  request: string;
  /** The panel that was on top when it began. */
  layer: number | undefined;
  cancel: () => Promise<unknown>;
  text?: string;
  isCancellable?: boolean;
  isCancelling?: boolean;
}

export const useWork = create<{ works: Work[] }>(() => ({ works: [] }));

const amend = (request: string | undefined, change: Partial<Work>) =>
  useWork.setState(({ works }) => ({
    works: works.map((work) => (work.request === request ? { ...work, ...change } : work)),
  }));

export async function following<Result>(own: Pick<Work, 'request' | 'cancel'>, answer: Promise<Result>) {
  useWork.setState(({ works }) => ({ works: [...works, { ...own, layer: topKey() }] }));
  try {
    return await answer;
  } finally {
    useWork.setState(({ works }) => ({ works: works.filter(({ request }) => request !== own.request) }));
  }
}

/** News of anyone else's work is dropped. */
export const noteProgress = ({ request, text, isCancellable }: Partial<Work>) =>
  amend(request, { text, isCancellable });

/** Cancels what a panel is waiting for, which after a refresh may be the same thing twice. False if there is none. */
export function cancelWorkOf(layer: number | undefined): boolean {
  const works = useWork
    .getState()
    .works.filter((work) => work.layer === layer && work.isCancellable && !work.isCancelling);
  for (const { request, cancel } of works) {
    amend(request, { isCancelling: true });
    // A refusal means that the work is ending anyway, and its own answer is the one to show.
    cancel().catch(() => amend(request, { isCancelling: false }));
  }
  return works.length > 0;
}
