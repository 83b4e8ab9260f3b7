import type { Span } from '../../../model/problem.ts';

export interface Selected extends Span {
  readonly text: string;
}

/** Tags cannot stand inside these. */
const INDIVISIBLE = /\{\{|\}\}|\{[^{}]*\}|<\/?[a-z][^<>]*>|&(?:lt|gt|amp);/gi;

/** Puts the tag around the selection, or takes it away if it is there. The same words stay selected. */
export function toggleEmphasis(selected: Selected, tag: string): Selected {
  const { text } = selected;
  const { start, end } = widened(selected);
  const [opening, closing] = [`<${tag}>`, `</${tag}>`];
  const [before, inner, after] = [text.slice(0, start), text.slice(start, end), text.slice(end)];
  if (inner.startsWith(opening) && inner.indexOf(closing) === inner.length - closing.length) {
    return around(before, inner.slice(opening.length, -closing.length), after);
  }
  const tagsBefore = /(?:<[bius]>)*$/.exec(before)?.[0] ?? '';
  const tagsAfter = /^(?:<\/[bius]>)*/.exec(after)?.[0] ?? '';
  if (tagsBefore.includes(opening) && tagsAfter.includes(closing) && !inner.includes(closing)) {
    return around(
      before.slice(0, -tagsBefore.length) + tagsBefore.replace(opening, ''),
      inner,
      after.replace(closing, ''),
    );
  }
  return around(before + opening, inner, closing + after);
}

/** Puts a placeholder in place of the selection, and the caret after it. */
export function insertPlaceholder(selected: Selected, expression: string): Selected {
  const { text } = selected;
  const { start, end } = widened(selected);
  return around(`${text.slice(0, start)}{${expression}}`, '', text.slice(end));
}

function around(before: string, inner: string, after: string): Selected {
  return { text: before + inner + after, start: before.length, end: before.length + inner.length };
}

function widened({ text, start, end }: Selected): Span {
  const span = { start, end };
  for (const { 0: found, index } of text.matchAll(INDIVISIBLE)) {
    const isInside = (offset: number): boolean => index < offset && offset < index + found.length;
    if (isInside(start)) span.start = index;
    if (isInside(end)) span.end = index + found.length;
  }
  return span;
}
