/** A binary heap: the least item is always at hand. */
export class Heap<Item> {
  private readonly items: Item[] = [];

  constructor(private readonly compare: (a: Item, b: Item) => number) {}

  get size(): number {
    return this.items.length;
  }

  get least(): Item | undefined {
    return this.items[0];
  }

  push(item: Item): void {
    let at = this.size;
    while (at > 0) {
      const parent = (at - 1) >> 1;
      if (this.compare(this.at(parent), item) <= 0) break;
      this.items[at] = this.at(parent);
      at = parent;
    }
    this.items[at] = item;
  }

  /** Puts the item in and takes the least out, which may be that item. */
  exchange(item: Item): Item {
    const { least, size } = this;
    if (least === undefined || this.compare(item, least) <= 0) return item;
    let at = 0;
    for (let child = 1; child < size; child = 2 * at + 1) {
      if (child + 1 < size && this.compare(this.at(child + 1), this.at(child)) < 0) child++;
      if (this.compare(item, this.at(child)) <= 0) break;
      this.items[at] = this.at(child);
      at = child;
    }
    this.items[at] = item;
    return least;
  }

  private at(index: number): Item {
    return this.items[index] as Item;
  }
}
