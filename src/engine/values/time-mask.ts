import { DAY, SECOND } from './date.ts';
import { decimalText, toDouble } from './decimal.ts';
import { type Decimal, Fault } from './value.ts';

const TIME_MASK = /^HH:MM(:SS)?$/i;

export function isTimeMask(mask: string): boolean {
  return TIME_MASK.test(mask);
}

/** Prints seconds since midnight. */
export function timeMask(mask: string): (seconds: Decimal) => string | Fault {
  return (seconds) => {
    const time = Math.floor(toDouble(seconds)) * SECOND;
    if (time >= 0 && time < DAY) return new Date(time).toISOString().slice('1970-01-01T'.length).slice(0, mask.length);
    const message = `${decimalText(seconds)} seconds is no time of day. The mask ${mask} takes 0 to 86399.`;
    return new Fault(message, '#'.repeat(mask.length));
  };
}
