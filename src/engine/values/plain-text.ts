import type { ValueType } from '../../model/value-type.ts';
import { secondsSinceMidnight } from './date.ts';
import { quickDateMask } from './date-mask.ts';
import { decimalText } from './decimal.ts';
import { conventionsOf } from './locale.ts';
import type { DateValue, Decimal, Known } from './value.ts';

/** How a value prints without a mask. */
export function plainPrinter(type: ValueType | 'unknown', locale: string): (value: Known) => string {
  switch (type) {
    case 'number': {
      const { decimal } = conventionsOf(locale);
      if (decimal === '.') return (value) => decimalText(value as Decimal);
      return (value) => decimalText(value as Decimal).replace('.', decimal);
    }
    case 'date': {
      const day = quickDateMask('yyyy-mm-dd', undefined, locale);
      const moment = quickDateMask('yyyy-mm-dd', ' hh:mm:ss', locale);
      return (value) => (secondsSinceMidnight(value as DateValue) === 0 ? day : moment)(value as DateValue);
    }
    case 'logical':
      return (value) => (value ? 'Yes' : 'No');
    case 'blob':
      return (value) => blobText(value as Uint8Array);
    default:
      return (value) => value as string;
  }
}

export function blobText({ length }: Uint8Array): string {
  return length === 1 ? '1 byte' : `${length} bytes`;
}
