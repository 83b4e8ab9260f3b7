import type { GlyphPlacement } from '../../engine/page/primitives.ts';
import type { ByteBuffer } from './byte-buffer.ts';
import type { FontCodes } from './font-codes.ts';

/** In ems. Anything smaller is the noise of adding widths up. */
const SMALLEST_MOVE = 1e-5;

/**
 * Shows shaped glyphs from the start of the text line. First come those that spell a cluster, each as wide as
 * its cluster, so that a reader finds unbroken words. The marks and other parts follow, and spell nothing.
 */
export function showPlacedGlyphs(
  glyphs: readonly number[],
  placements: readonly GlyphPlacement[],
  font: FontCodes,
  size: number,
  out: ByteBuffer,
): void {
  let pen = 0;
  const show = (spelling: boolean): void => {
    let rise = 0;
    out.text('[(');
    for (const [index, { x, y, spells }] of placements.entries()) {
      if ((spells !== undefined) !== spelling) continue;
      if (y !== rise) {
        out.text(')]TJ ');
        out.number(y * size);
        out.text('Ts[(');
        rise = y;
      }
      if (Math.abs(x - pen) > SMALLEST_MOVE) {
        out.text(')');
        out.number((pen - x) * 1000);
        out.text('(');
      }
      out.uint16(font.clusterCode(glyphs[index] ?? 0, spells));
      pen = x + (spells?.width ?? 0);
    }
    out.text(rise === 0 ? ')]TJ\n' : ')]TJ 0 Ts\n');
  };

  show(true);
  if (placements.every(({ spells }) => spells)) return;
  out.text('/Span<</ActualText()>>BDC');
  show(false);
  out.text('EMC\n');
}
