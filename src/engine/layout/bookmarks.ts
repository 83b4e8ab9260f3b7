import type { Cursor, PageFacts } from '../formula/formula.ts';
import type { Bookmark } from '../page/primitives.ts';
import { amongRecords } from './flow.ts';
import type { Layout } from './layout.ts';
import type { Spot } from './spots.ts';

/** A group's value as a heading, by level. */
export type GroupTitles = readonly ((at: Cursor) => string)[];

/** One for each group whose first record starts on the page. */
export function bookmarksOf(
  { records }: Layout,
  titles: GroupTitles,
  spots: readonly Spot[],
  facts: PageFacts,
): Bookmark[] {
  const bookmarks: Bookmark[] = [];
  const flowing = spots.filter(
    ({ placement }) => placement && placement.role !== 'repeated' && amongRecords(placement.step),
  );
  let index = 0;
  for (let position = facts.start; position < facts.end; position++) {
    const opening = records.grouping.opensAt(position);
    if (opening >= titles.length) continue;
    while (index + 1 < flowing.length && (flowing[index] as Spot).at.position < position) index++;
    const at = records.cursor(position, facts);
    for (let level = opening; level < titles.length; level++) {
      bookmarks.push({ title: titles[level]?.(at) ?? '', level, y: flowing[index]?.y ?? 0 });
    }
  }
  return bookmarks;
}
