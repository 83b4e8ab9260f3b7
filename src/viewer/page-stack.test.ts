import { expect, test } from 'vitest';
import { GUTTER, PageStack } from './page-stack.ts';

const PAGE = 1000 - GUTTER;

test('holds only the pages in view and their neighbours', () => {
  const stack = new PageStack(5000, PAGE, 800);
  expect(stack.pagesAround(0)).toEqual([0, 1]);
  expect(stack.pagesAround(stack.placeAt(2_500_500))).toEqual([2499, 2500, 2501, 2502]);
  expect(stack.topOf(2500, 2500.5)).toBe(2_500_000 + GUTTER);
});

test('reaches the last page of a stack that is too tall for a browser', () => {
  const stack = new PageStack(200_000, PAGE, 800);
  const end = stack.placeAt(stack.scrollHeight - 800);
  expect(stack.scrollHeight).toBeLessThan(2 ** 24);
  expect(stack.currentPage(end)).toBe(199_999);
  expect(stack.topOf(199_999, end) + PAGE + GUTTER).toBeCloseTo(stack.scrollHeight);
});

test('falls back to the last page when pages go away', () => {
  const stack = new PageStack(2, PAGE, 800);
  expect(stack.pagesAround(40)).toEqual([0, 1]);
  expect(stack.currentPage(40)).toBe(1);
});
