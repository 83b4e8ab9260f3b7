import type { ValueType } from '../../model/value-type.ts';
import { compareDecimals } from './decimal.ts';
import { cutTrailingBlanks, textFolding } from './text.ts';
import { type Decimal, Fault, type Value } from './value.ts';

export interface Ordering {
  /** Equal, as a key of a Map, for values that group together. Unknowns and errors share `null`. */
  key(value: Value): unknown;
  /** Takes values, not keys. 0 just where the keys are equal; unknowns and errors come last. */
  compare(a: Value, b: Value): number;
}

export interface TextRules {
  readonly locale: string;
  readonly caseSensitive?: boolean;
}

export function createOrdering(type: ValueType | 'unknown', rules: TextRules): Ordering {
  switch (type) {
    case 'text':
      return textOrdering(rules);
    case 'number':
      return ordering<Decimal>((value) => (typeof value === 'number' ? value : value.toString()), compareDecimals);
    case 'blob':
      return ordering<Uint8Array>((bytes) => bytes.join(), compareBytes);
    default:
      return ordering<number | boolean>(
        (value) => value,
        (a, b) => Number(a) - Number(b),
      );
  }
}

function ordering<Known extends Value>(
  key: (value: Known) => unknown,
  compare: (a: Known, b: Known) => number,
): Ordering {
  return {
    key: (value) => (isMissing(value) ? null : key(value as Known)),
    compare(a, b) {
      if (isMissing(a)) return isMissing(b) ? 0 : 1;
      return isMissing(b) ? -1 : compare(a as Known, b as Known);
    },
  };
}

function isMissing(value: Value): boolean {
  return value === null || value instanceof Fault;
}

function textOrdering({ locale, caseSensitive }: TextRules): Ordering {
  const fold = textFolding(caseSensitive);
  const key = (text: string): string => fold(cutTrailingBlanks(text));
  let collator: Intl.Collator | undefined;
  return ordering<string>(key, (a, b) => {
    if (a === b) return 0;
    const keyA = key(a);
    const keyB = key(b);
    if (keyA === keyB) return 0;
    collator ??= new Intl.Collator(locale);
    // A collator overlooks some characters; texts that differ in them must still not interleave.
    return collator.compare(keyA, keyB) || (keyA < keyB ? -1 : 1);
  });
}

function compareBytes(a: Uint8Array, b: Uint8Array): number {
  const shared = Math.min(a.length, b.length);
  for (let index = 0; index < shared; index++) {
    if (a[index] !== b[index]) return Number(a[index]) - Number(b[index]);
  }
  return a.length - b.length;
}
