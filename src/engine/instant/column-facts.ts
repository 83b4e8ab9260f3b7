import { dictionaryNameOf, entryFor } from '../../model/dictionary.ts';
import type { Library } from '../../model/library.ts';
import { unfoldKnownStyle } from '../../model/named-styles.ts';
import { findNamed, lookUp, sameName, suggestName } from '../../model/names.ts';
import { BandwrightError } from '../../model/problem.ts';
import type { Report } from '../../model/report.ts';
import { resolveStyle, type Style } from '../../model/style.ts';
import type { ValueType } from '../../model/value-type.ts';
import type { Engine } from '../engine.ts';
import { columnReference } from '../formula/quote-name.ts';
import { settle } from '../page/pending.ts';
import { readPicture } from '../page/picture.ts';
import type { RunOptions } from '../run-options.ts';
import { Typesetter } from '../text/typesetter.ts';
import { secondsSinceMidnight } from '../values/date.ts';
import { decimalText, toDouble } from '../values/decimal.ts';
import { createFormatter } from '../values/mask.ts';
import { MaskError } from '../values/mask-error.ts';
import { type Decimal, Fault, type Value } from '../values/value.ts';
import { humanise, type NumberKind, namesMoney, numberKindOf } from './column-name.ts';
import { type ColumnWidths, fitWidths, PICTURE_SIZE } from './column-widths.ts';
import { asking, type Origin, type Sample, sampleTable, sampleValue } from './sample.ts';

/** How a column is best shown, judged by its name and its first values. Plain data, so that it can cross from a worker. */
export interface ColumnFacts extends ColumnWidths {
  readonly name: string;
  readonly type: ValueType;
  readonly heading: string;
  readonly mask?: string;
  /** The mask is the dictionary's, which the column's own field need not repeat. */
  readonly inheritsMask: boolean;
  /** The dictionary has labels for its values. */
  readonly labelled: boolean;
  /** Of values and heading alike. */
  readonly align: 'left' | 'right';
  /** It holds pictures, and so wants an image element. */
  readonly picture: boolean;
  /** False for all but numbers, and for ids, years and codes. */
  readonly mayTotal: boolean;
  /** It gets a total unasked, which a price or a rate does not. */
  readonly wantsTotal: boolean;
}

/** A calculated field, a parameter, or a column as a report sees it. */
export interface NamedValue {
  readonly name: string;
  /** As an expression. */
  readonly value: string;
}

const MOST_DECIMALS = 6;

/** `style` is the one that the column will be set in. */
export async function describeColumn(
  engine: Engine,
  table: string,
  column: string,
  style?: Style,
  origin: Origin = {},
): Promise<ColumnFacts> {
  const samples = await sampleTable(engine, table, origin);
  const found = findNamed(samples, column);
  if (found) return settle(() => factsOf(engine, found, style));
  const names = samples.map(({ name }) => name);
  throw new BandwrightError(`"${table}" has no column "${column}". ${suggestName(column, names)}`);
}

export function describeSamples(engine: Engine, samples: readonly Sample[], style: Style): Promise<ColumnFacts[]> {
  return settle(() => samples.map((sample) => factsOf(engine, sample, style)));
}

export async function describeValue(
  engine: Engine,
  library: Library,
  report: Report,
  { name, value }: NamedValue,
  options?: RunOptions,
): Promise<ColumnFacts> {
  const sample = await sampleValue(asking(engine, library, report, options), name, value);
  const holder = [report.source, ...report.source.joins].find((table) =>
    sameName(value, columnReference(table.alias ?? dictionaryNameOf(table), name)),
  );
  const entry = holder && entryFor(library.dictionary, dictionaryNameOf(holder), name);
  return settle(() => factsOf(engine, { ...sample, entry }, unfoldKnownStyle(report.style, library.styles)));
}

export function mayBeTotalled(sample: Sample): boolean {
  if (sample.type !== 'number' || sample.isFinal || sample.entry?.values) return false;
  return sample.entry?.total ?? kindOf(sample) !== 'identifier';
}

function factsOf(engine: Engine, stored: Sample, style: Style | undefined): ColumnFacts {
  const sample = withLabels(stored);
  const { name, type, entry } = sample;
  const cells = sample.cells.filter((cell) => cell !== null);
  const values = cells.filter((cell) => !(cell instanceof Fault));
  const numbers = numbersOf(sample);
  const mayTotal = mayBeTotalled(sample);
  const looksSummable = kindOf(sample) === 'amount' && values.length === cells.length && !areFlags(numbers);
  const wantsTotal = mayTotal && (entry?.total ?? looksSummable);
  const isFigure = mayTotal || (type === 'number' && kindOf(sample) !== 'identifier');
  const heading = entry?.label ?? humanise(name);
  const picture = type === 'blob' && values.some(isPicture);
  const labelled = entry?.values !== undefined;
  const inheritsMask = !labelled && entry?.format !== undefined;
  let mask: string | undefined;
  if (isFigure) mask = numberMask(name, numbers);
  if (type === 'date') mask = dateMask(values as number[]);
  if (inheritsMask) mask = entry?.format;

  const print = printerFor(type, mask);
  const regular = new Typesetter(engine.fonts, resolveStyle([style], undefined));
  const bold = new Typesetter(engine.fonts, resolveStyle([style], { bold: true }));
  const texts = picture ? [] : [...new Set(cells)].map(print);
  const widest = numbers.length > 0 ? print(largestExpected(numbers, wantsTotal, sample.scale)) : '';
  const widths = fitWidths({ heading, texts, widest, wraps: type === 'text' }, regular, bold);
  const align = isFigure ? 'right' : 'left';
  const facts = { name, type, heading, mask, align, picture, mayTotal, wantsTotal, labelled, inheritsMask } as const;
  return { ...facts, ...(picture ? widened(widths, PICTURE_SIZE) : widths) };
}

function widened(widths: ColumnWidths, least: number): ColumnWidths {
  const { width, snugWidth } = widths;
  return { ...widths, width: Math.max(width, least), snugWidth: Math.max(snugWidth, least) };
}

function withLabels(sample: Sample): Sample {
  const labels = sample.entry?.values;
  if (!labels) return sample;
  const codes = sample.cells.map(printerFor(sample.type, undefined));
  return { ...sample, type: 'text', cells: codes.map((code) => lookUp(labels, code) ?? code) };
}

/** A faulty mask in the dictionary is reported where it prints. Here it only must not stop the measuring. */
function printerFor(type: ValueType, mask: string | undefined): (value: Value) => string {
  try {
    const format = createFormatter(type, mask, 'en-US');
    return (value) => {
      const printed = value === null ? '' : format(value);
      return printed instanceof Fault ? '' : printed;
    };
  } catch (thrown) {
    if (thrown instanceof MaskError) return printerFor(type, undefined);
    throw thrown;
  }
}

function numbersOf({ type, cells }: Sample): Decimal[] {
  return type === 'number' ? (cells.filter((cell) => cell !== null && !(cell instanceof Fault)) as Decimal[]) : [];
}

function kindOf(sample: Sample): NumberKind {
  if (sample.isKey) return 'identifier';
  const kind = numberKindOf(sample.name);
  // No id or year has a fraction, whatever its name says.
  return kind === 'identifier' && numbersOf(sample).some((number) => decimalsOf(number) > 0) ? 'rate' : kind;
}

function areFlags(numbers: readonly Decimal[]): boolean {
  return numbers.includes(0) && numbers.every((number) => number === 0 || number === 1);
}

function decimalsOf(number: Decimal): number {
  return decimalText(number).split('.')[1]?.length ?? 0;
}

function numberMask(name: string, numbers: readonly Decimal[]): string | undefined {
  const needed = numbers.reduce<number>((most, number) => Math.max(most, decimalsOf(number)), 0);
  if (needed === 0 && !namesMoney(name)) return '#,##0';
  if (needed <= MOST_DECIMALS) return `#,##0.${'0'.repeat(Math.max(2, needed))}`;
  // So many decimals are left over from binary arithmetic, unless the numbers are tiny and need them.
  if (namesMoney(name)) return '#,##0.00';
  const hasTiny = numbers.some((number) => number !== 0 && Math.abs(toDouble(number)) < 10 ** -(MOST_DECIMALS / 2));
  return hasTiny ? undefined : `#,##0.${'0'.repeat(MOST_DECIMALS)}`;
}

function dateMask(dates: readonly number[]): string {
  const times = dates.map(secondsSinceMidnight);
  if (times.some((seconds) => seconds % 60 !== 0)) return 'd mmm yyyy hh:mm:ss';
  return times.some((seconds) => seconds !== 0) ? 'd mmm yyyy hh:mm' : 'd mmm yyyy';
}

/** A number as long as the column's total, or as its values may become in the rows that were not sampled. */
function largestExpected(numbers: readonly Decimal[], totalled: boolean, scale: number): number {
  const sizes = numbers.map((number) => Math.abs(toDouble(number)));
  const size = sizes.reduce((result, each) => (totalled ? result + each : Math.max(result, each)));
  const sign = numbers.some((number) => toDouble(number) < 0) ? -1 : 1;
  return sign * Math.ceil(size * scale);
}

function isPicture(value: Value): boolean {
  if (!(value instanceof Uint8Array)) return false;
  try {
    readPicture(value);
    return true;
  } catch (thrown) {
    if (thrown instanceof BandwrightError) return false;
    throw thrown;
  }
}
