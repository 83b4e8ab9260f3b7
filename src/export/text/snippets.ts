import { leavesOf } from '../../engine/page/leaves.ts';
import type { GlyphRun, Imprint, Page, Shape } from '../../engine/page/primitives.ts';
import type { FontBook } from '../../engine/text/font-book.ts';

/** A row of one value or text, or a level rule, where it stands on the paper. */
export interface Snippet {
  /** `undefined` for a rule. */
  readonly text: string | undefined;
  /** To a tenth of a point, so that the edges of a column's cells compare equal. */
  readonly left: number;
  readonly right: number;
  readonly y: number;
  readonly size: number;
}

/** In ems. Runs that lie closer together are one text in several styles or scripts. */
const WORD_GAP = 0.35;

export function snippetsOf(page: Page, fonts: FontBook): Snippet[] {
  return page.imprints.flatMap((imprint) => {
    const leaves = leavesOf(imprint.primitives);
    const runs = leaves.filter((leaf) => leaf.kind === 'glyphs');
    const texts = joined(runs.map((run) => textSnippet(run, imprint, fonts)));
    // A line under a text of the same element is its underline or its border, which would only add clutter.
    const rules = runs.length > 0 ? [] : leaves.flatMap((leaf) => (leaf.kind === 'shape' ? ruleOf(leaf, imprint) : []));
    return [...texts.filter(({ text }) => text !== ''), ...rules];
  });
}

function textSnippet(
  { x, y, face: id, size, glyphs, text, placements }: GlyphRun,
  within: Imprint,
  fonts: FontBook,
): Snippet {
  const face = fonts.face(id);
  const advance = (glyph: number): number => face.advanceOf(glyph) / face.metrics.unitsPerEm;
  const ems = placements
    ? Math.max(...glyphs.map((glyph, index) => (placements[index]?.x ?? 0) + advance(glyph)))
    : glyphs.reduce((sum, glyph) => sum + advance(glyph), 0);
  return { text, left: within.x + x, right: within.x + x + ems * size, y: within.y + y, size };
}

function joined(snippets: readonly Snippet[]): Snippet[] {
  const whole: Snippet[] = [];
  for (const snippet of snippets) {
    const last = whole.at(-1);
    const gap = last?.y === snippet.y ? Math.abs(snippet.left - last.right) : Number.POSITIVE_INFINITY;
    if (last && gap < WORD_GAP * snippet.size)
      whole.splice(-1, 1, { ...last, text: `${last.text}${snippet.text}`, right: snippet.right });
    else whole.push(snippet);
  }
  return whole.map((each) => ({
    ...each,
    text: each.text?.trimEnd(),
    left: tenths(each.left),
    right: tenths(each.right),
  }));
}

function ruleOf({ steps, stroke, isTexture }: Shape, { x, y }: Imprint): Snippet[] {
  const [from, to] = steps;
  if (!stroke || isTexture || steps.length !== 2 || from?.[0] !== 'M' || to?.[0] !== 'L' || from[2] !== to[2])
    return [];
  const [left, right] = [Math.min(from[1], to[1]), Math.max(from[1], to[1])];
  return [{ text: undefined, left: tenths(x + left), right: tenths(x + right), y: y + from[2], size: 0 }];
}

function tenths(length: number): number {
  return Math.round(length * 10) / 10;
}
