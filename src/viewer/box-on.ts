import type { CSSProperties } from 'react';
import type { Box, Page } from '../engine/page/primitives.ts';

/** Places a box over its page, at any zoom. */
export function boxOn(page: Page, { x, y, width, height }: Box): CSSProperties {
  const percent = (part: number, whole: number): string => `${(100 * part) / whole}%`;
  return {
    left: percent(Math.min(x, x + width), page.width),
    top: percent(Math.min(y, y + height), page.height),
    width: percent(Math.abs(width), page.width),
    height: percent(Math.abs(height), page.height),
  };
}
