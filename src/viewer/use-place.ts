import { type RefObject, useLayoutEffect, useMemo, useState } from 'react';
import { flushSync } from 'react-dom';
import { PageStack } from './page-stack.ts';

interface Place {
  readonly stack: PageStack;
  readonly place: number;
  setPlace(place: number): void;
  followScroll(): void;
}

/** The place leads and the scroll bar follows, which keeps the place through any zoom or change of pages. */
export function usePlace(
  scroller: RefObject<HTMLElement | null>,
  pageCount: number,
  pageHeight: number,
  viewHeight: number,
): Place {
  const [place, setPlace] = useState(0);
  const stack = useMemo(() => new PageStack(pageCount, pageHeight, viewHeight), [pageCount, pageHeight, viewHeight]);

  useLayoutEffect(() => {
    const element = scroller.current;
    if (element && !isAt(element, stack, place)) element.scrollTop = stack.scrollTopOf(place);
  }, [scroller, stack, place]);

  function followScroll(): void {
    const element = scroller.current;
    if (element && !isAt(element, stack, place)) flushSync(() => setPlace(stack.placeAt(element.scrollTop)));
  }

  return { stack, place, setPlace, followScroll };
}

/** Browsers round the scroll position. */
function isAt(scroller: HTMLElement, stack: PageStack, place: number): boolean {
  return Math.abs(scroller.scrollTop - stack.scrollTopOf(place)) <= 1;
}
