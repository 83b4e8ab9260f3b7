import { z } from 'zod';

export const color = z.string().regex(/^#[0-9a-f]{6}$/i, 'write a colour as "#rrggbb"');

export const DASHES = ['solid', 'dashed', 'dotted', 'dash-dot'] as const;
export const SIDES = ['top', 'right', 'bottom', 'left'] as const;
export const PATTERNS = [
  'none',
  'horizontal',
  'vertical',
  'diagonal',
  'back-diagonal',
  'grid',
  'cross',
  'dots',
] as const;

const borderSchema = z.strictObject({
  width: z.number().min(0).max(100).optional(),
  color: color.optional(),
  dash: z.enum(DASHES).optional(),
  /** Left out, all four. */
  sides: z.array(z.enum(SIDES)).optional(),
});

/** Style keys have no schema defaults: a missing key inherits, and `"bold": false` must survive saving. */
const styleKeysSchema = z.strictObject({
  /** The library's style that this one builds on. */
  base: z.string().min(1).optional(),
  font: z.string().min(1).optional(),
  size: z.number().min(1).max(1000).optional(),
  bold: z.boolean().optional(),
  italic: z.boolean().optional(),
  underline: z.boolean().optional(),
  strike: z.boolean().optional(),
  color: color.optional(),
  background: color.optional(),
  pattern: z.enum(PATTERNS).optional(),
  align: z.enum(['left', 'center', 'right', 'justify']).optional(),
  verticalAlign: z.enum(['top', 'middle', 'bottom']).optional(),
  lineHeight: z.number().min(0.5).max(10).optional(),
  padding: z.number().min(0).optional(),
  /** Degrees, clockwise. */
  rotate: z.number().min(-360).max(360).optional(),
  border: borderSchema.optional(),
});

/** A name by itself is short for a style that only builds on it. */
export const styleSchema = z.codec(z.union([z.string().min(1), styleKeysSchema]), styleKeysSchema, {
  decode: (written) => (typeof written === 'string' ? { base: written } : written),
  encode: (style) => (style.base !== undefined && Object.keys(style).length === 1 ? style.base : style),
});

export const rulesSchema = z.array(z.strictObject({ when: z.string(), style: styleSchema })).default([]);

export type Style = z.output<typeof styleSchema>;
export type Rule = z.output<typeof rulesSchema>[number];
export type Border = z.output<typeof borderSchema>;

export const BUILT_IN_FONTS = ['Sans', 'Serif', 'Mono'] as const;

export const DEFAULT_BORDER = { width: 0.5, color: '#000000' } as const satisfies Border;

const DEFAULT_STYLE = {
  font: 'Sans',
  size: 9,
  bold: false,
  italic: false,
  underline: false,
  strike: false,
  color: '#000000',
  verticalAlign: 'top',
  lineHeight: 1.2,
  padding: 0,
} as const satisfies Style;

export type ResolvedStyle = Style & Required<Pick<Style, keyof typeof DEFAULT_STYLE>>;

/** The style in force inside `outer`, outermost first. What belongs to one box is not inherited. */
export function resolveStyle(outer: readonly (Style | undefined)[], own: Style | undefined): ResolvedStyle {
  const {
    background: _background,
    pattern: _pattern,
    border: _border,
    rotate: _rotate,
    ...inherited
  }: Style = Object.assign({}, ...outer);
  return { ...DEFAULT_STYLE, ...inherited, ...own };
}
