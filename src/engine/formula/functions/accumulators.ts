import { add, divide, multiply, subtract } from '../../values/arithmetic.ts';
import { compareDecimals } from '../../values/decimal.ts';
import { ExactSum } from '../../values/exact-sum.ts';
import { Heap } from '../../values/heap.ts';
import type { Decimal, Value } from '../../values/value.ts';
import type { Accumulator } from '../formula.ts';

export class Count implements Accumulator {
  private count = 0;

  add(): void {
    this.count++;
  }

  result(): number {
    return this.count;
  }
}

export class DistinctCount implements Accumulator {
  private readonly seen = new Set<unknown>();

  constructor(private readonly identify: (value: Value) => unknown) {}

  add(value: Value): void {
    this.seen.add(this.identify(value));
  }

  result(): number {
    return this.seen.size;
  }
}

export class Average implements Accumulator {
  private readonly sum = new ExactSum();
  private count = 0;

  add(value: Decimal): void {
    this.sum.add(value);
    this.count++;
  }

  result(): Value {
    return this.count === 0 ? null : divide(this.sum.result(), this.count);
  }
}

/** Keeps one value, until another beats it. */
export class Best implements Accumulator {
  private best: Value = null;

  constructor(private readonly beats: (value: Value, best: Value) => boolean) {}

  add(value: Value): void {
    if (this.best === null || this.beats(value, this.best)) this.best = value;
  }

  result(): Value {
    return this.best;
  }
}

/** Two heaps meet in the middle, so that a running median need not sort at every record. */
export class Median implements Accumulator {
  private readonly lower = new Heap<Decimal>((a, b) => compareDecimals(b, a));
  private readonly upper = new Heap<Decimal>(compareDecimals);

  add(value: Decimal): void {
    const { lower, upper } = this;
    if (lower.size === upper.size) lower.push(upper.exchange(value));
    else upper.push(lower.exchange(value));
  }

  result(): Value {
    const [below, above] = [this.lower.least, this.upper.least];
    if (above === undefined || below === undefined || this.lower.size > this.upper.size) return below ?? null;
    return multiply(add(below, above), 0.5);
  }
}

/** Of the population. The sums are exact, so their difference loses no digits. */
export class Variance implements Accumulator {
  private readonly sum = new ExactSum();
  private readonly squares = new ExactSum();
  private count = 0;

  constructor(private readonly finish: (variance: Decimal) => Value = (variance) => variance) {}

  add(value: Decimal): void {
    this.sum.add(value);
    this.squares.add(multiply(value, value));
    this.count++;
  }

  result(): Value {
    const { count } = this;
    if (count === 0) return null;
    const sum = this.sum.result();
    const spread = subtract(multiply(this.squares.result(), count), multiply(sum, sum));
    return this.finish(divide(spread, multiply(count, count)));
  }
}
