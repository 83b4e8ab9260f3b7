/** The canvas's pixels as seen from the page. Edges that fall between pixels blur, so they are moved onto them. */
export class PixelGrid {
  /** Pixels to the point; 0 when the page is turned or stretched, and nothing lines up with the pixels. */
  readonly scale: number;
  readonly #context: CanvasRenderingContext2D;
  readonly #page: Pick<DOMMatrix, 'a' | 'b' | 'c' | 'd' | 'e' | 'f'>;

  constructor(context: CanvasRenderingContext2D) {
    const { a, b, c, d, e, f } = context.getTransform();
    // A canvas has a whole number of pixels each way, so its two scales may differ a little.
    this.scale = b === 0 && c === 0 && Math.abs(a - d) < a / 100 ? a : 0;
    this.#context = context;
    this.#page = { a, b, c, d, e, f };
  }

  /** Sets the context's origin at a point of the page, with axes scaled from the page's. */
  place(x: number, y: number, xScale = 1, yScale = 1): void {
    const { a, b, c, d, e, f } = this.#page;
    this.#context.setTransform(a * xScale, b * xScale, c * yScale, d * yScale, a * x + c * y + e, b * x + d * y + f);
  }

  /** The nearest position that lies `offset` of a pixel past a pixel's edge. */
  snapX(x: number, offset = 0): number {
    return this.#snap(x, this.#page.a, this.#page.e - offset);
  }

  snapY(y: number, offset = 0): number {
    return this.#snap(y, this.#page.d, this.#page.f - offset);
  }

  #snap(position: number, scale: number, shift: number): number {
    return this.scale === 0 ? position : (Math.round(position * scale + shift) - shift) / scale;
  }
}
