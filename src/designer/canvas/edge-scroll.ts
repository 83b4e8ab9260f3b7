import { type ClientPoint, clamp } from './geometry/coordinates.ts';

const EDGE_PIXELS = 16;
const MOST_PIXELS_A_FRAME = 20;

/** How far to scroll in one frame for a pointer `at`: faster the deeper it is in the edge, or beyond it. */
function edgeSpeed(at: number, start: number, end: number): number {
  const depth = Math.min(0, at - start - EDGE_PIXELS) + Math.max(0, at - end + EDGE_PIXELS);
  return clamp(Math.trunc(depth / 2), -MOST_PIXELS_A_FRAME, MOST_PIXELS_A_FRAME);
}

/** Scrolls for as long as the pointer is near an edge, until the function that it returns is called. */
export function scrollAtEdges(
  scroller: HTMLElement,
  pointer: () => ClientPoint | undefined,
  onScroll: () => void,
): () => void {
  const { left, top } = scroller.getBoundingClientRect();
  const right = left + scroller.clientWidth;
  const bottom = top + scroller.clientHeight;
  let frame = requestAnimationFrame(step);

  function step(): void {
    frame = requestAnimationFrame(step);
    const at = pointer();
    const across = at ? edgeSpeed(at.x, left, right) : 0;
    const down = at ? edgeSpeed(at.y, top, bottom) : 0;
    if (across === 0 && down === 0) return;
    const { scrollLeft, scrollTop } = scroller;
    scroller.scrollBy(across, down);
    if (scroller.scrollLeft !== scrollLeft || scroller.scrollTop !== scrollTop) onScroll();
  }
  return () => cancelAnimationFrame(frame);
}
