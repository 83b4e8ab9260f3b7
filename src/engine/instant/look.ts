import type { z } from 'zod';
import { fieldContent } from '../../model/edits/elements-from-columns.ts';
import type { elementSchema } from '../../model/element.ts';
import type { Style } from '../../model/style.ts';
import { quoteName } from '../formula/quote-name.ts';
import { escapeTemplate } from '../formula/template.ts';
import type { ColumnFacts } from './column-facts.ts';

export type WrittenElement = z.input<typeof elementSchema>;

export interface Box {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

export const COLORS = {
  ink: '#1f2933',
  muted: '#616e7c',
  accent: '#1f4e79',
  tint: '#eaf0f7',
  rule: '#d9dfe6',
} as const;

/** One row of text at the sizes that records are set in. */
export const TEXT_HEIGHT = 11;

/** From the edge of a tinted line or a rule to its text. */
export const INSET = 6;

export function rule(y: number, width: number, color: string = COLORS.rule, thickness = 0.5): WrittenElement {
  return { type: 'line', y, width, style: { border: { width: thickness, color } } };
}

export function label(text: string, box: Box, style?: Style): WrittenElement {
  return { type: 'text', text: escapeTemplate(text), ...box, style };
}

export function cellOf(column: ColumnFacts, box: Box, style?: Style): WrittenElement {
  const value = quoteName(column.name);
  return column.picture
    ? { type: 'image', value, ...box }
    : { type: 'field', ...fieldContent({ ...column, value }), ...box, style };
}

export function totalOf(column: ColumnFacts, box: Box, style?: Style): WrittenElement {
  return { type: 'field', value: `SUM(${quoteName(column.name)})`, format: column.mask, ...box, style };
}
