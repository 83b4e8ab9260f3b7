import { quoteName } from '../../../engine/formula/quote-name.ts';
import { foldName } from '../../../model/names.ts';
import { bandAt, bandPaths } from '../../../model/paths.ts';
import type { Report } from '../../../model/report.ts';
import { colour, type Dialect } from '../../formula/colouring.ts';

/** By folded column name: the table to write before it, or nothing where it may stay bare. */
export type Owners = ReadonlyMap<string, string | undefined>;

/** Writes the table before bare column names, all through the report. Join keys see only their own tables. */
export function qualifyNames(report: Report, owners: Owners): void {
  for (const key of [...report.groups, ...report.sort]) key.by = qualified(key.by, 'expression', owners);
  const lines = bandPaths(report).flatMap((band) => bandAt(report, band));
  for (const element of lines.flatMap((line) => line.elements)) {
    if (element.type === 'text') element.text = qualified(element.text, 'template', owners);
    else if ('value' in element && element.value) element.value = qualified(element.value, 'expression', owners);
  }
}

function qualified(text: string, dialect: Dialect, owners: Owners): string {
  const pieces = colour(text, dialect).map(({ hue, start, end }) => {
    const written = text.slice(start, end);
    if (hue !== 'name' || /^\s*\./.test(text.slice(end))) return written;
    const spokenFor = /[.:]$/.test(text.slice(0, start).trimEnd());
    if (!written.startsWith('[')) return qualifiedRun(written.split('-'), owners, spokenFor);
    return spokenFor ? written : withOwner(written, written.slice(1, -1).replaceAll(']]', ']'), owners);
  });
  return pieces.join('');
}

/** `a-b` is one name if a column is called so, and otherwise subtracts. */
function qualifiedRun(words: readonly string[], owners: Owners, spokenFor: boolean): string {
  let length = words.length;
  while (length > 1 && !owners.has(foldName(words.slice(0, length).join('-')))) length--;
  const name = words.slice(0, length).join('-');
  const first = spokenFor ? name : withOwner(name, name, owners);
  return length === words.length ? first : `${first}-${qualifiedRun(words.slice(length), owners, false)}`;
}

function withOwner(written: string, name: string, owners: Owners): string {
  const owner = owners.get(foldName(name));
  return owner === undefined ? written : `${quoteName(owner)}.${written}`;
}
