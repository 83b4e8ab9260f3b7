import { divide } from '../../values/arithmetic.ts';
import { createOrdering } from '../../values/compare.ts';
import { ExactSum } from '../../values/exact-sum.ts';
import type { Decimal, Value } from '../../values/value.ts';
import type { Accumulator } from '../formula.ts';
import { ORDERED } from '../types.ts';
import { anything, number, type Parameter, type TotalEntry, takes, text } from './definition.ts';

const SCOPE = text('scope');
const ORDERED_VALUE: Parameter = { name: 'x', types: ORDERED, family: 'value' };

class Count implements Accumulator {
  private count = 0;

  add(): void {
    this.count++;
  }

  result(): number {
    return this.count;
  }
}

class Average implements Accumulator {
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

class Extreme implements Accumulator {
  private best: Value = null;

  constructor(private readonly beats: (value: Value, best: Value) => boolean) {}

  add(value: Value): void {
    if (this.best === null || this.beats(value, this.best)) this.best = value;
  }

  result(): Value {
    return this.best;
  }
}

function extreme(direction: 1 | -1): TotalEntry['accumulate'] {
  return (type, names) => {
    const { compare } = createOrdering(type, names);
    return () => new Extreme((value, best) => compare(value, best) * direction > 0);
  };
}

/** The examples are over three records whose Amount is 10, 20 and 60. */
export const TOTAL_FUNCTIONS: readonly TotalEntry[] = [
  {
    name: 'SUM',
    aliases: ['TOTAL'],
    takes: takes([number()], [SCOPE]),
    returns: 'number',
    help: 'Adds up the values, exactly. The scope is "report", "page" or a group\'s name.',
    example: 'SUM(Amount)',
    result: '90',
    accumulate: () => () => new ExactSum(),
  },
  {
    name: 'COUNT',
    takes: takes([], [anything('x'), SCOPE]),
    returns: 'number',
    help: 'Counts the records, or those in which x is known.',
    example: 'COUNT()',
    result: '3',
    accumulate: () => () => new Count(),
  },
  {
    name: 'AVERAGE',
    aliases: ['AVG'],
    takes: takes([number()], [SCOPE]),
    returns: 'number',
    help: 'The mean of the known values.',
    example: 'AVERAGE(Amount, "report")',
    result: '30',
    accumulate: () => () => new Average(),
  },
  {
    name: 'MIN',
    takes: takes([ORDERED_VALUE], [SCOPE]),
    returns: { family: 'value' },
    help: 'The lowest value of all the records.',
    example: 'MIN(Amount)',
    result: '10',
    accumulate: extreme(-1),
  },
  {
    name: 'MAX',
    takes: takes([ORDERED_VALUE], [SCOPE]),
    returns: { family: 'value' },
    help: 'The highest value of all the records.',
    example: 'MAX(Amount)',
    result: '60',
    accumulate: extreme(1),
  },
];
