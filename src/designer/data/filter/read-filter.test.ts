import fc from 'fast-check';
import { expect, it } from 'vitest';
import { comparisonsFor, operandCount } from './comparisons.ts';
import { readLiteral, writeLiteral } from './literals.ts';
import { readFilter } from './read-filter.ts';
import { writeFilter } from './terms.ts';

const TYPES = { Name: 'text', '[Unit Price]': 'number', 'SUM(Qty, "G")': 'number', 'a + b': 'number', Day: 'date' };
const typeOf = (subject) => TYPES[subject] ?? 'unknown';
const VALUES = {
  text: fc.string().map((text) => writeLiteral(text, 'text')),
  number: fc.constantFrom('0', '-1.5', 'Cost * 2'),
  date: fc.constantFrom('DATE("2024-01-31")', 'TODAY() - 7'),
};

const condition = fc.constantFrom(...Object.keys(TYPES)).chain((subject) =>
  fc.tuple(fc.constantFrom(...comparisonsFor(typeOf(subject))), VALUES[typeOf(subject)]).map(([comparison, value]) => {
    const operands = [value, ':Asked'].slice(0, comparison === 'among' ? 2 : operandCount(comparison));
    return { kind: 'condition', subject, comparison, operands };
  }),
);
const typed = fc.constantFrom('Paid', 'IS-WORKDAY(Day)', 'Other = 1').map((text) => ({ kind: 'typed', text }));
const { junction } = fc.letrec((tie) => ({
  junction: fc.record({
    kind: fc.constant('junction'),
    match: fc.constantFrom('all', 'any', 'none', 'not all'),
    terms: fc.array(fc.oneof({ maxDepth: 2 }, condition, typed, tie('junction')), { minLength: 2, maxLength: 3 }),
  }),
}));

it('reads back whatever the builder writes', () => {
  const roundTrip = (built) => {
    expect(readFilter(writeFilter(built), typeOf)).toEqual(built);
  };
  fc.assert(fc.property(junction, roundTrip), { seed: 1, numRuns: 200 });
});

it('keeps any text a text', () => {
  const roundTrip = (text) => {
    expect(readLiteral(writeLiteral(text, 'text'), 'text')).toBe(text);
  };
  fc.assert(fc.property(fc.string({ unit: fc.constantFrom('"', "'", '$', '1', ')', ' OR ') }), roundTrip), { seed: 2 });
});

it('takes in the whole last day of a range of dates', () => {
  const during = { kind: 'condition', subject: 'Day', comparison: 'during', operands: [':From', ':To'] };
  expect(writeFilter({ match: 'all', terms: [during] })).toBe('(Day >= :From AND Day < :To + 1)');
});

it('has no rows for a filter that does not parse', () => {
  expect(readFilter('Name =', typeOf)).toBeUndefined();
});
