import type { Link, Page } from './primitives.ts';

/** A page's links in painting order, counting from the page's corner. */
export function linksOn(page: Page): Link[] {
  const links: Link[] = [];
  for (const { x, y, primitives } of page.imprints) {
    for (const primitive of primitives) {
      if (primitive.kind === 'link') links.push({ ...primitive, x: x + primitive.x, y: y + primitive.y });
    }
  }
  return links;
}
