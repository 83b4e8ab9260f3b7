import { VALUE_TYPES, type ValueType } from '../../model/value-type.ts';
import { add, divide, modulo, multiply, negate, subtract } from '../values/arithmetic.ts';
import { createOrdering, type TextRules } from '../values/compare.ts';
import { DAY } from '../values/date.ts';
import { toDouble } from '../values/decimal.ts';
import { cutTrailingBlanks, textFolding } from '../values/text.ts';
import { type DateValue, type Decimal, Fault, type Value } from '../values/value.ts';
import type { ExpressionType } from './expression.ts';
import { joinTexts, limitedDate, limitedNumber } from './limits.ts';
import type { Operator } from './syntax.ts';
import { CONDITION, fits, ORDERED } from './types.ts';
import { wildcardMatcher } from './wildcards.ts';

/** Gets no errors, but does get unknowns. */
export type Combine = (left: Value, right: Value) => Value;

/** What an operator does with one pair of types. */
export interface Overload {
  readonly left: ValueType;
  readonly right: ValueType;
  readonly returns: ValueType;
  create(rules: TextRules): Combine;
}

const DIVISION_BY_ZERO = new Fault('Division by zero. To leave such a value empty, divide by NULLIF(divisor, 0).');

/** An overload through which unknown spreads. */
function spreading<Left, Right>(
  [left, right, returns]: readonly [ValueType, ValueType, ValueType],
  create: (rules: TextRules) => (left: Left, right: Right) => Value,
): Overload {
  return {
    left,
    right,
    returns,
    create(rules) {
      const combine = create(rules);
      return (a, b) => (a === null || b === null ? null : combine(a as Left, b as Right));
    },
  };
}

function arithmetic(calculate: (a: Decimal, b: Decimal) => Decimal): Overload {
  return spreading<Decimal, Decimal>(['number', 'number', 'number'], () => (a, b) => limitedNumber(calculate(a, b)));
}

function division(calculate: (a: Decimal, b: Decimal) => Decimal): Overload {
  const guarded = (a: Decimal, b: Decimal): Value => (b === 0 ? DIVISION_BY_ZERO : limitedNumber(calculate(a, b)));
  return spreading(['number', 'number', 'number'], () => guarded);
}

function addDays(date: DateValue, days: Decimal): Value {
  return limitedDate(date + Math.round(toDouble(days) * DAY));
}

function equality(wanted: boolean): Overload[] {
  return VALUE_TYPES.map((type) => ({
    left: type,
    right: type,
    returns: 'logical',
    create(rules) {
      const { key } = createOrdering(type, rules);
      if (wanted) return (a, b) => a === b || key(a) === key(b);
      return (a, b) => ((a === null) === (b === null) ? key(a) !== key(b) : null);
    },
  }));
}

/** Two unknowns are equal; one unknown leaves the order unknown. */
function order(holds: (sign: number) => boolean): Overload[] {
  return ORDERED.map((type) => ({
    left: type,
    right: type,
    returns: 'logical',
    create(rules) {
      const { compare } = createOrdering(type, rules);
      return (a, b) => ((a === null) === (b === null) ? holds(compare(a, b)) : null);
    },
  }));
}

/** Three-valued: one `decisive` side settles it, even beside an unknown. */
function logic(decisive: boolean): Overload[] {
  function combine(a: Value, b: Value): Value {
    if (decides(a, decisive) || decides(b, decisive)) return decisive;
    return a === null || b === null ? null : !decisive;
  }
  return CONDITION.flatMap((left) =>
    CONDITION.map((right): Overload => ({ left, right, returns: 'logical', create: () => combine })),
  );
}

export function decides(value: Value, decisive: boolean): boolean {
  return value !== null && Boolean(value) === decisive;
}

function begins({ caseSensitive }: TextRules): (text: string, start: string) => boolean {
  const fold = textFolding(caseSensitive);
  return (text, start) => fold(text).startsWith(fold(start));
}

function matches({ caseSensitive }: TextRules): (text: string, pattern: string) => boolean {
  const fold = textFolding(caseSensitive);
  // The pattern is nearly always the same for every record.
  let last = { pattern: '', test: wildcardMatcher('', fold) };
  return (text, pattern) => {
    if (pattern !== last.pattern) last = { pattern, test: wildcardMatcher(pattern, fold) };
    return last.test(text);
  };
}

const OVERLOADS: Record<Operator, readonly Overload[]> = {
  '+': [
    arithmetic(add),
    spreading(['text', 'text', 'text'], () => joinTexts),
    spreading(['date', 'number', 'date'], () => addDays),
    spreading<Decimal, DateValue>(['number', 'date', 'date'], () => (days, date) => addDays(date, days)),
  ],
  '-': [
    arithmetic(subtract),
    spreading<string, string>(['text', 'text', 'text'], () => (a, b) => joinTexts(cutTrailingBlanks(a), b)),
    spreading<DateValue, Decimal>(['date', 'number', 'date'], () => (date, days) => addDays(date, negate(days))),
    spreading<DateValue, DateValue>(['date', 'date', 'number'], () => (a, b) => divide(a - b, DAY)),
  ],
  '*': [arithmetic(multiply)],
  '/': [division(divide)],
  MODULO: [division(modulo)],
  '=': equality(true),
  '<>': equality(false),
  '<': order((sign) => sign < 0),
  '<=': order((sign) => sign <= 0),
  '>': order((sign) => sign > 0),
  '>=': order((sign) => sign >= 0),
  BEGINS: [spreading(['text', 'text', 'logical'], begins)],
  MATCHES: [spreading(['text', 'text', 'logical'], matches)],
  AND: logic(false),
  OR: logic(true),
};

export function overloadsOf(operator: Operator): readonly Overload[] {
  return OVERLOADS[operator];
}

export function findOverload(operator: Operator, left: ExpressionType, right: ExpressionType): Overload | undefined {
  return OVERLOADS[operator].find((overload) => fits(left, [overload.left]) && fits(right, [overload.right]));
}
