import { z } from 'zod';

const color = z.string().regex(/^#[0-9a-f]{6}$/i, 'write a colour as "#rrggbb"');

const borderSchema = z.strictObject({
  width: z.number().min(0).max(100).optional(),
  color: color.optional(),
});

/** Style keys have no schema defaults: a missing key inherits, and `"bold": false` must survive saving. */
export const styleSchema = z.strictObject({
  font: z.string().min(1).optional(),
  size: z.number().min(1).max(1000).optional(),
  bold: z.boolean().optional(),
  italic: z.boolean().optional(),
  underline: z.boolean().optional(),
  strike: z.boolean().optional(),
  color: color.optional(),
  background: color.optional(),
  align: z.enum(['left', 'center', 'right']).optional(),
  verticalAlign: z.enum(['top', 'middle', 'bottom']).optional(),
  lineHeight: z.number().min(0.5).max(10).optional(),
  padding: z.number().min(0).optional(),
  border: borderSchema.optional(),
});

export type Style = z.output<typeof styleSchema>;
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

/** The style in force inside `outer`, outermost first. Background and border belong to one box and are not inherited. */
export function resolveStyle(outer: readonly (Style | undefined)[], own: Style | undefined): ResolvedStyle {
  const { background: _background, border: _border, ...inherited }: Style = Object.assign({}, ...outer);
  return { ...DEFAULT_STYLE, ...inherited, ...own };
}
