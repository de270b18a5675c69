import { useEffect } from 'react';
import { create } from 'zustand';
import { useLayer } from '../stack.ts';

/** The whole of what is cut short in the row under the cursor, for the message line. */
export const useCutText = create<{ text: string }>(() => ({ text: '' }));

const isCut = (element: Element) => element.scrollWidth > element.clientWidth;

/** A tooltip does this for the mouse. `rows` is whatever changes when other rows come into view. */
export function useTellCutText(viewport: HTMLElement | null, rows: unknown) {
  const { active } = useLayer();
  useEffect(() => {
    if (!viewport || !active) return;
    const clear = () => useCutText.setState({ text: '' });
    const tell = () => {
      const cut = [...viewport.querySelectorAll('tr:focus-within :is(td, button)')].filter(isCut);
      useCutText.setState({ text: cut.map((cell) => cell.textContent).join(' · ') });
    };
    tell();
    viewport.addEventListener('focusin', tell);
    viewport.addEventListener('focusout', clear);
    return () => {
      viewport.removeEventListener('focusin', tell);
      viewport.removeEventListener('focusout', clear);
      clear();
    };
  }, [viewport, active, rows]);
}
