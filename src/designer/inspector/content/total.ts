import type { ElementOf } from '../../../model/element.ts';
import { colour } from '../../formula/colouring.ts';

export const TOTAL_KINDS = { SUM: 'Sum', COUNT: 'Count', AVERAGE: 'Average', MIN: 'Minimum', MAX: 'Maximum' } as const;

export type TotalKind = keyof typeof TOTAL_KINDS;

/** An expression as the total form sees it. */
export interface Total {
  /** None, if the expression is anything but one total. */
  readonly kind?: TotalKind;
  readonly of: string;
  /** The scope and key as they were written, with their commas. */
  readonly rest: string;
}

const COUNT_MASK = '#,##0';
const OTHER_NAMES: Readonly<Record<string, TotalKind>> = { TOTAL: 'SUM', AVG: 'AVERAGE' };

export function readTotal(expression: string): Total {
  const noTotal = { of: expression, rest: '' };
  const [, name = '', inside = ''] = /^\s*([a-z]+)\s*\((.*)\)\s*$/is.exec(expression) ?? [];
  const kind = OTHER_NAMES[name.toUpperCase()] ?? name.toUpperCase();
  const end = firstArgumentEnd(inside);
  if (!isTotalKind(kind) || end === undefined) return noTotal;
  return { kind, of: inside.slice(0, end).trim(), rest: inside.slice(end) };
}

/** A count is a whole number whatever it counts, so the mask of a date or a price does not carry over. */
export function setTotalKind(field: ElementOf<'field'>, kind: TotalKind | undefined): void {
  const { kind: earlier, of, rest } = readTotal(field.value);
  field.value = kind ? `${kind}(${of}${rest})` : of;
  if (kind === 'COUNT') field.format = COUNT_MASK;
  else if (earlier === 'COUNT') delete field.format;
}

function isTotalKind(name: string): name is TotalKind {
  return Object.hasOwn(TOTAL_KINDS, name);
}

/** `undefined` if the call closes early, as the first does in `SUM(a) / SUM(b)`. */
function firstArgumentEnd(inside: string): number | undefined {
  let depth = 0;
  let comma: number | undefined;
  for (const { hue, start } of colour(inside, 'expression')) {
    if (hue !== 'plain') continue;
    if (inside[start] === '(') depth++;
    if (inside[start] === ')' && --depth < 0) return undefined;
    if (inside[start] === ',' && depth === 0) comma ??= start;
  }
  return comma ?? inside.length;
}
