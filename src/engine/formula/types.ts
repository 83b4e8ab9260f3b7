import type { ValueType } from '../../model/value-type.ts';
import type { ExpressionType } from './expression.ts';

/** What can stand as a condition. */
export const CONDITION: readonly ValueType[] = ['logical', 'number', 'text'];
/** What has an order. */
export const ORDERED: readonly ValueType[] = ['number', 'text', 'date', 'logical'];

const IN_WORDS: Record<ExpressionType, string> = {
  text: 'text',
  number: 'a number',
  date: 'a date',
  logical: 'a logical value',
  blob: 'a blob',
  unknown: 'unknown',
};

const CONVERSIONS: Partial<Record<`${ExpressionType} to ${ExpressionType}`, string>> = {
  'text to number': 'NUMERIC(…)',
  'text to date': 'DATE(…)',
  'number to text': 'STRING(…)',
  'date to text': 'STRING(…)',
  'logical to text': 'STRING(…)',
  'logical to number': 'IIF(…, 1, 0)',
};

export function typeInWords(type: ExpressionType): string {
  return IN_WORDS[type];
}

/** A bare `?` fits anywhere. */
export function fits(type: ExpressionType, wanted: readonly ValueType[]): boolean {
  return type === 'unknown' || wanted.includes(type);
}

export function conversionCure(from: ExpressionType, to: ExpressionType): string | undefined {
  const conversion = CONVERSIONS[`${from} to ${to}`];
  return conversion && `${conversion} turns ${IN_WORDS[from]} into ${IN_WORDS[to]}.`;
}
