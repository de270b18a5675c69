import { useEffect } from 'react';
import { keepFocus } from './bars.tsx';
import { isDialogOpen } from './dialogs/dialog.tsx';
import { topKey, useStack } from './stack.ts';
import { useStatus } from './status.ts';
import { cancelWorkOf, useWork, type Work } from './work.ts';

const leavingKeys = ['F3', 'F12', 'Escape'];

/** On the panel that started long work, these keys cancel it. Anywhere else, or pressed again, they leave the panel. */
function onKeyDown(event: KeyboardEvent) {
  if (event.defaultPrevented || isDialogOpen() || !leavingKeys.includes(event.key)) return;
  if (cancelWorkOf(topKey())) event.preventDefault();
}

/** Work shows once it is long enough to cancel, or from its start if a panel has said that it waits. */
export function useProgress(): { text: string; work?: Work } | undefined {
  const waiting = useStatus((status) => status.progress);
  const work = useWork(({ works }) => works.findLast(({ text, isCancellable }) => text && (isCancellable || waiting)));
  const text = work?.text ?? waiting;
  return text === undefined ? undefined : { text, work };
}

export function ProgressLine({ text, work }: { text: string; work?: Work }) {
  const isOnItsPanel = useStack(({ layers }) => layers.at(-1)?.key === work?.layer);
  useEffect(() => {
    // The document hears a key before the window, where panels listen.
    document.addEventListener('keydown', onKeyDown);
    return () => document.removeEventListener('keydown', onKeyDown);
  }, []);

  return (
    <p className="info">
      <progress aria-label="Progress" />
      <span>{work?.isCancelling ? `${text}. Cancelling at the next safe point` : text}</span>
      {work?.isCancellable && !work.isCancelling && (
        <button type="button" onMouseDown={keepFocus} onClick={() => cancelWorkOf(work.layer)}>
          {isOnItsPanel && <kbd>Esc</kbd>} Cancel this work
        </button>
      )}
    </p>
  );
}
