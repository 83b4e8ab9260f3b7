import type { DictionaryEntry } from '../../../model/dictionary.ts';
import type { Element, ElementOf, ElementType } from '../../../model/element.ts';
import type { Library, LibraryFunction } from '../../../model/library.ts';
import { bandAt, bandPaths, type Path } from '../../../model/paths.ts';
import type { CalculatedField, Group, Join, Line, Report, Sort, Source } from '../../../model/report.ts';
import type { Rule } from '../../../model/style.ts';

export type Dialect = 'expression' | 'template' | 'sql';

/** A text in which something can be named. */
export interface Passage {
  /** From its report, or from the library where it belongs to none. */
  readonly path: Path;
  readonly dialect: Dialect;
  readonly text: string;
  write(text: string): void;
}

/** Asks a verdict on every key that holds text, so that one added to the schema does not compile until it has one. */
type Dialects<Part> = {
  readonly [Key in keyof Part as string extends Part[Key] ? Key : never]-?: Dialect | 'plain';
};

const REPORT: Dialects<Report> = { name: 'plain', locale: 'plain', filter: 'expression' };
const JOIN: Dialects<Join> = { table: 'plain', alias: 'plain', database: 'plain' };
const SOURCE: Dialects<Source> = { ...JOIN, sql: 'sql' };
const JOIN_KEYS = { 0: 'expression', 1: 'expression' } as const;
const FORMULA: Dialects<CalculatedField & LibraryFunction> = { name: 'plain', expression: 'expression' };
const GROUP: Dialects<Group> = { name: 'plain', by: 'expression', orderBy: 'expression' };
const SORT: Dialects<Sort> = { by: 'expression' };
const LINE: Dialects<Line> = { id: 'plain', when: 'expression' };
const RULE: Dialects<Rule> = { when: 'expression' };
const BOX = { id: 'plain', when: 'expression', link: 'expression' } as const;
const ENTRY: Dialects<DictionaryEntry> = { label: 'plain', format: 'plain', expression: 'expression' };
const ELEMENTS: { readonly [Type in ElementType]: Dialects<ElementOf<Type>> } = {
  field: { ...BOX, printOnce: 'plain', label: 'plain', value: 'expression', format: 'plain', nullText: 'plain' },
  text: { ...BOX, text: 'template' },
  line: { ...BOX, through: 'plain' },
  rectangle: { ...BOX, through: 'plain' },
  barcode: { ...BOX, value: 'expression', format: 'plain' },
  chart: {
    ...BOX,
    title: 'template',
    category: 'expression',
    categoryFormat: 'plain',
    value: 'expression',
    format: 'plain',
    series: 'expression',
  },
  crosstab: { ...BOX, totalLabel: 'plain' },
  subreport: { ...BOX, report: 'plain' },
  image: { ...BOX, alt: 'plain', asset: 'plain', value: 'expression' },
};

export function reportPassages(report: Report): Passage[] {
  const joinKeys = report.source.joins.flatMap((join, index) => [
    ...passagesOf(join, JOIN, ['source', 'joins', index]),
    ...join.on.flatMap((pair, row) => passagesOf(pair, JOIN_KEYS, ['source', 'joins', index, 'on', row])),
  ]);
  const lines = bandPaths(report).flatMap((band) =>
    bandAt(report, band).flatMap((line, index) => linePassages(line, [...band, index])),
  );
  return [
    ...passagesOf(report.source, SOURCE, ['source']),
    ...joinKeys,
    ...report.fields.flatMap((field, index) => passagesOf(field, FORMULA, ['fields', index])),
    ...passagesOf(report, REPORT, []),
    ...report.groups.flatMap((group, index) => passagesOf(group, GROUP, ['groups', index])),
    ...report.sort.flatMap((sort, index) => passagesOf(sort, SORT, ['sort', index])),
    ...lines,
  ];
}

/** Those outside the reports. */
export function sharedPassages({ functions, dictionary }: Library): Passage[] {
  return [
    ...functions.flatMap((own, index) => passagesOf(own, FORMULA, ['functions', index])),
    ...Object.entries(dictionary).flatMap(([key, entry]) => passagesOf(entry, ENTRY, ['dictionary', key])),
  ];
}

export function memoPassage(library: Library, name: string): Passage {
  const write = (text: string): void => {
    library.memos[name] = text;
  };
  return { path: ['memos', name], dialect: 'template', text: library.memos[name] ?? '', write };
}

function linePassages(line: Line, path: Path): Passage[] {
  const ofElements = line.elements.flatMap((element, index) => {
    const place = [...path, 'elements', index];
    return [
      ...passagesOf(element, ELEMENTS[element.type], place),
      ...innerPassages(element, place),
      ...rulePassages(element.rules, place),
    ];
  });
  return [...passagesOf(line, LINE, path), ...rulePassages(line.rules, path), ...ofElements];
}

/** Those in an element's lists. */
function innerPassages(element: Element, path: Path): Passage[] {
  const everyEntry = (part: object, key: string): Passage[] =>
    passagesOf(part, Object.fromEntries(Object.keys(part).map((name) => [name, 'expression'] as const)), [
      ...path,
      key,
    ]);
  if (element.type === 'subreport') return everyEntry(element.parameters, 'parameters');
  if (element.type !== 'crosstab') return [];
  const values = element.values.flatMap((value, index) =>
    passagesOf(value, { value: 'expression' }, [...path, 'values', index]),
  );
  return [...everyEntry(element.rows, 'rows'), ...everyEntry(element.columns, 'columns'), ...values];
}

function rulePassages(rules: readonly Rule[], path: Path): Passage[] {
  return rules.flatMap((rule, index) => passagesOf(rule, RULE, [...path, 'rules', index]));
}

function passagesOf(part: object, dialects: Readonly<Record<string, Dialect | 'plain'>>, path: Path): Passage[] {
  return Object.entries(dialects).flatMap(([key, dialect]) => {
    const text: unknown = Reflect.get(part, key);
    if (dialect === 'plain' || typeof text !== 'string') return [];
    const step = Array.isArray(part) ? Number(key) : key;
    return [{ path: [...path, step], dialect, text, write: (next: string) => void Reflect.set(part, key, next) }];
  });
}
