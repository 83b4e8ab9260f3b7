import { printParseErrorCode, visit } from 'jsonc-parser';
import { BandwrightError } from './problem.ts';

const INDENT = '  ';
const LINE_WIDTH = 120;

const SYNTAX_FAULTS: Record<string, string> = {
  InvalidSymbol: 'this is no JSON value; text goes in double quotes',
  InvalidNumberFormat: 'the number is malformed',
  UnexpectedEndOfNumber: 'the number is unfinished',
  PropertyNameExpected: 'a key in double quotes is missing, or there is a comma too many',
  ValueExpected: 'a value is missing, or there is a comma too many',
  ColonExpected: 'a colon is missing',
  CommaExpected: 'a comma is missing',
  CloseBraceExpected: 'a closing } is missing',
  CloseBracketExpected: 'a closing ] is missing',
  EndOfFileExpected: 'there is more text after the end',
  InvalidCommentToken: 'JSON has no comments',
  UnexpectedEndOfString: 'a closing quote is missing',
  InvalidEscapeCharacter: 'a backslash must be written \\\\',
  InvalidCharacter: 'a tab or line break in text must be written \\t or \\n',
};

export function isJsonObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function parseJson(text: string, fileName: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    const message = `"${fileName}" is not valid JSON${firstSyntaxFault(text)}. Mend it, or choose another file.`;
    throw new BandwrightError(message);
  }
}

export function syntaxCause(code: number): string {
  return SYNTAX_FAULTS[printParseErrorCode(code)] ?? 'this is not allowed here';
}

/** The message of `JSON.parse` differs from browser to browser, and often names no place. */
function firstSyntaxFault(text: string): string {
  let fault = '';
  const onError = (code: number, _offset: number, _length: number, line: number, column: number): never => {
    fault = ` at line ${line + 1}, column ${column + 1}: ${syntaxCause(code)}`;
    throw new SyntaxError(fault);
  };
  try {
    visit(text, { onError }, { disallowComments: true });
  } catch {
    // The visit ends by throwing: at the first fault, or where nesting outgrows the stack.
  }
  return fault;
}

/** Indented JSON in which whatever fits on one line stays on one, so that a diff shows whole elements. */
export function formatJson(value: unknown, indent = '', usedWidth = 0): string {
  const flat = onOneLine(value);
  const fits = usedWidth + flat.length < LINE_WIDTH;
  if (typeof value !== 'object' || value === null || (fits && !holdsListOfObjects(value))) return flat;

  const inner = indent + INDENT;
  const rows = labelledItems(value).map(([label, item]) => {
    return inner + label + formatJson(item, inner, inner.length + label.length);
  });
  const [open, close] = Array.isArray(value) ? '[]' : '{}';
  return `${open}\n${rows.join(',\n')}\n${indent}${close}`;
}

function onOneLine(value: unknown): string {
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  const items = labelledItems(value).map(([label, item]) => label + onOneLine(item));
  if (Array.isArray(value)) return `[${items.join(', ')}]`;
  return items.length === 0 ? '{}' : `{ ${items.join(', ')} }`;
}

function labelledItems(value: object): [label: string, item: unknown][] {
  if (Array.isArray(value)) return value.map((item) => ['', item]);
  return Object.entries(value).map(([key, item]) => [`${JSON.stringify(key)}: `, item]);
}

/** Such a list gets a line per object, so that adding one leaves its neighbours' lines alone. */
function holdsListOfObjects(value: unknown): boolean {
  if (Array.isArray(value)) return value.some(isJsonObject);
  return isJsonObject(value) && Object.values(value).some(holdsListOfObjects);
}
