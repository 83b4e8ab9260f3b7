import type {
  GlyphRun,
  Group,
  Page,
  PathStep,
  PlacedPicture,
  Primitive,
  Rotation,
  Shape,
  Stroke,
} from '../../engine/page/primitives.ts';
import { rectangleSteps } from '../../engine/page/shapes.ts';
import type { ByteBuffer } from './byte-buffer.ts';
import type { FontCodes } from './font-codes.ts';
import { utf16Hex } from './pdf-object.ts';
import { showPlacedGlyphs } from './placed-glyphs.ts';
import type { Resources } from './resources.ts';

const BLACK = '#000000';
const PATH_OPERATORS: Record<PathStep[0], string> = { M: 'm ', L: 'l ', C: 'c ', Z: 'h ' };

/** A page's content stream, not yet deflated. `buffer` is scratch space, shared by all pages. */
export function pageContent(page: Page, resources: Resources, buffer: ByteBuffer): Uint8Array {
  const pen = new Pen(resources, buffer);
  // PDF counts upward from the foot of the page.
  for (const { x, y, primitives } of page.imprints) pen.draw(primitives, x, page.height - y);
  pen.endText();
  return buffer.take();
}

/** Writes operators, and remembers the graphics state so as to write only what changes. */
class Pen {
  readonly #resources: Resources;
  readonly #out: ByteBuffer;
  #fill = BLACK;
  #stroke = BLACK;
  #strokeWidth = 1;
  #dash: Stroke['dash'];
  #font: FontCodes | undefined;
  #size = 0;
  #isInText = false;
  /** Where the last run began, in whole hundredths of a point, so that moves add up without drift. */
  #textX = 0;
  #textY = 0;

  constructor(resources: Resources, out: ByteBuffer) {
    this.#resources = resources;
    this.#out = out;
  }

  draw(primitives: readonly Primitive[], left: number, top: number): void {
    for (const primitive of primitives) {
      if (primitive.kind === 'glyphs') this.glyphs(primitive, left, top);
      else if (primitive.kind === 'shape') this.shape(primitive, left, top);
      else if (primitive.kind === 'picture') this.picture(primitive, left, top);
      else if (primitive.kind === 'group') this.group(primitive, left, top);
    }
  }

  glyphs(run: GlyphRun, left: number, top: number): void {
    const out = this.#out;
    this.#beginText();
    this.#setFill(run.color);
    const font = this.#setFont(run.face, run.size);
    // Moves from run to run repeat in every record, and so deflate far better than positions.
    const x = Math.round((left + run.x) * 100);
    const y = Math.round((top - run.y) * 100);
    out.number((x - this.#textX) / 100);
    out.number((y - this.#textY) / 100);
    this.#textX = x;
    this.#textY = y;
    if (run.placements) {
      out.text('Td');
      showPlacedGlyphs(run.glyphs, run.placements, font, run.size, out);
      return;
    }
    out.text('Td(');
    font.write(run, out);
    out.text(')Tj\n');
  }

  shape({ steps, fill, stroke }: Shape, left: number, top: number): void {
    // A width of 0 means no line to us, and the thinnest line to PDF.
    const isStroked = stroke !== undefined && stroke.width > 0;
    if (steps.length === 0 || !(fill || isStroked)) return;
    this.endText();
    if (fill) this.#setFill(fill);
    if (isStroked) this.#setStroke(stroke);
    this.#trace(steps, left, top);
    if (!isStroked) this.#out.text('f\n');
    else this.#out.text(fill ? 'B\n' : 'S\n');
  }

  picture({ picture, alt, x, y, width, height }: PlacedPicture, left: number, top: number): void {
    const { name, uprightingMatrix } = this.#resources.picture(picture);
    this.endText();
    if (alt) this.#out.text(`/Figure << /Alt <FEFF${utf16Hex(alt)}> >> BDC `);
    this.#out.text('q ');
    for (const value of [width, 0, 0, height, left + x, top - y - height]) this.#out.number(value);
    this.#out.text(`cm ${uprightingMatrix} cm /${name} Do Q\n`);
    if (alt) this.#out.text('EMC\n');
  }

  group({ primitives, clip, rotate }: Group, left: number, top: number): void {
    const out = this.#out;
    this.endText();
    const before = [this.#fill, this.#stroke, this.#strokeWidth, this.#dash, this.#font, this.#size] as const;
    out.text('q ');
    if (clip) {
      this.#trace(rectangleSteps(clip, clip.radius), left, top);
      out.text('W n\n');
    }
    if (rotate) {
      this.#turn(rotate, left, top);
      this.draw(primitives, -rotate.x, rotate.y);
    } else this.draw(primitives, left, top);
    this.endText();
    out.text('Q\n');
    [this.#fill, this.#stroke, this.#strokeWidth, this.#dash, this.#font, this.#size] = before;
  }

  endText(): void {
    if (this.#isInText) this.#out.text('ET\n');
    this.#isInText = false;
  }

  #trace(steps: readonly PathStep[], left: number, top: number): void {
    for (const step of steps) {
      for (let index = 1; index < step.length; index += 2) {
        this.#out.number(left + Number(step[index]));
        this.#out.number(top - Number(step[index + 1]));
      }
      this.#out.text(PATH_OPERATORS[step[0]]);
    }
  }

  /** Moves the origin to the pivot, and turns the axes there. */
  #turn({ degrees, x, y }: Rotation, left: number, top: number): void {
    const angle = (degrees * Math.PI) / 180;
    // The usual three decimals would put the ends of a long line visibly off.
    const factors = [Math.cos(angle), -Math.sin(angle), Math.sin(angle), Math.cos(angle)];
    for (const factor of factors) this.#out.text(`${Number(factor.toFixed(6))} `);
    this.#out.number(left + x);
    this.#out.number(top - y);
    this.#out.text('cm\n');
  }

  #beginText(): void {
    if (this.#isInText) return;
    this.#out.text('BT\n');
    this.#isInText = true;
    this.#textX = 0;
    this.#textY = 0;
  }

  #setFont(face: string, size: number): FontCodes {
    if (this.#font?.face === face && this.#size === size) return this.#font;
    this.#font = this.#resources.font(face);
    this.#size = size;
    this.#out.text(`/${this.#font.name} `);
    this.#out.number(size);
    this.#out.text('Tf\n');
    return this.#font;
  }

  #setFill(color: string): void {
    if (color !== this.#fill) this.#color(color, 'rg\n');
    this.#fill = color;
  }

  #setStroke({ color, width, dash }: Stroke): void {
    if (color !== this.#stroke) this.#color(color, 'RG\n');
    this.#stroke = color;
    if (dash !== this.#dash || (dash && width !== this.#strokeWidth)) {
      this.#dash = dash;
      this.#out.text('[');
      for (const length of dash ?? []) this.#out.number(length * width);
      this.#out.text(']0 d\n');
    }
    if (width === this.#strokeWidth) return;
    this.#strokeWidth = width;
    this.#out.number(width);
    this.#out.text('w\n');
  }

  #color(color: string, operator: string): void {
    const rgb = Number.parseInt(color.slice(1), 16);
    for (let shift = 16; shift >= 0; shift -= 8) this.#out.number(((rgb >> shift) & 0xff) / 255);
    this.#out.text(operator);
  }
}
