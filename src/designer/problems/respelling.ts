import { quoteName } from '../../engine/formula/quote-name.ts';
import type { Library } from '../../model/library.ts';
import { foldName, likelyName } from '../../model/names.ts';
import type { Path } from '../../model/paths.ts';
import type { Span } from '../../model/problem.ts';
import type { Report } from '../../model/report.ts';

export interface Respelling {
  /** The text that holds the misspelt name. */
  readonly path: Path;
  readonly text: string;
}

const SHARED_SECTIONS = ['functions', 'dictionary', 'memos', 'styles'];

/** Where a problem that points at an element, a style or a table may have its name. */
const NAMING_KEYS: readonly Path[] = [[], ['base'], ['font'], ['style', 'base'], ['style', 'font'], ['asset']];

/** Nothing where the text no longer holds a misspelling of `name`: problems can be older than the report. */
export function respelling(
  report: Report,
  library: Library,
  { path, span, name }: { readonly path: Path; readonly span?: Span; readonly name: string },
): Respelling | undefined {
  for (const keys of span ? [[]] : NAMING_KEYS) {
    const place = [...path, ...keys];
    const written = partAt(report, library, place);
    if (typeof written !== 'string') continue;
    const text = span ? respellSpan(written, span, name) : isMisspelling(written, name) && name;
    if (text) return { path: place, text };
  }
  return undefined;
}

export function applyRespelling(report: Report, library: Library, { path, text }: Respelling): void {
  Reflect.set(Object(partAt(report, library, path.slice(0, -1))), path.at(-1) ?? '', text);
}

function partAt(report: Report, library: Library, path: Path): unknown {
  const root = SHARED_SECTIONS.includes(String(path[0])) ? library : report;
  return path.reduce<unknown>((part, key) => Reflect.get(Object(part), key), root);
}

/** Keeps the manner of writing: a parameter's colon, the quotes round a group's name, a function's bare hyphens. */
function respellSpan(text: string, { start, end }: Span, name: string): string | undefined {
  const [, colon = '', written = ''] = /^(:?)(.*)$/s.exec(text.slice(start, end)) ?? [];
  const quote = /^["']/.exec(written)?.[0];
  const bare = quote || written.startsWith('[') ? written.slice(1, -1) : written;
  if (!isMisspelling(bare, name)) return undefined;
  const [before, after] = [text.slice(0, start) + colon, text.slice(end)];
  if (quote) return before + quote + name.replaceAll(quote, quote + quote) + quote + after;
  return before + (/^\s*\(/.test(after) ? name : quoteName(name)) + after;
}

function isMisspelling(written: string, name: string): boolean {
  if (foldName(written) === foldName(name)) return false;
  return [written, written.replaceAll('_', '-')].some((form) => likelyName(form, [name]) !== undefined);
}
