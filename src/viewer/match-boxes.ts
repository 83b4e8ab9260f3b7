import { type Match, wordingOf } from '../engine/page/page-text.ts';
import type { Box, GlyphRun } from '../engine/page/primitives.ts';
import type { Outlines } from '../engine/page/sheet.ts';

/** In ems. */
const ASCENT = 0.92;
const LINE_HEIGHT = 1.18;

/** What to highlight on the page: the matching letters, or the whole imprint where its text is turned. */
export function boxesOf({ imprint, start, end }: Match, outlines: Outlines): Box[] {
  if (imprint.primitives.some((primitive) => primitive.kind === 'group' && primitive.rotate)) return [imprint];
  return wordingOf(imprint).runs.flatMap(({ run, start: offset }) => {
    if (end <= offset || start >= offset + run.text.length) return [];
    const [left, right] = spanIn(run, Math.max(0, start - offset), end - offset, outlines);
    const y = imprint.y + run.y - ASCENT * run.size;
    return [{ x: imprint.x + run.x + left, y, width: right - left, height: LINE_HEIGHT * run.size }];
  });
}

/** Where shaping has joined or reordered the letters, that is the whole run. */
function spanIn(run: GlyphRun, start: number, end: number, outlines: Outlines): [left: number, right: number] {
  const face = outlines.get(run.face);
  let x = 0;
  const extents = run.glyphs.map((glyph, index) => {
    const placed = run.placements?.[index];
    const left = placed ? placed.x * run.size : x;
    x = left + ((face?.glyphs.get(glyph)?.advance ?? 0) * run.size) / (face?.unitsPerEm ?? 1);
    return { left, right: x };
  });
  const spelled = run.placements?.map(({ spells }) => spells?.text ?? '');
  const isInOrder = !spelled || (spelled.join('') === run.text && spelled.length === [...run.text].length);
  const glyphAt = (offset: number): number => [...run.text.slice(0, offset)].length;
  const covered = isInOrder ? extents.slice(glyphAt(start), glyphAt(end)) : extents;
  return [Math.min(...covered.map(({ left }) => left)), Math.max(...covered.map(({ right }) => right))];
}
