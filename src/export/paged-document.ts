import type { Page } from '../engine/page/primitives.ts';
import type { FontBook } from '../engine/text/font-book.ts';

/** What a writer of pages is given. */
export interface PagedDocument {
  readonly title: string;
  readonly language: string;
  readonly fonts: FontBook;
  readonly pages: AsyncIterable<Page>;
}
