import type Big from 'big.js';

/**
 * An exact decimal. A JavaScript number stands for the decimal that it prints as, and is used whenever that
 * is a safe integer or has at most 15 significant digits. All else is a `Big`, so each value has one form.
 */
export type Decimal = number | Big;

/** Milliseconds from 1970-01-01 00:00 on a wall clock in no time zone. Its static type tells it from a number. */
export type DateValue = number;

/** The error value. It spreads to whatever uses it. */
export class Fault {
  constructor(
    /** The cause and the cure. */
    readonly message: string,
    /** The text of a cell that differs from its column's type, which prints as it is. */
    readonly storedText?: string,
  ) {}
}

/** `null` is the unknown value. */
export type Value = Decimal | DateValue | string | boolean | Uint8Array | Fault | null;

/** A value that is neither unknown nor an error. */
export type Known = Exclude<Value, Fault | null>;
