import type { NamedValue } from './column-facts.ts';

export type Look = 'list' | 'grouped' | 'summary' | 'form' | 'letter' | 'labels';
export type Spacing = 'single' | 'double';

/** Each is dark enough to carry white text, and comes with a tint that carries black. */
export const ACCENTS = {
  Navy: { accent: '#1f4e79', tint: '#eaf0f7' },
  Teal: { accent: '#0f6466', tint: '#e6f3f2' },
  Green: { accent: '#356b2f', tint: '#edf4ea' },
  Rust: { accent: '#a3441c', tint: '#faeee7' },
  Plum: { accent: '#6b2d66', tint: '#f5ecf4' },
  Graphite: { accent: '#323a45', tint: '#eef0f2' },
} as const;

export type Accent = keyof typeof ACCENTS;

export interface Appearance {
  readonly look: Look;
  readonly spacing: Spacing;
  readonly accent: Accent;
  /** The code of one of `LABEL_SHEETS`. */
  readonly labelSheet: string;
}

/** What to make of a report's data and groups. Plain data, so that it can cross to a worker. */
export interface Recipe extends Appearance {
  readonly fields: readonly RecipeField[];
}

export interface RecipeField extends NamedValue {
  /** Left out, it is judged by the field's name and values. */
  readonly totalled?: boolean;
}

export const PLAIN_APPEARANCE: Appearance = { look: 'list', spacing: 'single', accent: 'Navy', labelSheet: 'L7160' };

export function printsGroups(look: Look): boolean {
  return look === 'grouped' || look === 'summary';
}

export function printsTotals(look: Look): boolean {
  return look !== 'letter' && look !== 'labels';
}
