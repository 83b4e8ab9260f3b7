import { leavesOf } from '../engine/page/leaves.ts';
import { wordingOf } from '../engine/page/page-text.ts';
import type { Imprint, Page } from '../engine/page/primitives.ts';
import { lineOf, samePath } from '../model/paths.ts';

export interface Phrase {
  readonly imprint: Imprint;
  readonly text: string;
}

/** What the page says, a printed line at a time, each from the top down and from left to right. */
export function readingOrder({ imprints }: Page): Phrase[][] {
  const lines: Phrase[][] = [];
  for (const imprint of imprints) {
    const text = (wordingOf(imprint).text || descriptionOf(imprint)).trim();
    if (text === '') continue;
    const line = lines.at(-1);
    if (line?.[0] && onSameLine(line[0].imprint, imprint)) line.push({ imprint, text });
    else lines.push([{ imprint, text }]);
  }
  return lines.map((line) => line.toSorted((a, b) => precedence(a.imprint, b.imprint)));
}

function descriptionOf({ primitives }: Imprint): string {
  return leavesOf(primitives).find((primitive) => primitive.kind === 'picture')?.alt ?? '';
}

function onSameLine(a: Imprint, b: Imprint): boolean {
  return a.record === b.record && samePath(lineOf(a.origin), lineOf(b.origin));
}

function precedence(a: Imprint, b: Imprint): number {
  const sideBySide = Math.abs(a.y - b.y) < Math.min(a.height, b.height) / 2;
  return sideBySide ? a.x - b.x : a.y - b.y;
}
