import type { DictionaryEntry } from '../../model/dictionary.ts';
import { findNamed, suggestName } from '../../model/names.ts';
import type { Span } from '../../model/problem.ts';
import { quoted } from '../values/text.ts';
import type { Expression, Shared } from './expression.ts';
import { extentOf } from './extent.ts';
import { FormulaError } from './formula-error.ts';
import { checkDepth } from './limits.ts';
import type { Definition } from './named-expression.ts';
import { parameterText } from './parameter-text.ts';
import { quoteName } from './quote-name.ts';
import type { Setting } from './setting.ts';
import type { Literal, SyntaxOf } from './syntax.ts';

/** Copying longer ones into their uses would let fields that use fields twice grow without bound. */
const LONGEST_COPIED = 100;

export function resolveName({ table, name, span }: SyntaxOf<'name'>, setting: Setting): Expression {
  const value = setting.namespace.find(table, name);
  if (value.kind === 'argument') return { kind: 'argument', index: value.index, type: value.type, span };
  if (value.kind === 'column') {
    const { column } = value;
    checkAccess(value.name, column.entry, span, setting);
    return { kind: 'column', column, entry: column.entry, type: column.type(), span };
  }
  const { definition } = value;
  const ownEntry = definition.kind === 'derived' ? definition.column.entry : undefined;
  checkAccess(value.name, ownEntry, span, setting);
  const shared = sharedTree(definition, span, setting);
  const { body } = shared;
  const entry = ownEntry ?? body.entry;
  const copied = !shared.circular && extentOf(body).size <= LONGEST_COPIED;
  return copied ? { ...body, entry, span } : { kind: 'shared', shared, entry, type: body.type, span };
}

export function sharedTree(definition: Definition, span: Span, setting: Setting): Shared {
  const shared = setting.share(definition, span, setting);
  checkDepth(setting.depth + extentOf(shared.body).height, span);
  return shared;
}

function checkAccess(name: string, entry: DictionaryEntry | undefined, span: Span, { names, place }: Setting): void {
  const { accessLevel } = names.run;
  if (!entry || entry.level <= accessLevel || place.ignoresAccess) return;
  const cause = `The column ${quoted(name)} needs access level ${entry.level}, and this run has level ${accessLevel}.`;
  throw new FormulaError(`${cause} Leave the column out, or run with a higher level.`, span);
}

export function resolveParameter({ name, span }: SyntaxOf<'parameter'>, { names, namespace }: Setting): Expression {
  const parameter = findNamed(names.parameters, name.text);
  if (!parameter) {
    const known = names.parameters.map((each) => each.name);
    const cure = namespace.called(name.text).length > 0 ? 'A column takes no colon.' : suggestName(name.text, known);
    throw new FormulaError(`There is no parameter ${quoted(name.text)}. ${cure}`, span);
  }
  const { type, multiple, values } = parameter;
  if (!multiple) return { kind: 'literal', value: (values[0] ?? null) as Literal, type, span };
  return { kind: 'literal', value: parameterText(parameter, names.locale), several: parameter, type: 'text', span };
}

/** A comparison with the joined text of several values would quietly match nothing. */
export function refuseSeveral(expression: Expression): void {
  if (expression.kind !== 'literal' || !expression.several) return;
  const written = `:${quoteName(expression.several.name)}`;
  throw new FormulaError(
    `${written} can hold several values. Test for them with IN-LIST(…, ${written}).`,
    expression.span,
  );
}

/** One literal for each value of a parameter that takes several; any other expression as it is. */
export function spreadSeveral(expression: Expression): Expression[] {
  if (expression.kind !== 'literal' || !expression.several) return [expression];
  const { several, span } = expression;
  return several.values.map((value) => ({ kind: 'literal', value: value as Literal, type: several.type, span }));
}
