import type { ValueType } from '../../model/value-type.ts';
import { dateMask } from './date-mask.ts';
import { MaskError } from './mask-error.ts';
import { numberMask } from './number-mask.ts';
import { plainPrinter } from './plain-text.ts';
import { checkedTokenTypes, spreadsheetMask } from './spreadsheet-mask.ts';
import { quoted } from './text.ts';
import { isTextPicture, textPicture } from './text-picture.ts';
import { Fault, type Known, type Value } from './value.ts';

export { MaskError };

export type Formatter = (value: Value) => string | Fault;

/** Each takes just the values of its own type. */
type MaskReader = (mask: string, locale: string) => (value: never) => string | Fault;

const LONGEST_MASK = 255;

const MASK_READERS: Record<ValueType | 'unknown', MaskReader> = {
  number: numberMask,
  date: dateMask,
  text: textMask,
  logical: logicalMask,
  blob: (mask) => {
    throw new MaskError(`A blob takes no mask. Remove ${quoted(mask)}, or show the blob in an image.`);
  },
  unknown: () => () => '',
};

/**
 * Unknown prints as nothing and a cell that differs from its column as it is stored. Other errors come back as
 * they are. A value that does not fit the mask gives an error whose `storedText` is the `#`s to print.
 */
export function createFormatter(type: ValueType | 'unknown', mask: string | undefined, locale: string): Formatter {
  if (mask && mask.length > LONGEST_MASK) {
    throw new MaskError(`The mask ${quoted(mask)} is too long. Keep it to ${LONGEST_MASK} characters.`);
  }
  const print = mask ? MASK_READERS[type](mask, locale) : plainPrinter(type, locale);
  return (value) => {
    if (value === null) return '';
    if (value instanceof Fault) return value.storedText ?? value;
    return (print as (value: Known) => string | Fault)(value);
  };
}

function textMask(mask: string, locale: string): (text: string) => string {
  if (isTextPicture(mask)) return textPicture(mask);
  const examples = 'text masks look like x(20), (xxx) xxx-xxxx or "No. "@';
  if (!checkedTokenTypes(mask, examples).has('TEXT')) {
    throw new MaskError(`The mask ${quoted(mask)} does not suit text: ${examples}.`);
  }
  return spreadsheetMask(mask, locale);
}

function logicalMask(mask: string): (value: boolean) => string {
  const [yes = '', no, ...more] = mask.split('/');
  if (no === undefined || more.length > 0) {
    throw new MaskError(`The mask ${quoted(mask)} does not suit a logical value. Write two words, as in Paid/Open.`);
  }
  return (value) => (value ? yes : no);
}
