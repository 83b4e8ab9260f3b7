import { expect, test } from 'vitest';
import { cellReader } from './cell.ts';
import { dateValueOf } from './date.ts';
import { decimalText } from './decimal.ts';
import { Fault } from './value.ts';

test.each([
  ['number', 0.1 + 0.2, 0.3],
  ['number', 1 / 3, 0.333333333333333],
  ['number', -0, 0],
  ['number', 12n, 12],
  ['number', ' 12.50 ', 12.5],
  ['number', '', null],
  ['text', '', ''],
  ['text', 1.5, '1.5'],
  ['text', 9007199254740993n, '9007199254740993'],
  ['date', '2024-02-29T10:00:00-08:00', Date.UTC(2024, 1, 29, 10)],
  ['date', '1970-01-01', 0],
  ['date', ' ', null],
  ['logical', 0n, false],
  ['logical', 'TRUE', true],
  ['blob', null, null],
])('a %s column reads %s as %s', (type, cell, expected) => {
  expect(cellReader(type)(cell)).toBe(expected);
});

test('integers are exact to 64 bits', () => {
  expect(decimalText(cellReader('number')(2n ** 63n - 1n))).toBe('9223372036854775807');
});

test.each([
  ['number', 'n/a', 'n/a'],
  ['number', Number.POSITIVE_INFINITY, undefined],
  ['date', '2023-02-29', '2023-02-29'],
  ['date', 20240101, '20240101'],
  ['logical', 'maybe', 'maybe'],
  ['text', new Uint8Array(2), '2 bytes'],
])('in a %s column %s is an error that prints as %s', (type, cell, storedText) => {
  const value = cellReader(type)(cell);
  expect(value).toBeInstanceOf(Fault);
  expect(value.storedText).toBe(storedText);
});

test('the clock is read as it shows locally', () => {
  expect(dateValueOf(new Date(2024, 6, 1, 23, 30, 5))).toBe(Date.UTC(2024, 6, 1, 23, 30, 5));
});
