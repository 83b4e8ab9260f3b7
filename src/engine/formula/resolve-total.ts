import { sameName, suggestName } from '../../model/names.ts';
import { quoted } from '../values/text.ts';
import { checkCall } from './check-call.ts';
import type { Expression } from './expression.ts';
import type { Names, Scope } from './formula.ts';
import { FormulaError } from './formula-error.ts';
import type { TotalFunction } from './functions/definition.ts';
import { CELL_SCOPE } from './referents.ts';
import type { Place, Resolve, Setting } from './setting.ts';
import type { Syntax, SyntaxOf } from './syntax.ts';

const DEEPEST_TOTALS = 6;

export function resolveTotal(
  definition: TotalFunction,
  call: SyntaxOf<'call'>,
  setting: Setting,
  resolve: Resolve,
): Expression {
  const { name } = definition;
  const { span } = call;
  const { place } = setting;
  const scope = scopeOf(call, setting);
  const inner: Place = {
    ...place,
    onPage: false,
    within: `inside ${name}`,
    totalsAround: place.totalsAround + 1,
    takesPageTotals: scope === 'page',
  };
  const [written, , writtenKey] = call.operands;
  // What COUNT() counts is a value that every record has.
  const argument = resolve(written ?? { kind: 'literal', value: true, span }, { ...setting, place: inner });
  const keyPlace = { ...inner, scope: undefined, within: "in a total's key" };
  const key = writtenKey && resolve(writtenKey, { ...setting, place: keyPlace });
  const type = checkCall(definition, [argument], setting.text);
  return { kind: 'total', name, argument, scope, key, running: false, type, span };
}

export function asRunning(operand: Expression): Expression {
  const total = operand.kind === 'shared' ? operand.shared.body : operand;
  if (total.kind === 'total') return { ...total, running: true, span: operand.span };
  throw new FormulaError('RUNNING takes just one total. Write the likes of RUNNING(SUM(Amount)).', operand.span);
}

function scopeOf({ name, operands, span }: SyntaxOf<'call'>, { place, names }: Setting): Scope {
  if (place.scope === undefined) {
    const cause = `The total ${quoted(name.text)} cannot be taken ${place.within ?? 'here'}.`;
    throw new FormulaError(`${cause} Use it in a band or a calculated field.`, span);
  }
  if (place.totalsAround >= DEEPEST_TOTALS) {
    throw new FormulaError(`Totals are nested deeper than the limit of ${DEEPEST_TOTALS}. Use fewer.`, span);
  }
  const [first, written] = operands;
  if (first && !written) refuseScopeAsValue(first, name.text, names);
  const inCell = place.scope === names.groups.length;
  const scope = written
    ? findScope(written, inCell ? { ...names, groups: [...names.groups, CELL_SCOPE] } : names)
    : place.scope;
  if (scope === 'page' && !place.takesPageTotals) {
    const where = place.within ?? 'before the pages are laid out';
    throw new FormulaError(`There is no "page" ${where}. Total over the report or a group.`, span);
  }
  return scope;
}

/** COUNT("report") would count a text, and over some other scope. */
function refuseScopeAsValue(syntax: Syntax, total: string, names: Names): void {
  if (syntax.kind !== 'literal' || typeof syntax.value !== 'string') return;
  if (scopeCalled(syntax.value, names) === undefined) return;
  throw new FormulaError(
    `The scope comes second. Write the likes of ${total}(1, ${quoted(syntax.value)}).`,
    syntax.span,
  );
}

function findScope(syntax: Syntax, names: Names): Scope {
  const known = ['report', 'page', ...names.groups];
  if (syntax.kind !== 'literal' || typeof syntax.value !== 'string') {
    const choices = known.map(quoted).join(', ');
    throw new FormulaError(`A total's scope is a name in quotes. Write one of ${choices}.`, syntax.span);
  }
  const scope = scopeCalled(syntax.value, names);
  if (scope !== undefined) return scope;
  throw new FormulaError(`There is no group ${quoted(syntax.value)}. ${suggestName(syntax.value, known)}`, syntax.span);
}

function scopeCalled(name: string, { groups }: Names): Scope | undefined {
  if (sameName(name, 'report')) return 'report';
  if (sameName(name, 'page')) return 'page';
  const level = groups.findIndex((group) => sameName(group, name));
  return level < 0 ? undefined : level;
}
