import { type ReactNode, useLayoutEffect, useMemo, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import type { Size } from '../model/paper.ts';
import { GUTTER, PageStack, PIXELS_PER_POINT, zoomToFit } from './page-stack.ts';
import { PageView, type Picking } from './page-view.tsx';
import styles from './page-viewer.module.css';
import { usePixelRatio } from './use-pixel-ratio.ts';
import type { SheetSource } from './use-sheet.ts';
import { ViewerBar } from './viewer-bar.tsx';

interface PageViewerProps extends Picking {
  readonly pageCount: number;
  /** More pages may yet be found. */
  readonly counting?: boolean;
  /** In points. */
  readonly pageSize: Size;
  /** A new function replaces the pages, and the view keeps its place. */
  readonly getSheet: SheetSource;
}

/** Scrolls through any number of pages, and paints only those in view. */
export function PageViewer({ pageCount, counting = false, pageSize, ...forPages }: PageViewerProps): ReactNode {
  const scroller = useRef<HTMLDivElement>(null);
  const [view, setView] = useState<Size>({ width: 0, height: 0 });
  const [chosenZoom, setChosenZoom] = useState<number>();
  const [place, setPlace] = useState(0);
  const pixelRatio = usePixelRatio();

  const onPixel = (length: number): number => Math.round(length * pixelRatio) / pixelRatio;
  const zoom = chosenZoom ?? zoomToFit(pageSize, view.width);
  const scale = zoom * PIXELS_PER_POINT;
  const size = { width: onPixel(pageSize.width * scale), height: onPixel(pageSize.height * scale) };
  const left = onPixel(Math.max(GUTTER, (view.width - size.width) / 2));
  const stack = useMemo(
    () => new PageStack(pageCount, size.height, view.height),
    [pageCount, size.height, view.height],
  );

  useLayoutEffect(() => {
    const element = scroller.current;
    if (!element) return;
    const observer = new ResizeObserver(() => setView({ width: element.clientWidth, height: element.clientHeight }));
    observer.observe(element);
    return () => observer.disconnect();
  }, []);

  // The place leads and the scroll bar follows, which keeps the place through any zoom or change of pages.
  useLayoutEffect(() => {
    const element = scroller.current;
    if (element && !isAt(element, stack, place)) element.scrollTop = stack.scrollTopOf(place);
  }, [stack, place]);

  function followScroll(): void {
    const element = scroller.current;
    if (element && !isAt(element, stack, place)) flushSync(() => setPlace(stack.placeAt(element.scrollTop)));
  }

  return (
    <div className={styles.viewer}>
      <ViewerBar
        page={stack.currentPage(place)}
        pageCount={pageCount}
        counting={counting}
        zoom={zoom}
        fitted={chosenZoom === undefined}
        onGoTo={setPlace}
        onZoom={setChosenZoom}
      />
      <div
        ref={scroller}
        className={styles.scroller}
        // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard scrolls what has the focus
        tabIndex={0}
        role="document"
        aria-label="Pages"
        onScroll={followScroll}
      >
        <div
          className={styles.stack}
          style={{ height: stack.scrollHeight, width: chosenZoom && size.width + 2 * GUTTER }}
        >
          {view.width > 0 &&
            stack
              .pagesAround(place)
              .map((index) => (
                <PageView
                  key={index}
                  index={index}
                  size={size}
                  top={onPixel(stack.topOf(index, place))}
                  left={left}
                  pixelRatio={pixelRatio}
                  {...forPages}
                />
              ))}
        </div>
      </div>
    </div>
  );
}

/** Browsers round the scroll position. */
function isAt(scroller: HTMLElement, stack: PageStack, place: number): boolean {
  return Math.abs(scroller.scrollTop - stack.scrollTopOf(place)) <= 1;
}
