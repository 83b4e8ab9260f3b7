import { elementAt, startsWith } from '../../model/paths.ts';
import { formatterFor } from '../elements/masked.ts';
import type { Binder } from '../formula/binder.ts';
import { signatureOf } from '../formula/expression.ts';
import type { Formula, Scope, Total } from '../formula/formula.ts';
import { findFunction } from '../formula/functions/table.ts';
import type { Plan } from '../plan.ts';
import { textOf } from '../values/printed.ts';
import type { Value } from '../values/value.ts';
import { type PrintedValue, printedValues } from './printed-values.ts';

export interface Column {
  readonly heading: string;
  readonly formula: Formula;
  readonly mask?: string;
}

const COUNTING = ['COUNT', 'COUNT-DISTINCT'];

/** What tells the records apart, and then what each adds to the total. A plain count adds nothing worth a column. */
export function columnsFor(total: Total, printed: PrintedValue, plan: Plan): { details: Column[]; argument?: Column } {
  const { binder } = plan;
  const fields = recordFields(binder);
  const key = total.key ? [columnOf(total.key.formula, 'Counted once per')] : [];
  // A total of totals lists groups, and the fields of each one's first record would mislead.
  const all = total.per === undefined ? [...fields, ...key] : [];
  const details = distinct([...groupsWithin(total, plan).filter((group) => !all.some(sameAs(group))), ...all]);
  if (total.name === 'COUNT' && total.argument.expression.kind === 'literal') return { details };

  const own = columnOf(total.argument, argumentText(total, printed, binder));
  const sharedMask = COUNTING.includes(total.name) ? undefined : maskOfTotal(total, printed);
  const argument = { ...own, mask: fields.find(sameAs(own))?.mask ?? sharedMask };
  return { details: details.filter((column) => !sameAs(own)(column)), argument };
}

/** The element's mask, unless that is for something worked out from the total. */
export function maskOfTotal(total: Total, { formula, mask }: PrintedValue): string | undefined {
  const { expression } = formula;
  const isJustTotal = expression.kind === 'total' || (expression.kind === 'call' && expression.name === 'RUNNING');
  return isJustTotal && formula.type === total.argument.type ? mask : undefined;
}

export function printerFor({ formula, mask }: Omit<Column, 'heading'>, binder: Binder): (value: Value) => string {
  const format = formatterFor(formula, { mask, path: [] }, binder);
  return (value) => (value === null ? '' : textOf(format(value)).trim());
}

function recordFields(binder: Binder): Column[] {
  const place = ({ origin }: PrintedValue): number => elementAt(binder.report, origin)?.x ?? 0;
  return printedValues(binder)
    .filter(({ origin, formula }) => startsWith(origin, ['bands', 'record']) && !formula.readsPage)
    .sort((a, b) => Number(a.origin[2]) - Number(b.origin[2]) || place(a) - place(b))
    .map(({ formula, source, mask }) => ({ ...columnOf(formula, source), mask }));
}

/** The groups that change from row to row. */
function groupsWithin({ scope, per }: Total, { arrangement, binder }: Plan): Column[] {
  const levelOf = (of: Scope): number => (typeof of === 'number' ? of : -1);
  return arrangement.groups
    .map(({ by }, level) => ({ heading: binder.report.groups[level]?.name ?? '', formula: by.formula }))
    .slice(levelOf(scope) + 1, per === undefined ? undefined : levelOf(per) + 1);
}

function columnOf(formula: Formula, otherwise: string): Column {
  return { formula, heading: formula.entry?.label ?? formula.column?.name ?? otherwise.trim() };
}

/** The total may be written in the element, or in a calculated field that the element names. */
function argumentText({ name, argument }: Total, printed: PrintedValue, { report }: Binder): string {
  const { start, end } = argument.expression.span;
  const holder = [printed.source, ...report.fields.map(({ expression }) => expression)].find((text) => {
    const callee = /([\w-]+)[\s(]*\(\s*$/.exec(text.slice(0, start))?.[1];
    return callee !== undefined && findFunction(callee)?.name === name && /^\s*[,)]/.test(text.slice(end));
  });
  return holder?.slice(start, end) ?? 'Value';
}

function sameAs({ formula }: Column): (other: Column) => boolean {
  return (other) => signatureOf(other.formula.expression) === signatureOf(formula.expression);
}

function distinct(columns: readonly Column[]): Column[] {
  return columns.filter((column, index) => columns.findIndex(sameAs(column)) === index);
}
