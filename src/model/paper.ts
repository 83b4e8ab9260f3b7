import { z } from 'zod';
import { LONGEST_LENGTH, length } from './element.ts';
import { anyCaseEnum } from './names.ts';

export interface Size {
  readonly width: number;
  readonly height: number;
}

export const PAPER_SIZES = {
  A3: { width: 841.89, height: 1190.55 },
  A4: { width: 595.28, height: 841.89 },
  A5: { width: 419.53, height: 595.28 },
  Letter: { width: 612, height: 792 },
  Legal: { width: 612, height: 1008 },
} as const satisfies Record<string, Size>;

export type PaperName = keyof typeof PAPER_SIZES;

const DEFAULT_MARGIN = 36;
const side = z.number().min(3).max(LONGEST_LENGTH);
const margin = length.default(DEFAULT_MARGIN);

export const pageSchema = z.strictObject({
  size: z
    .union([anyCaseEnum(Object.keys(PAPER_SIZES) as PaperName[]), z.strictObject({ width: side, height: side })])
    .default('A4'),
  orientation: z.enum(['portrait', 'landscape']).default('portrait'),
  margins: z
    .union([length, z.strictObject({ top: margin, right: margin, bottom: margin, left: margin })])
    .default(DEFAULT_MARGIN),
});

export type PageSetup = z.output<typeof pageSchema>;
export type Margins = Exclude<PageSetup['margins'], number>;

export interface Paper extends Size {
  readonly margins: Margins;
  /** What lies inside the margins. */
  readonly printable: Size;
}

export function paperOf(page: PageSetup): Paper {
  const { width, height } = sheetSize(page);
  const margins = marginsOf(page);
  const printable = { width: width - margins.left - margins.right, height: height - margins.top - margins.bottom };
  return { width, height, margins, printable };
}

function sheetSize({ size, orientation }: PageSetup): Size {
  if (typeof size !== 'string') return size;
  const { width, height } = PAPER_SIZES[size];
  return orientation === 'landscape' ? { width: height, height: width } : { width, height };
}

function marginsOf({ margins }: PageSetup): Margins {
  return typeof margins === 'number' ? { top: margins, right: margins, bottom: margins, left: margins } : margins;
}
