import { dictionaryEntrySchema, dictionaryKey, dictionaryNameOf } from '../model/dictionary.ts';
import { sameName } from '../model/names.ts';
import { elementAt, enclosureOf, holdsTemplate, type Path } from '../model/paths.ts';
import { BandwrightError, type Problem } from '../model/problem.ts';
import { formatterFor } from './elements/masked.ts';
import { compileText } from './elements/text.ts';
import type { Binder } from './formula/binder.ts';
import type { Cursor, Site } from './formula/formula.ts';
import { columnReference } from './formula/quote-name.ts';
import { siteOf } from './layout/prepared-line.ts';
import type { Plan } from './plan.ts';
import { faultOf, type Printed, textOf } from './values/printed.ts';

/** What an editor shows beside an expression as it is typed. */
export interface Examination {
  readonly type?: string;
  /** As it prints without a mask, for the current record. */
  readonly value?: string;
  readonly problem?: Problem;
}

interface Examined {
  readonly type?: string;
  readonly print?: (at: Cursor) => Printed;
}

const OFF_PAGE: Site = { onPage: false };

/** `cursor` is asked for after compiling, so that it can hold the columns that the expression reads. */
export function examine(plan: Plan, path: Path, expression: string, cursor: () => Cursor): Examination {
  try {
    const { type, print } = compile(plan, path, expression);
    if (!print) return { type };
    const printed = print(cursor());
    const fault = faultOf(printed);
    const problem = fault && ({ severity: 'warning', message: fault.message } as const);
    return { type, value: textOf(printed), problem };
  } catch (thrown) {
    if (!(thrown instanceof BandwrightError)) throw thrown;
    return { problem: thrown.problems[0] };
  }
}

function compile(plan: Plan, path: Path, text: string): Examined {
  if (path[0] === 'fields') return compileField(plan.binder, path, text);
  if (path[0] === 'functions') return compileFunction(plan.binder, path, text);
  if (path[0] === 'dictionary') return compileDerived(plan, path, text);
  if (path[0] === 'memos') return compileMemo(plan.binder, path, text);
  if (path[0] === 'source') return compileJoinKey(plan, path, text);
  const binder = plan.binder.trying();
  const site = siteAt(binder, path);
  if (holdsTemplate(path)) {
    return { type: 'text', print: compileText({ text, markup: hasMarkup(binder, path) }, path, site, binder) };
  }
  return compileValue(binder, path, text, site);
}

function hasMarkup({ report }: Binder, path: Path): boolean {
  const { element: place } = enclosureOf(path);
  const element = place && elementAt(report, place);
  return element?.type === 'text' && element.markup;
}

function compileMemo(saved: Binder, path: Path, text: string): Examined {
  const binder = saved.trying({ memos: { ...saved.names.memos, [String(path[1])]: text } });
  return { type: 'text', print: compileText({ text, markup: true }, path, { scope: 'report', onPage: true }, binder) };
}

function siteAt({ report }: Binder, path: Path): Site {
  const { band } = enclosureOf(path);
  if (band) return siteOf(report, band);
  const ordersGroups = path[0] === 'groups' && path[2] === 'orderBy';
  return { scope: ordersGroups ? Number(path[1]) : 'report', onPage: false };
}

function compileValue(binder: Binder, path: Path, text: string, site: Site): Examined {
  const formula = binder.formula(path, text, site);
  const format = formatterFor(formula, { mask: undefined, path }, binder);
  return { type: formula.type, print: (at) => format(formula.evaluate(at)) };
}

/** The list with the entry that `path` is in given a new expression. One that is not there yet is added. */
function retyped<Entry>(entries: readonly Entry[], path: Path, expression: string, fresh: Entry): Entry[] {
  const index = Math.min(Number(path[1]), entries.length);
  return [...entries.slice(0, index), { ...(entries[index] ?? fresh), expression }, ...entries.slice(index + 1)];
}

function compileField(saved: Binder, path: Path, text: string): Examined {
  const binder = saved.trying({ fields: retyped(saved.names.fields, path, text, { name: '', expression: '' }) });
  binder.checkDefinitionAt(path);
  return compileValue(binder, path, text, { scope: 'report', onPage: true });
}

/** Without arguments a function has no value to show. */
function compileFunction(saved: Binder, path: Path, text: string): Examined {
  const functions = retyped(saved.names.functions, path, text, { name: '', parameters: [], expression: '' });
  return { type: saved.trying({ functions }).checkDefinitionAt(path) };
}

function compileDerived({ binder: saved, tables }: Plan, path: Path, expression: string): Examined {
  const key = String(path[1]);
  const { source } = saved.report;
  const prefixes = [source, ...source.joins].map((table) => dictionaryKey(dictionaryNameOf(table), ''));
  const index = prefixes.findIndex((prefix) => sameName(key.slice(0, prefix.length), prefix));
  const table = tables[index]?.name;
  // The columns of a table that the report does not read are not known here.
  if (table === undefined) return {};

  const name = key.slice(prefixes[index]?.length);
  const others = saved.names.derived.filter((column) => column.table !== table || !sameName(column.name, name));
  const entry = dictionaryEntrySchema.parse({ expression });
  const binder = saved.trying({ derived: [...others, { table, name, entry }] });
  binder.checkDefinitionAt(path);
  return compileValue(binder, path, columnReference(table, name), OFF_PAGE);
}

/** The left key of a pair sees the tables before its join, and the right key the joined table. */
function compileJoinKey({ binder, tables }: Plan, path: Path, text: string): Examined {
  const joined = Number(path[2]) + 1;
  const visible = path.at(-1) === 0 ? tables.slice(0, joined) : tables.slice(joined, joined + 1);
  const columns = visible.flatMap((table) => table.columns);
  const derived = visible.flatMap((table) => table.derived);
  return compileValue(binder.trying({ columns, derived }), path, text, OFF_PAGE);
}
