import { expect, test } from 'vitest';
import { insertPlaceholder, toggleEmphasis } from './emphasis.ts';

const read = (marked) => ({
  text: marked.replace(/[«»]/g, ''),
  start: marked.indexOf('«'),
  end: marked.indexOf('»') - 1,
});

test.each([
  ['a «b» c', 'a <b>«b»</b> c'],
  ['a <b>«b»</b> c', 'a «b» c'],
  ['a «<b>b</b>» c', 'a «b» c'],
  ['<b><i>«b»</i></b>', '<i>«b»</i>'],
  ['Dear {«Name»},', 'Dear <b>«{Name}»</b>,'],
  ['«<b>a</b> <b>c</b>»', '<b>«<b>a</b> <b>c</b>»</b>'],
])('bold makes %s into %s', (before, after) => {
  expect(toggleEmphasis(read(before), 'b')).toEqual(read(after));
});

test('a placeholder replaces the one that the caret is in', () => {
  expect(insertPlaceholder(read('Dear {Na«»me},'), 'Contact')).toEqual(read('Dear {Contact}«»,'));
});
