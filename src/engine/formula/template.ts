import type { TextSpan } from '../values/styled-text.ts';
import { compileFormula } from './compile.ts';
import type { Formula, Names, Site } from './formula.ts';
import { Markup } from './markup.ts';
import { inPlaceholder, readTemplate, type WrittenPlaceholder } from './read-template.ts';

export interface Placeholder extends WrittenPlaceholder {
  readonly formula: Formula;
}

export type TemplatePart = TextSpan | Placeholder;

export function compileTemplate(text: string, names: Names, site: Site, hasMarkup = false): TemplatePart[] {
  return readTemplate(text, hasMarkup ? new Markup(names.hasFont) : undefined).map((part) => {
    if ('text' in part) return part;
    return { ...part, formula: inPlaceholder(part, (source) => compileFormula(source, names, site)) };
  });
}

/** The template that prints just `text`. */
export function escapeTemplate(text: string): string {
  return text.replace(/[{}]/g, '$&$&');
}
