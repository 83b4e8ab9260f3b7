import { LineBreaker } from 'linebreak';

/** Offsets into a paragraph; `end` is exclusive. */
export interface Range {
  readonly start: number;
  readonly end: number;
}

/** Thai puts no spaces between words, so only a dictionary can find them. */
const THAI_PHRASE = /\p{sc=Thai}{2,}/gu;

let thaiWords: Intl.Segmenter | undefined;

/**
 * Fills rows up to `width`, breaking by UAX #14. Spaces at a row's end hang, and are left out.
 * `widths` are by UTF-16 unit; one of no width, such as an accent, stays with the unit before it.
 */
export function wrap(paragraph: string, widths: readonly number[], width: number): Range[] {
  const rows: Range[] = [];
  let start = 0;
  let used = 0;

  const measure = (from: number, to: number): number => {
    let sum = 0;
    for (let index = from; index < to; index++) sum += widths[index] ?? 0;
    return sum;
  };
  const beforeSpaces = (from: number, to: number): number => {
    let end = to;
    while (end > from && paragraph[end - 1] === ' ') end--;
    return end;
  };
  const endRow = (at: number): void => {
    rows.push({ start, end: beforeSpaces(start, at) });
    start = at;
    used = 0;
  };
  const place = (at: number, needed: number): void => {
    if (used > 0 && needed > 0 && used + needed > width) endRow(at);
    used += needed;
  };

  let wordStart = 0;
  for (const next of breaksOf(paragraph)) {
    const wordEnd = beforeSpaces(wordStart, next);
    const needed = measure(wordStart, wordEnd);
    if (needed <= width) place(wordStart, needed);
    else {
      if (beforeSpaces(start, wordStart) > start) endRow(wordStart);
      for (let index = wordStart; index < wordEnd; index++) place(index, widths[index] ?? 0);
    }
    used += measure(wordEnd, next);
    wordStart = next;
  }
  endRow(paragraph.length);
  return rows;
}

/** The offsets at which a row may end, in order. */
function breaksOf(paragraph: string): number[] {
  const breaks: number[] = [];
  const breaker = new LineBreaker(paragraph);
  for (let next = breaker.nextBreak(); next; next = breaker.nextBreak()) breaks.push(next.position);
  const count = breaks.length;
  for (const phrase of paragraph.matchAll(THAI_PHRASE)) {
    thaiWords ??= new Intl.Segmenter('th', { granularity: 'word' });
    for (const { index } of thaiWords.segment(phrase[0])) {
      if (index > 0) breaks.push(phrase.index + index);
    }
  }
  return breaks.length > count ? breaks.sort((a, b) => a - b) : breaks;
}
