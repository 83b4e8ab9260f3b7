import { quoteName } from '../../engine/formula/quote-name.ts';
import { sameName } from '../../model/names.ts';
import type { Span } from '../../model/problem.ts';
import { wordAt } from './caret.ts';
import type { Dialect, Hue } from './colouring.ts';
import { findCallable, type Glossary } from './glossary.ts';
import { choiceWritten } from './value-choices.ts';

export interface HoverHelp {
  readonly span: Span;
  /** Plain text; the first line is the title. */
  readonly lines: readonly string[];
}

export function helpAt(text: string, offset: number, dialect: Dialect, glossary: Glossary): HoverHelp | undefined {
  const word = wordAt(text, offset, dialect);
  const lines = word && describe(word.hue, text.slice(word.start, word.end), glossary);
  return lines && { span: word, lines: lines.filter((line) => line !== undefined) };
}

function describe(hue: Hue, written: string, glossary: Glossary): (string | undefined)[] | undefined {
  if (hue === 'function') {
    const callable = findCallable(glossary, written);
    return callable && [callable.signature, callable.help, callable.example];
  }
  if (hue === 'parameter') {
    const parameter = glossary.parameters.find(({ name }) => sameName(`:${quoteName(name)}`, written));
    return parameter && [written, parameter.label, `Parameter, ${parameter.type}`];
  }
  const value = choiceWritten(glossary.values, written);
  return value && [value.qualified, value.label, value.table ? value.type : `Calculated field, ${value.type}`];
}
