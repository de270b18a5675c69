import { useEffect, useLayoutEffect, useState } from 'react';
import type { Page } from '../../../shared/values/list.ts';
import { report } from '../status.ts';
import type { RowSource } from './source.ts';
import { useTellCutText } from './use-cut-text.ts';

export const rowHeight = 28;
/** Browsers cut an element off at some millions of pixels, so in a longer list a row gets less of the scroll bar. */
const longestTrack = 6_000_000;
/** Dragging the scroll bar passes over pages that nobody will read. */
const settleMilliseconds = 25;

const clamp = (value: number, low: number, high: number) => Math.max(low, Math.min(value, high));

/** The rows in view. Only they are in the page; the last ones stay up until the next have loaded. */
export function useWindow<Row>(source: RowSource<Row>, viewport: HTMLElement | null) {
  const [size, setSize] = useState(1);
  const [wantedTop, setTop] = useState(0);
  const [shown, setShown] = useState<Page<Row> & { top: number }>();
  const total = shown?.total ?? 0;
  // The end-of-list line takes the last place.
  const lastTop = Math.max(0, total + 1 - size);
  const top = Math.min(wantedTop, lastTop);
  const step = Math.min(rowHeight, longestTrack / Math.max(lastTop, 1));
  useTellCutText(viewport, shown);

  useLayoutEffect(() => {
    if (!viewport) return;
    const observer = new ResizeObserver(() => setSize(Math.max(1, Math.floor(viewport.clientHeight / rowHeight) - 1)));
    observer.observe(viewport);
    return () => observer.disconnect();
  }, [viewport]);

  const isFar = shown !== undefined && Math.abs(top - shown.top) > 3 * size;
  useEffect(() => {
    let wanted = true;
    const load = () =>
      void source.slice(top, size).then(
        (page) => wanted && setShown({ ...page, top }),
        (error: unknown) => wanted && report(error),
      );
    const timer = isFar ? setTimeout(load, settleMilliseconds) : undefined;
    if (!isFar) load();
    return () => {
      wanted = false;
      clearTimeout(timer);
    };
  }, [source, top, size, isFar]);

  const scrollTo = (row: number) => {
    const next = clamp(row, 0, lastTop);
    setTop(next);
    viewport?.scrollTo({ top: next * step });
    return next;
  };

  return {
    shown,
    total,
    top,
    size,
    trackHeight: `calc(100% + ${Math.ceil(lastTop * step)}px)`,
    onScroll: () => viewport && setTop(Math.round(viewport.scrollTop / step)),
    scrollTo,
    /** Scrolls no further than it must. */
    reveal: (row: number) => scrollTo(clamp(top, row - size + (row === total - 1 ? 2 : 1), row)),
  };
}

export type ListWindow<Row> = ReturnType<typeof useWindow<Row>>;
