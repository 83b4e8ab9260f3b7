import type { Size } from '../model/paper.ts';

/** CSS pixels around and between pages. */
export const GUTTER = 16;
export const PIXELS_PER_POINT = 96 / 72;

/** Browsers refuse taller elements. A stack that is taller scrolls faster than its scroll bar. */
const TALLEST_SCROLLER = 15_000_000;

/** Pages of one size, one below the other. A place in the stack is counted in pages: 2.5 is half way down the third. */
export class PageStack {
  readonly scrollHeight: number;
  private readonly pitch: number;
  private readonly speed: number;
  private readonly lastPlace: number;

  constructor(
    private readonly pageCount: number,
    pageHeight: number,
    private readonly viewHeight: number,
  ) {
    this.pitch = pageHeight + GUTTER;
    const height = pageCount * this.pitch + GUTTER;
    this.scrollHeight = Math.min(height, TALLEST_SCROLLER);
    this.speed = height > this.scrollHeight ? (height - viewHeight) / (this.scrollHeight - viewHeight) : 1;
    this.lastPlace = Math.max(0, height - viewHeight) / this.pitch;
  }

  clamp(place: number): number {
    return Math.max(0, Math.min(place, this.lastPlace));
  }

  placeAt(scrollTop: number): number {
    return (scrollTop * this.speed) / this.pitch;
  }

  /** The place at which the view starts `depth` CSS pixels down a page. */
  placeOf(index: number, depth: number): number {
    return Math.max(0, index + (GUTTER + depth) / this.pitch);
  }

  scrollTopOf(place: number): number {
    return (this.clamp(place) * this.pitch) / this.speed;
  }

  /** Where a page stands in the scroller while the view is at `place`. */
  topOf(index: number, place: number): number {
    return this.scrollTopOf(place) + (index - this.clamp(place)) * this.pitch + GUTTER;
  }

  /** The pages in view, and one more each way. */
  pagesAround(place: number): number[] {
    const top = this.clamp(place);
    const first = Math.max(0, Math.floor(top) - 1);
    const end = Math.min(this.pageCount, Math.ceil(top + this.viewHeight / this.pitch) + 1);
    return Array.from({ length: end - first }, (_, offset) => first + offset);
  }

  /** The page that the reader would say they are on. */
  currentPage(place: number): number {
    const scrolledToEnd = this.lastPlace > 0 && Math.abs(place - this.lastPlace) * this.pitch < 1;
    const reach = Math.min(0.5, this.viewHeight / this.pitch / 2);
    return Math.min(this.pageCount - 1, scrolledToEnd ? this.pageCount : Math.floor(place + reach));
  }
}

export const ZOOM_STEPS = [0.25, 0.33, 0.5, 0.67, 0.75, 1, 1.25, 1.5, 2, 3, 4];

export function zoomToFit(page: Size, viewWidth: number): number {
  return Math.min(4, Math.max(0.05, (viewWidth - 2 * GUTTER) / (page.width * PIXELS_PER_POINT)));
}
