const MODULUS = 2 ** 31 - 1;
const MULTIPLIER = 48_271;

/** Seeded chance (the Lehmer generator), so that every build makes the same sample. */
export class Dice {
  constructor(private state: number) {}

  fraction(): number {
    this.state = (this.state * MULTIPLIER) % MODULUS;
    return this.state / MODULUS;
  }

  between(least: number, most: number): number {
    return least + Math.floor(this.fraction() * (most - least + 1));
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.between(0, items.length - 1)] as Item;
  }
}
