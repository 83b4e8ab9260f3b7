import type { ValueType } from '../../../model/value-type.ts';

interface MaskKind {
  readonly title: string;
  readonly masks: readonly string[];
}

export const MASK_PRESETS: Readonly<Record<ValueType, readonly MaskKind[]>> = {
  number: [
    {
      title: 'Spreadsheet',
      masks: [
        '0',
        '#,##0',
        '0.00',
        '#,##0.00',
        '#,##0.00;(#,##0.00)',
        '$#,##0.00',
        '€#,##0.00',
        '0%',
        '0.0%',
        '000000',
      ],
    },
    { title: 'Hash image', masks: ['-###,###.##', '######.##-'] },
    { title: 'Picture', masks: ['->>>,>>9.99', '$***,**9.99', '(>>>,>>9)', '+>>>,>>9', '>>>,>>9.99CR'] },
    { title: 'Time, from seconds', masks: ['HH:MM', 'HH:MM:SS'] },
  ],
  date: [
    {
      title: 'Spreadsheet',
      masks: [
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
    },
    { title: "Picture, in the locale's order", masks: ['99/99/9999', '99.99.99', '999999'] },
  ],
  logical: [{ title: 'True/false', masks: ['True/False', 'On/Off', 'Y/N', 'X/'] }],
  text: [
    { title: 'Picture', masks: ['x(20)', '!(3)', '!(20)', '(xxx) xxx-xxxx'] },
    { title: 'Spreadsheet', masks: ['"No. "@', '@":"', '"("@")"'] },
  ],
  blob: [],
};

/** Expressions that stand in where a field has no value to show. */
export const SAMPLE_VALUES: Readonly<Record<ValueType, string>> = {
  number: '1234.5',
  date: 'DATE("2026-03-31 14:05:00")',
  logical: 'true',
  text: '"Sample text"',
  blob: '?',
};
