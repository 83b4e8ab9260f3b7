import type { ValueType } from '../../../model/value-type.ts';

export const MASK_PRESETS: Readonly<Record<ValueType, readonly string[]>> = {
  number: ['0', '#,##0', '0.00', '#,##0.00', '#,##0.00;(#,##0.00)', '$#,##0.00', '€#,##0.00', '0%', '0.0%', '000000'],
  date: [
    'yyyy-mm-dd',
    'd mmm yyyy',
    'mmmm d, yyyy',
    'dd/mm/yyyy',
    'mm/dd/yyyy',
    'ddd d mmm',
    'mmmm yyyy',
    'yyyy-mm-dd hh:mm',
    'hh:mm',
  ],
  logical: ['True/False', 'On/Off', 'Y/N', 'X/'],
  text: ['"No. "@', '@":"', '"("@")"'],
  blob: [],
};
