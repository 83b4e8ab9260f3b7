import { type RefObject, useEffect, useState } from 'react';

export type PanCursor = 'grab' | 'grabbing' | undefined;

/** Drags the view with the middle button, or with Space held. Tells which cursor says so. */
export function usePan(scroller: RefObject<HTMLElement | null>): PanCursor {
  const [cursor, setCursor] = useState<PanCursor>();

  useEffect(() => {
    const element = scroller.current;
    if (!element) return;
    const listening = new AbortController();
    const options = { signal: listening.signal, capture: true };
    let holdsSpace = false;
    let grip: { x: number; y: number; left: number; top: number } | undefined;

    const showCursor = (): void => {
      if (grip) setCursor('grabbing');
      else setCursor(holdsSpace ? 'grab' : undefined);
    };
    const letGo = (): void => {
      grip = undefined;
      showCursor();
    };
    const releaseSpace = (): void => {
      holdsSpace = false;
      showCursor();
    };
    const onKeyDown = (event: KeyboardEvent): void => {
      if (event.key === 'Escape' && grip) {
        event.stopPropagation();
        element.scrollTo(grip.left, grip.top);
        letGo();
      }
      // Any other control has its own use for the key.
      const isUnclaimed = event.target === document.body || event.target === element.firstElementChild;
      if (event.key !== ' ' || !isUnclaimed) return;
      event.preventDefault();
      holdsSpace = true;
      showCursor();
    };
    const onPointerDown = (event: PointerEvent): void => {
      if (event.button !== 1 && !(event.button === 0 && holdsSpace)) return;
      event.preventDefault();
      event.stopPropagation();
      element.setPointerCapture(event.pointerId);
      grip = { x: event.clientX, y: event.clientY, left: element.scrollLeft, top: element.scrollTop };
      showCursor();
    };
    const onPointerMove = ({ clientX, clientY }: PointerEvent): void => {
      if (grip) element.scrollTo(grip.left + grip.x - clientX, grip.top + grip.y - clientY);
    };

    window.addEventListener('keydown', onKeyDown, options);
    window.addEventListener('keyup', ({ key }) => key === ' ' && releaseSpace(), options);
    window.addEventListener('blur', releaseSpace, { signal: listening.signal });
    element.addEventListener('pointerdown', onPointerDown, options);
    element.addEventListener('pointermove', onPointerMove, options);
    element.addEventListener('lostpointercapture', letGo, options);
    return () => listening.abort();
  }, [scroller]);

  return cursor;
}
