import { linksOn } from '../../engine/page/links.ts';
import type { Link, Page } from '../../engine/page/primitives.ts';
import { Outline } from './outline.ts';
import { decimal, textString } from './pdf-object.ts';

/** The links and bookmarks of the pages so far. */
export class Navigation {
  readonly outline = new Outline();
  /** For each page, the dictionaries of its annotations. */
  readonly annotations: string[][] = [];

  add(page: Page): void {
    this.outline.add(page, this.annotations.length);
    this.annotations.push(linksOn(page).map((link) => annotationOf(link, page.height)));
  }
}

function annotationOf({ x, y, width, height, address }: Link, pageHeight: number): string {
  const corners = [x, pageHeight - y - height, x + width, pageHeight - y].map(decimal).join(' ');
  return `<</Type/Annot/Subtype/Link/Rect[${corners}]/Border[0 0 0]/A<</S/URI/URI${textString(address)}>>>>`;
}
