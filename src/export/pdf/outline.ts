import type { Page } from '../../engine/page/primitives.ts';
import { decimal, textString } from './pdf-object.ts';

interface Branch {
  readonly index: number;
  readonly level: number;
  first?: Entry;
  last?: Entry;
  count: number;
}

interface Entry extends Branch {
  readonly title: string;
  readonly page: number;
  /** From the foot of the page. */
  readonly top: number;
  readonly parent: Branch;
  readonly previous: Entry | undefined;
  next?: Entry;
}

/** The tree of bookmarks, linked as it grows. It is flat to write, however many there are. */
export class Outline {
  readonly #root: Branch = { index: 0, level: -1, count: 0 };
  readonly #entries: Entry[] = [];
  /** The latest entry and those that it lies under, the outermost first. */
  readonly #open: Entry[] = [];

  get isEmpty(): boolean {
    return this.#entries.length === 0;
  }

  add({ bookmarks, height }: Page, page: number): void {
    for (const { title, level, y } of bookmarks) {
      while ((this.#open.at(-1)?.level ?? -1) >= level) this.#open.pop();
      const parent = this.#open.at(-1) ?? this.#root;
      const index = this.#entries.length + 1;
      const entry: Entry = { index, level, count: 0, title, page, top: height - y, parent, previous: parent.last };
      if (parent.last) parent.last.next = entry;
      parent.first ??= entry;
      parent.last = entry;
      parent.count++;
      this.#entries.push(entry);
      this.#open.push(entry);
    }
  }

  /** The dictionaries of objects that are numbered in turn from `rootNumber`. */
  *dictionaries(rootNumber: number, pageNumbers: readonly number[]): Generator<string> {
    const refer = (key: string, branch: Branch | undefined): string =>
      branch ? `/${key} ${rootNumber + branch.index} 0 R` : '';
    const children = ({ first, last }: Branch): string => refer('First', first) + refer('Last', last);

    yield `<</Type/Outlines${children(this.#root)}/Count ${this.#root.count}>>`;
    for (const entry of this.#entries) {
      const place = refer('Parent', entry.parent) + refer('Prev', entry.previous) + refer('Next', entry.next);
      // A negative count starts the entry folded.
      const below = entry.count > 0 ? `${children(entry)}/Count ${-entry.count}` : '';
      const destination = `[${pageNumbers[entry.page]} 0 R/XYZ null ${decimal(entry.top)} null]`;
      yield `<</Title${textString(entry.title)}${place}${below}/Dest${destination}>>`;
    }
  }
}
