export const FORMATS = {
  pdf: { label: 'PDF', mediaType: 'application/pdf' },
  txt: { label: 'Text', mediaType: 'text/plain' },
  html: { label: 'HTML', mediaType: 'text/html' },
  csv: { label: 'CSV', mediaType: 'text/csv' },
  xlsx: { label: 'Excel workbook', mediaType: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet' },
} as const;

export type Format = keyof typeof FORMATS;

/** Sheets of paper, counted from 1. Without `to`, up to the last. */
export interface PageRange {
  readonly from: number;
  readonly to?: number;
}

export const TEXT_ENCODINGS = ['utf-8', 'utf-16le', 'windows-1252', 'ascii'] as const;

export interface TextOptions {
  /** Characters across and lines down a page. Left out, as many as its content needs. */
  readonly width?: number;
  readonly length?: number;
  readonly encoding?: (typeof TEXT_ENCODINGS)[number];
  readonly lineEnd?: 'lf' | 'crlf';
}

/** What to make of a run. */
export interface Output {
  readonly format: Format;
  /** These two are for the formats that have pages. */
  readonly pages?: PageRange;
  readonly copies?: number;
  readonly text?: TextOptions;
}

/** "3", "2-5", "4-" or "-4". `undefined` for anything else. */
export function parsePageRange(written: string): PageRange | undefined {
  const [, first, dash, last] = /^\s*(\d*)\s*([-–]?)\s*(\d*)\s*$/.exec(written) ?? [];
  if ((!first && !last) || (last && !dash)) return undefined;
  const from = Number(first || 1);
  const to = dash ? Number(last || Number.POSITIVE_INFINITY) : from;
  if (from < 1 || to < from) return undefined;
  return Number.isFinite(to) ? { from, to } : { from };
}
