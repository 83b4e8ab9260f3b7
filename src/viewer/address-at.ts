import { linksOn } from '../engine/page/links.ts';
import type { Page } from '../engine/page/primitives.ts';

/** Where the topmost link at a point leads. */
export function addressAt(page: Page, x: number, y: number): string | undefined {
  const link = linksOn(page).findLast(
    (area) => x >= area.x && x <= area.x + area.width && y >= area.y && y <= area.y + area.height,
  );
  return link?.address;
}
