import { type Element, elementSchema, heightOf } from '../model/element.ts';
import { type Library, parametersOf } from '../model/library.ts';
import { paperOf } from '../model/paper.ts';
import type { Parameter } from '../model/parameter.ts';
import { bandAt, bandLabel, bandPaths } from '../model/paths.ts';
import type { Group, Line, Report, Source } from '../model/report.ts';
import { withoutDefaults } from '../model/schema-walk.ts';

type Settings = Readonly<Record<string, unknown>>;

/** A report's whole definition as plain text, for people to read. */
export function specificationOf(library: Library, report: Report): string {
  const { limit, locale, caseSensitive, summaryOnly, splitRecords, style } = report;
  const sections = [
    section('Data', sourceLines(report.source)),
    section('Parameters', parametersOf(library, report).map(parameterLine)),
    section(
      'Calculated fields',
      report.fields.map((field) => `${field.name} = ${field.expression}`),
    ),
    section('Filter', report.filter ? [report.filter] : []),
    section('Groups', report.groups.map(groupLine)),
    section(
      'Sort',
      report.sort.map(({ by, descending }) => `${by}${descending ? ', descending' : ''}`),
    ),
    section('Page', pageLines(report)),
    section('Options', inWords({ limit, locale, caseSensitive, summaryOnly, splitRecords, style })),
    ...bandPaths(report).map((path) =>
      section(`${bandLabel(report, path)} band`, bandAt(report, path).flatMap(lineLines)),
    ),
  ];
  const lines = [`Report "${report.name}"`, ...sections.flat()];
  // Users' text must neither break a line nor steer a terminal.
  return `${lines.map((line) => line.replace(/\p{Cc}+/gu, ' ')).join('\n')}\n`;
}

function section(title: string, lines: readonly string[]): string[] {
  return lines.length === 0 ? [] : ['', title, ...lines.map((line) => `  ${line}`)];
}

function sourceLines({ table, sql = '', joins, ...naming }: Source): string[] {
  const main =
    table === undefined
      ? [withSettings('SQL', naming), ...sql.split('\n').map((line) => `  ${line}`)]
      : [withSettings(`Table ${table}`, naming)];
  const joined = joins.map(({ type, table: other, on, ...rest }) => {
    const keys = on.map((pair) => pair.join(' = ')).join(' and ');
    return withSettings(`${type} join ${other}${keys && ` on ${keys}`}`, rest);
  });
  return [...main, ...joined];
}

function parameterLine({ name, type, ...rest }: Parameter): string {
  return withSettings(`${name}: ${type}`, {
    required: rest.default === undefined,
    ...rest,
    default: JSON.stringify(rest.default),
  });
}

function groupLine({ name, by, sorted, header: _header, footer: _footer, ...rest }: Group): string {
  return withSettings(`${name} by ${by}`, { unsorted: !sorted, ...rest });
}

function pageLines({ page }: Report): string[] {
  const { width, height, margins, columns } = paperOf(page);
  const paper = typeof page.size === 'string' ? `${page.size} ${page.orientation}, ` : '';
  return [
    `${paper}${width} × ${height} pt`,
    withSettings('Margins', margins),
    ...(columns.count > 1 ? [withSettings('Columns', columns)] : []),
  ];
}

function lineLines({ height, elements, ...rest }: Line, index: number): string[] {
  return [
    withSettings(`Line ${index + 1}, ${height} pt`, rest),
    ...elements.map((element) => `  ${elementLine(element, height)}`),
  ];
}

function elementLine(element: Element, lineHeight: number): string {
  const written = withoutDefaults(elementSchema, elementSchema.encode(element)) as Settings;
  const { type, value, text, x: _x, y: _y, width: _width, height: _height, ...rest } = written;
  const content = text === undefined ? value : JSON.stringify(text);
  const place = `at ${element.x}, ${element.y}, size ${element.width} × ${heightOf(element, lineHeight)}`;
  return withSettings([type, content, place].filter(Boolean).join(' '), rest);
}

function withSettings(subject: string, settings: Settings): string {
  const words = inWords(settings);
  return words.length === 0 ? subject : `${subject} (${words.join('; ')})`;
}

/** `{ newPage: true, limit: 5 }` is "new page" and "limit 5". */
function inWords(settings: Settings): string[] {
  return Object.entries(settings).flatMap(([key, value]) => {
    if (value === undefined || value === false || (Array.isArray(value) && value.length === 0)) return [];
    const name = key.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
    return value === true ? name : `${name} ${valueInWords(value)}`;
  });
}

function valueInWords(value: unknown): string {
  if (Array.isArray(value)) return value.map(valueInWords).join(', ');
  return typeof value === 'object' && value !== null ? `[${inWords({ ...value }).join(', ')}]` : String(value);
}
