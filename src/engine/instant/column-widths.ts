import type { Typesetter } from '../text/typesetter.ts';

export interface ColumnWidths {
  /** Fits the heading and every value on one row each, long prose aside. */
  readonly width: number;
  /** The least that still reads well: the heading and the longest texts wrap. */
  readonly snugWidth: number;
  /** In less than this the heading wraps. */
  readonly headingWidth: number;
}

interface ColumnTexts {
  readonly heading: string;
  readonly texts: readonly string[];
  /** One more to make room for, in bold: the total. */
  readonly widest: string;
  readonly wraps: boolean;
}

export const PICTURE_SIZE = 44;

const NARROWEST = 24;
const WIDTH_WITHOUT_VALUES = 60;
const WIDEST_PROSE = 280;
const WIDEST_SNUG_PROSE = 130;
/** The share of texts that stay on one row in a snug column. */
const UNWRAPPED_SHARE = 0.85;
/** More characters than fit any column. */
const MEASURED_LENGTH = 200;
const SLACK = 2;

export function fitWidths(column: ColumnTexts, regular: Typesetter, bold: Typesetter): ColumnWidths {
  const { heading, texts, widest, wraps } = column;
  const widths = texts.map((text) => widthOf(text, regular)).sort((a, b) => a - b);
  const full = Math.max(widths.at(-1) ?? WIDTH_WITHOUT_VALUES, widthOf(widest, bold));
  const usual = widths[Math.floor(widths.length * UNWRAPPED_SHARE)] ?? 0;
  const snug = wraps ? Math.min(WIDEST_SNUG_PROSE, Math.max(usual, widestWord(texts, regular))) : full;
  const headingWidth = widthOf(heading, bold);
  return {
    headingWidth,
    width: roundedUp(Math.max(full, headingWidth)),
    snugWidth: roundedUp(Math.max(snug, widestWord([heading], bold))),
  };
}

function roundedUp(width: number): number {
  return Math.ceil(Math.min(WIDEST_PROSE, Math.max(NARROWEST, width + SLACK)));
}

function widestWord(texts: readonly string[], typesetter: Typesetter): number {
  const words = new Set(texts.flatMap((text) => text.slice(0, MEASURED_LENGTH).split(/\s/)));
  return [...words].reduce((widest, word) => Math.max(widest, widthOf(word, typesetter)), 0);
}

function widthOf(text: string, typesetter: Typesetter): number {
  const rows = typesetter.rows(text.slice(0, MEASURED_LENGTH), Number.POSITIVE_INFINITY);
  return Math.max(...rows.map((row) => row.width));
}
