import { expect, test } from 'vitest';
import { setStyleKey } from './style.ts';

test('false is a value of its own, which overrides what is inherited', () => {
  const owner = {};
  setStyleKey(owner, 'bold', false);
  expect(owner).toStrictEqual({ style: { bold: false } });
});

test('resetting leaves the other keys, and no empty style', () => {
  const owner = { style: { bold: true, size: 12 } };
  setStyleKey(owner, 'bold', undefined);
  expect(owner).toStrictEqual({ style: { size: 12 } });
  setStyleKey(owner, 'size', undefined);
  expect(owner).toStrictEqual({});
});
