import type { ValueType } from '../../model/value-type.ts';
import { parseIsoDate } from './date.ts';
import { decimalText, fromBigInt, fromDouble, parseDecimal } from './decimal.ts';
import { blobText } from './plain-text.ts';
import { quoted } from './text.ts';
import { Fault, type Value } from './value.ts';

export type Cell = number | bigint | string | Uint8Array | null;

const INFINITE = new Fault('The data holds an infinite number. Correct it there, or filter the record out.');

const LOGICAL_WORDS = new Map([
  ...['true', 't', 'yes', 'y', '1'].map((word) => [word, true] as const),
  ...['false', 'f', 'no', 'n', '0'].map((word) => [word, false] as const),
]);

const READERS: Record<ValueType, (cell: Cell) => Value> = {
  number: readNumber,
  text: readText,
  date: readDate,
  logical: readLogical,
  blob: readBlob,
};

/** Turns SQLite's cells, which may differ from their column's type, into values of that type. */
export function cellReader(type: ValueType): (cell: Cell) => Value {
  return READERS[type];
}

function readNumber(cell: Cell): Value {
  if (typeof cell === 'number') return Number.isFinite(cell) ? fromDouble(cell) : INFINITE;
  if (typeof cell === 'bigint') return fromBigInt(cell);
  if (cell === null) return null;
  return (typeof cell === 'string' ? parseDecimal(cell) : undefined) ?? misfit(cell, 'a number');
}

function readText(cell: Cell): Value {
  if (typeof cell === 'string' || cell === null) return cell;
  return cell instanceof Uint8Array ? misfit(cell, 'text') : storedText(cell);
}

function readDate(cell: Cell): Value {
  if (cell === null) return null;
  return (typeof cell === 'string' ? parseIsoDate(cell.trim()) : undefined) ?? misfit(cell, 'a date');
}

function readLogical(cell: Cell): Value {
  if (cell === null) return null;
  if (typeof cell === 'number' || typeof cell === 'bigint') return Boolean(cell);
  const word = typeof cell === 'string' ? LOGICAL_WORDS.get(cell.trim().toLowerCase()) : undefined;
  return word ?? misfit(cell, 'yes or no');
}

function readBlob(cell: Cell): Value {
  return cell === null || cell instanceof Uint8Array ? cell : misfit(cell, 'a blob');
}

function misfit(cell: NonNullable<Cell>, expected: string): Fault | null {
  const text = storedText(cell);
  if (text.trim() === '') return null;
  return new Fault(`The data holds ${quoted(text)} where ${expected} belongs. Correct it there.`, text);
}

function storedText(cell: NonNullable<Cell>): string {
  if (cell instanceof Uint8Array) return blobText(cell);
  return typeof cell === 'number' && Number.isFinite(cell) ? decimalText(fromDouble(cell)) : String(cell);
}
