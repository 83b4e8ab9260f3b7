import type { Span } from '../../model/problem.ts';
import { isOnCalendar } from '../values/date.ts';
import { isWithinLimits, MOST_DIGITS } from '../values/decimal.ts';
import { type DateValue, type Decimal, Fault } from '../values/value.ts';
import { FormulaError } from './formula-error.ts';

const DEEPEST_TREE = 1000;

export const LONGEST_TEXT = 10_000_000;

export const TEXT_TOO_LONG = new Fault('The text would pass the limit of 10 million characters. Make it shorter.');
const NUMBER_TOO_LONG = new Fault(`The number would pass the limit of ${MOST_DIGITS} digits. Round it sooner.`);
export const OFF_CALENDAR = new Fault('The date would lie outside the years 1 to 9999. Check how far it is moved.');

export function limitedNumber(value: Decimal): Decimal | Fault {
  return isWithinLimits(value) ? value : NUMBER_TOO_LONG;
}

export function limitedDate(date: DateValue): DateValue | Fault {
  return isOnCalendar(date) ? date : OFF_CALENDAR;
}

export function joinTexts(a: string, b: string): string | Fault {
  return a.length + b.length > LONGEST_TEXT ? TEXT_TOO_LONG : a + b;
}

/** The parser bounds one text; this bounds a text together with the definitions that it uses. */
export function checkDepth(depth: number, span: Span): void {
  if (depth <= DEEPEST_TREE) return;
  const cause = `With the fields and functions it uses, this is nested deeper than the limit of ${DEEPEST_TREE} levels.`;
  throw new FormulaError(`${cause} Make it flatter.`, span);
}
