import { findNamed, sameName, suggestName } from '../../model/names.ts';
import { BandwrightError } from '../../model/problem.ts';
import { resolveStyle, type Style } from '../../model/style.ts';
import type { ValueType } from '../../model/value-type.ts';
import type { CatalogColumn, CatalogTable } from '../data/catalog.ts';
import type { Engine } from '../engine.ts';
import { settle } from '../page/pending.ts';
import { readPicture } from '../page/picture.ts';
import { Typesetter } from '../text/typesetter.ts';
import { secondsSinceMidnight } from '../values/date.ts';
import { decimalText, toDouble } from '../values/decimal.ts';
import { createFormatter } from '../values/mask.ts';
import { type Decimal, Fault, type Value } from '../values/value.ts';
import { humanise, type NumberKind, namesMoney, numberKindOf } from './column-name.ts';
import { type ColumnWidths, fitWidths, PICTURE_SIZE } from './column-widths.ts';

/** How a column is best shown, judged by its name and its first values. Plain data, so that it can cross from a worker. */
export interface ColumnFacts extends ColumnWidths {
  readonly name: string;
  readonly type: ValueType;
  readonly heading: string;
  readonly mask?: string;
  /** Of values and heading alike. */
  readonly align: 'left' | 'right';
  /** It holds pictures, and so wants an image element. */
  readonly picture: boolean;
  /** False for all but numbers, and for ids, years and codes. */
  readonly mayTotal: boolean;
  /** It gets a total unasked, which a price or a rate does not. */
  readonly wantsTotal: boolean;
}

interface Sample {
  readonly table: CatalogTable;
  readonly rows: readonly Value[][];
  /** How many rows of the table each row of the sample stands for. */
  readonly scale: number;
}

const SAMPLED_CELLS = 100_000;
const SAMPLED_ROWS_WITH_BLOBS = 200;
/** Views are not counted, so a long one gets room for totals this much larger than the sample's. */
const UNCOUNTED_SCALE = 100;
const MOST_DECIMALS = 6;

/** `style` is the one that the column will be set in. */
export async function describeColumn(
  engine: Engine,
  table: string,
  column: string,
  style?: Style,
): Promise<ColumnFacts> {
  const sample = takeSample(engine, table);
  const { columns } = sample.table;
  const found = findNamed(columns, column);
  if (found) return settle(() => factsOf(engine, sample, found, style));
  const names = columns.map(({ name }) => name);
  throw new BandwrightError(`"${table}" has no column "${column}". ${suggestName(column, names)}`);
}

export function describeColumns(engine: Engine, table: string, style?: Style): Promise<ColumnFacts[]> {
  const sample = takeSample(engine, table);
  return settle(() => sample.table.columns.map((column) => factsOf(engine, sample, column, style)));
}

function takeSample(engine: Engine, tableName: string): Sample {
  const table = engine.table(tableName);
  const hasBlobs = table.columns.some(({ type }) => type === 'blob');
  const limit = hasBlobs ? SAMPLED_ROWS_WITH_BLOBS : Math.ceil(SAMPLED_CELLS / table.columns.length);
  const rows = engine.sample(table.name, limit);
  if (rows.length < limit) return { table, rows, scale: 1 };
  return { table, rows, scale: table.rowCount === undefined ? UNCOUNTED_SCALE : table.rowCount / limit };
}

function factsOf(engine: Engine, sample: Sample, column: CatalogColumn, style: Style | undefined): ColumnFacts {
  const { name, type } = column;
  const index = sample.table.columns.indexOf(column);
  const cells = sample.rows.map((row) => row[index] ?? null).filter((cell) => cell !== null);
  const values = cells.filter((cell) => !(cell instanceof Fault));
  const numbers = type === 'number' ? (values as Decimal[]) : [];
  const kind = type === 'number' ? kindOf(sample.table, column, numbers) : undefined;
  const mayTotal = kind === 'amount' || kind === 'rate';
  const wantsTotal = kind === 'amount' && values.length === cells.length && !areFlags(numbers);
  const heading = humanise(name);
  const picture = type === 'blob' && values.some(isPicture);
  let mask: string | undefined;
  if (mayTotal) mask = numberMask(name, numbers);
  if (type === 'date') mask = dateMask(values as number[]);

  const format = createFormatter(type, mask, 'en-US');
  const print = (value: Value): string => {
    const printed = format(value);
    return printed instanceof Fault ? '' : printed;
  };
  const regular = new Typesetter(engine.fonts, resolveStyle([style], undefined));
  const bold = new Typesetter(engine.fonts, resolveStyle([style], { bold: true }));
  const texts = picture ? [] : [...new Set(cells)].map(print);
  const widest = numbers.length > 0 ? print(largestExpected(numbers, wantsTotal, sample.scale)) : '';
  const widths = fitWidths({ heading, texts, widest, wraps: type === 'text' }, regular, bold);
  const align = mayTotal ? 'right' : 'left';
  const facts = { name, type, heading, mask, align, picture, mayTotal, wantsTotal } as const;
  return { ...facts, ...(picture ? widened(widths, PICTURE_SIZE) : widths) };
}

function widened(widths: ColumnWidths, least: number): ColumnWidths {
  const { width, snugWidth } = widths;
  return { ...widths, width: Math.max(width, least), snugWidth: Math.max(snugWidth, least) };
}

function kindOf(table: CatalogTable, column: CatalogColumn, numbers: readonly Decimal[]): NumberKind {
  const refers = table.foreignKeys.some(({ pairs }) => pairs.some(([own]) => sameName(own, column.name)));
  if (column.primaryKey || refers) return 'identifier';
  const kind = numberKindOf(column.name);
  // No id or year has a fraction, whatever its name says.
  return kind === 'identifier' && numbers.some((number) => decimalsOf(number) > 0) ? 'rate' : kind;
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
