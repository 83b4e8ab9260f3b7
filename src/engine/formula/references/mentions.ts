import type { Span } from '../../../model/problem.ts';
import { FormulaError } from '../formula-error.ts';
import { findFunction } from '../functions/table.ts';
import { handsOn } from '../resolve-memo.ts';
import { scan, type Token, type Vocabulary } from '../scanner.ts';
import type { Passage } from './passages.ts';

/** A name as it is written somewhere. Groups, calendars and memos are named by text in quotes. */
export interface Mention {
  readonly kind: 'value' | 'table' | 'parameter' | 'function' | 'group' | 'calendar' | 'memo';
  readonly name: string;
  /** The table written before a value's name. */
  readonly table?: string;
  readonly inQuotes: boolean;
  readonly span: Span;
}

interface Excerpt {
  readonly text: string;
  readonly offset: number;
}

interface Argument {
  readonly callee: string | undefined;
  position: number;
}

const NAMING_ARGUMENTS: Readonly<Record<string, Mention['kind']>> = {
  'IS-WORKDAY 1': 'calendar',
  'ADD-WORKDAYS 2': 'calendar',
  'MEMO 0': 'memo',
  'RUNTIME-PARAMETER 0': 'parameter',
};

// Quotes, brackets and braces may be left open: a text with an error still names things.
const PLACEHOLDER = /\{\{|\{((?:"[^"]*"?|'[^']*'?|\[(?:[^\]]|\]\])*\]?|[^|}"'[])*)(?:\|(?:"[^"]*"|[^}])*)?/g;
const SQL_PARAMETER =
  /'[^']*'?|"[^"]*"?|`[^`]*`?|\[[^\]]*\]?|--[^\n]*|\/\*[\s\S]*?(?:\*\/|$)|:([\p{L}\p{N}_][\p{L}\p{N}_$]*)/gu;

/** In the order of the text. */
export function mentionsIn(passage: Passage, vocabulary: Vocabulary): Mention[] {
  if (passage.dialect !== 'sql') {
    return expressionsIn(passage).flatMap(({ text, offset }) => expressionMentions(text, offset, vocabulary));
  }
  return captured(passage.text, SQL_PARAMETER).map(({ text: name, offset: start }) => {
    return { kind: 'parameter', name, inQuotes: false, span: { start, end: start + name.length } };
  });
}

/** The passage itself, or its placeholders. */
export function expressionsIn({ text, dialect }: Passage): Excerpt[] {
  if (dialect === 'sql') return [];
  return dialect === 'template' ? captured(text, PLACEHOLDER) : [{ text, offset: 0 }];
}

/** What the pattern's group holds, which follows one opening character. */
function captured(text: string, pattern: RegExp): Excerpt[] {
  return [...text.matchAll(pattern)].flatMap(({ 1: inner, index }) =>
    inner === undefined ? [] : { text: inner, offset: index + 1 },
  );
}

/** Replaces each mention for which `respell` gives a text. */
export function rewrite(
  passage: Passage,
  mentions: readonly Mention[],
  respell: (mention: Mention) => string | undefined,
): void {
  let { text } = passage;
  for (const mention of mentions.toReversed()) {
    const spelling = respell(mention);
    if (spelling !== undefined) text = text.slice(0, mention.span.start) + spelling + text.slice(mention.span.end);
  }
  if (text !== passage.text) passage.write(text);
}

function expressionMentions(text: string, offset: number, vocabulary: Vocabulary): Mention[] {
  const tokens = scanPastErrors(text, vocabulary);
  const open: Argument[] = [];
  return tokens.flatMap((token, index): Mention[] => {
    const [before, after] = [tokens[index - 1], tokens[index + 1]];
    const span = { start: offset + token.span.start, end: offset + token.span.end };
    const argument = open.at(-1);
    if (is(token, '(')) open.push({ callee: nameOf(before), position: 0 });
    if (is(token, ',') && argument) argument.position++;
    if (is(token, ')')) open.pop();
    if (token.kind === 'name') {
      const table = is(before, '.') ? nameOf(tokens[index - 2]) : undefined;
      return [{ kind: kindBetween(before, after), name: token.text, table, inQuotes: false, span }];
    }
    if (token.kind !== 'literal' || typeof token.value !== 'string' || !argument) return [];
    const standsAlone = is(before, '(', ',') && (is(after, ')', ',') || after?.kind === 'end');
    const kind = standsAlone ? kindNamedBy(receiverOf(open, is(after, ')'))) : undefined;
    return kind ? [{ kind, name: token.value, inQuotes: true, span }] : [];
  });
}

function scanPastErrors(text: string, vocabulary: Vocabulary): Token[] {
  for (let readable = text; ; ) {
    try {
      return scan(readable, vocabulary);
    } catch (thrown) {
      if (!(thrown instanceof FormulaError)) throw thrown;
      const { start, end } = thrown.span;
      const blanked = readable.slice(0, start).padEnd(end) + readable.slice(end);
      if (blanked === readable) return [];
      readable = blanked;
    }
  }
}

function kindBetween(before: Token | undefined, after: Token | undefined): Mention['kind'] {
  if (is(before, ':')) return 'parameter';
  if (is(after, '(')) return 'function';
  return is(after, '.') ? 'table' : 'value';
}

/** The argument that a text ends up as, through choices such as `MEMO(IIF(Paid, "Thanks", "Reminder"))`. */
function receiverOf(open: readonly Argument[], isLast: boolean): Argument {
  const { callee, position } = open.at(-1) as Argument;
  const name = callee === undefined ? undefined : findFunction(callee)?.name;
  const isHandedOn = name !== undefined && handsOn(name, position, isLast ? position + 1 : Number.POSITIVE_INFINITY);
  return isHandedOn && open.length > 1 ? receiverOf(open.slice(0, -1), true) : { callee, position };
}

function kindNamedBy({ callee, position }: Argument): Mention['kind'] | undefined {
  const definition = callee === undefined ? undefined : findFunction(callee);
  if (definition?.kind === 'total') return position === 1 ? 'group' : undefined;
  return definition && NAMING_ARGUMENTS[`${definition.name} ${position}`];
}

function is(token: Token | undefined, ...symbols: string[]): boolean {
  return token?.kind === 'symbol' && symbols.includes(token.text);
}

function nameOf(token: Token | undefined): string | undefined {
  return token?.kind === 'name' ? token.text : undefined;
}
