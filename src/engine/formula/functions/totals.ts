import { VALUE_TYPES } from '../../../model/value-type.ts';
import { createOrdering } from '../../values/compare.ts';
import { ExactSum } from '../../values/exact-sum.ts';
import type { Evaluate } from '../formula.ts';
import { ORDERED } from '../types.ts';
import { Average, Best, Count, DistinctCount, Median, Variance } from './accumulators.ts';
import { anything, number, type Parameter, type ScalarEntry, type TotalEntry, takes, text } from './definition.ts';
import { squareRoot } from './numbers.ts';

const SCOPE = text('scope');
const KEY = anything('key');
const ORDERED_VALUE: Parameter = { name: 'x', types: ORDERED, family: 'value' };
const ANY_VALUE: Parameter = { name: 'x', types: VALUE_TYPES, family: 'value' };

function extreme(direction: 1 | -1): TotalEntry['accumulate'] {
  return (type, names) => {
    const { compare } = createOrdering(type, names);
    return () => new Best((value, best) => compare(value, best) * direction > 0);
  };
}

/** The examples are over three records whose Amount is 10, 20 and 60. */
export const TOTAL_FUNCTIONS: readonly (TotalEntry | ScalarEntry)[] = [
  {
    name: 'SUM',
    aliases: ['TOTAL'],
    takes: takes([number()], [SCOPE, KEY]),
    returns: 'number',
    help: 'Adds up the values, exactly. The scope is "report", "page" or a group\'s name; a key counts each row once.',
    example: 'SUM(Amount)',
    result: '90',
    accumulate: () => () => new ExactSum(),
  },
  {
    name: 'COUNT',
    takes: takes([], [anything('x'), SCOPE, KEY]),
    returns: 'number',
    help: 'Counts the records, or those in which x is known.',
    example: 'COUNT()',
    result: '3',
    accumulate: () => () => new Count(),
  },
  {
    name: 'AVERAGE',
    aliases: ['AVG'],
    takes: takes([number()], [SCOPE, KEY]),
    returns: 'number',
    help: 'The mean of the known values.',
    example: 'AVERAGE(Amount, "report")',
    result: '30',
    accumulate: () => () => new Average(),
  },
  {
    name: 'MIN',
    takes: takes([ORDERED_VALUE], [SCOPE, KEY]),
    returns: { family: 'value' },
    help: 'The lowest value of all the records.',
    example: 'MIN(Amount)',
    result: '10',
    accumulate: extreme(-1),
  },
  {
    name: 'MAX',
    takes: takes([ORDERED_VALUE], [SCOPE, KEY]),
    returns: { family: 'value' },
    help: 'The highest value of all the records.',
    example: 'MAX(Amount)',
    result: '60',
    accumulate: extreme(1),
  },
  {
    name: 'COUNT-DISTINCT',
    takes: takes([ANY_VALUE], [SCOPE, KEY]),
    returns: 'number',
    help: 'Counts the different known values.',
    example: 'COUNT-DISTINCT(Amount > 15)',
    result: '2',
    accumulate(type, names) {
      const { key } = createOrdering(type, names);
      return () => new DistinctCount(key);
    },
  },
  {
    name: 'MEDIAN',
    takes: takes([number()], [SCOPE, KEY]),
    returns: 'number',
    help: 'The middle value, or the mean of the two in the middle.',
    example: 'MEDIAN(Amount)',
    result: '20',
    accumulate: () => () => new Median(),
  },
  {
    name: 'VARIANCE',
    takes: takes([number()], [SCOPE, KEY]),
    returns: 'number',
    help: 'The variance of the population.',
    example: 'VARIANCE(Amount * 3)',
    result: '4200',
    accumulate: () => () => new Variance(),
  },
  {
    name: 'STD-DEV',
    takes: takes([number()], [SCOPE, KEY]),
    returns: 'number',
    help: 'The standard deviation of the population.',
    example: 'ROUND(STD-DEV(Amount), 2)',
    result: '21.6',
    accumulate: () => () => new Variance(squareRoot),
  },
  {
    name: 'FIRST',
    takes: takes([ANY_VALUE], [SCOPE, KEY]),
    returns: { family: 'value' },
    help: 'The first known value, in printing order.',
    example: 'FIRST(Amount)',
    result: '10',
    accumulate: () => () => new Best(() => false),
  },
  {
    name: 'LAST',
    takes: takes([ANY_VALUE], [SCOPE, KEY]),
    returns: { family: 'value' },
    help: 'The last known value, in printing order.',
    example: 'LAST(Amount)',
    result: '60',
    accumulate: () => () => new Best(() => true),
  },
  {
    name: 'RUNNING',
    takes: takes([{ ...ANY_VALUE, name: 'total' }]),
    returns: { family: 'value' },
    help: 'The total up to and including this record.',
    example: 'RUNNING(SUM(Amount))',
    result: '10',
    readsPosition: true,
    // Its operand was made a running total when it was resolved.
    compile: ({ evaluators }) => evaluators[0] as Evaluate,
  },
];
