import type { GlyphPlacement, Primitive, Shape } from '../page/primitives.ts';
import type { Cluster } from './clusters.ts';
import type { Decoration } from './face.ts';
import type { ShapedCluster } from './shaper.ts';
import type { PlainRow, ShapedRow } from './text-row.ts';
import type { TypeCase } from './type-case.ts';

const MOST_TENTHS_ADDED = 3;

export function drawPlainRow(
  row: PlainRow,
  type: TypeCase,
  x: number,
  y: number,
  scale: number,
  into: Primitive[],
): void {
  if (row.glyphs.length === 0) return;
  const { size, color } = type.style;
  into.push({
    kind: 'glyphs',
    x,
    y,
    face: type.face.id,
    size: size * scale,
    color,
    glyphs: row.glyphs,
    text: row.text,
  });
  decorate(type, x, y, row.width, scale, into);
}

export function drawShapedRow(row: ShapedRow, left: number, y: number, scale: number, into: Primitive[]): void {
  let x = left;
  for (const run of runsOf(row.clusters)) {
    const { type, face, level } = run[0];
    const { size, color } = type.style;
    const glyphs: number[] = [];
    const placements: GlyphPlacement[] = [];
    let width = 0;
    for (const { shaped, width: clusterWidth } of run) {
      const spelling = { text: asSeen(shaped.text, level), width: spelledWidth(shaped, clusterWidth / size) };
      for (const [index, { glyph, x, y }] of shaped.glyphs.entries()) {
        glyphs.push(glyph);
        placements.push({ x: width / size + x, y, spells: index === 0 ? spelling : undefined });
      }
      width += clusterWidth;
    }
    const texts = run.map(({ shaped }) => shaped.text);
    const text = (level % 2 === 1 ? texts.reverse() : texts).join('');
    into.push({ kind: 'glyphs', x, y, face: face.id, size: size * scale, color, glyphs, text, placements });
    decorate(type, x, y, width, scale, into);
    x += width * scale;
  }
}

/** Takes in the room that justifying adds, lest readers of PDF see spaces in it. Each width costs a code, so few are used. */
function spelledWidth({ advance }: ShapedCluster, room: number): number {
  return advance + Math.min(Math.round((room - advance) * 10), MOST_TENTHS_ADDED) / 10;
}

/** Readers of PDF turn right-to-left text round character by character, even within a ligature. */
function asSeen(text: string, level: number): string {
  return level % 2 === 1 ? [...text].reverse().join('') : text;
}

/** Neighbours that share style, face and direction. */
function runsOf(clusters: readonly Cluster[]): [Cluster, ...Cluster[]][] {
  const runs: [Cluster, ...Cluster[]][] = [];
  for (const cluster of clusters) {
    const run = runs.at(-1);
    const { type, face, level } = cluster;
    if (run?.[0].type === type && run[0].face === face && run[0].level === level) run.push(cluster);
    else runs.push([cluster]);
  }
  return runs;
}

/** The lines are those of the style's own face, so that they run level through any fallback. */
function decorate(type: TypeCase, x: number, baseline: number, width: number, scale: number, into: Primitive[]): void {
  const { underline, strike } = type.style;
  if (underline) into.push(line(type, type.face.metrics.underline, x, baseline, width, scale));
  if (strike) into.push(line(type, type.face.metrics.strike, x, baseline, width, scale));
}

function line(
  type: TypeCase,
  { offset, thickness }: Decoration,
  x: number,
  baseline: number,
  width: number,
  scale: number,
): Shape {
  const y = baseline - type.points(offset - thickness / 2) * scale;
  return {
    kind: 'shape',
    steps: [
      ['M', x, y],
      ['L', x + width * scale, y],
    ],
    stroke: { color: type.style.color, width: type.points(thickness) * scale },
  };
}
