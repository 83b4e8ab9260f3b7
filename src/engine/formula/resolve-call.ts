import { likelyName } from '../../model/names.ts';
import { quoted } from '../values/text.ts';
import { checkCall, checkCount } from './check-call.ts';
import type { Expression } from './expression.ts';
import { FormulaError } from './formula-error.ts';
import { type Callable, type ScalarFunction, takes } from './functions/definition.ts';
import { FUNCTION_NAMES, findFunction } from './functions/table.ts';
import type { DefinitionOf } from './named-expression.ts';
import { resolveMemoCall } from './resolve-memo.ts';
import { refuseSeveral, sharedTree, spreadSeveral } from './resolve-name.ts';
import { asRunning, resolveTotal } from './resolve-total.ts';
import type { Resolve, Setting } from './setting.ts';
import type { SyntaxOf } from './syntax.ts';

/** These may have a parameter's several values as one text. */
const TAKE_JOINED_VALUES = ['CONCAT', 'STRING', 'COALESCE', 'IIF', 'CAPS', 'LC', 'LENGTH', 'LEFT', 'REPLACE'];

export function resolveCall(call: SyntaxOf<'call'>, setting: Setting, resolve: Resolve): Expression {
  const { name, span } = call;
  const definition = findFunction(name.text);
  if (!definition) return resolveLibraryCall(findLibraryFunction(call, setting), call, setting, resolve);
  checkCount(definition, call.operands.length, span);
  if (definition.kind === 'total') return resolveTotal(definition, call, setting, resolve);
  checkPlace(definition, call, setting);
  const written = call.operands.map((operand) => resolve(operand, setting));
  if (definition.name === 'IN-LIST') return resolveList(definition, written, call, setting);
  if (!TAKE_JOINED_VALUES.includes(definition.name)) written.forEach(refuseSeveral);
  const operands = definition.name === 'RUNNING' ? written.map(asRunning) : written;
  const type = checkCall(definition, operands, setting.text);
  if (definition.name === 'MEMO') return resolveMemoCall(operands[0] as Expression, span, setting);
  definition.check?.(operands, setting.names);
  return { kind: 'call', name: definition.name, operands, type, span };
}

function checkPlace(definition: ScalarFunction, { name, span }: SyntaxOf<'call'>, { place, namespace }: Setting): void {
  if (definition.readsPage && !place.onPage) {
    const where = place.within ?? 'before the pages are laid out';
    throw new FormulaError(`${quoted(name.text)} is not known ${where}. Use it by itself in a band.`, span);
  }
  if (definition.name === 'PREVIOUS' && namespace.owner) {
    throw new FormulaError('Only a report has a record before this one. Use PREVIOUS in a calculated field.', span);
  }
}

function resolveList(
  definition: ScalarFunction,
  written: readonly Expression[],
  { span }: SyntaxOf<'call'>,
  { text }: Setting,
): Expression {
  written.slice(0, 1).forEach(refuseSeveral);
  // Types are checked as declared, so that a mistake shows even while a parameter has no value.
  const declared = written.map((operand) =>
    operand.kind === 'literal' && operand.several ? { ...operand, type: operand.several.type } : operand,
  );
  const type = checkCall(definition, declared, text);
  return { kind: 'call', name: definition.name, operands: written.flatMap(spreadSeveral), type, span };
}

function findLibraryFunction({ name }: SyntaxOf<'call'>, { namespace }: Setting): DefinitionOf<'function'> {
  const found = namespace.libraryFunction(name.text);
  if (found) return found;
  const known = [...namespace.functions.map((each) => each.name), ...FUNCTION_NAMES];
  const likely = likelyName(name.text.replaceAll('_', '-'), known);
  const cure = likely ? `Did you mean "${likely}"?` : 'Look its name up in the list of functions.';
  throw new FormulaError(`There is no function ${quoted(name.text)}. ${cure}`, name.span);
}

function resolveLibraryCall(
  definition: DefinitionOf<'function'>,
  call: SyntaxOf<'call'>,
  setting: Setting,
  resolve: Resolve,
): Expression {
  const { span } = call;
  const { written, parametersFor } = takes(definition.parameters.map(({ name, type }) => ({ name, types: [type] })));
  const shared = sharedTree(definition, span, setting);
  const callable: Callable = {
    name: definition.name,
    signature: `${definition.name}(${written})`,
    parametersFor,
    returns: shared.body.type,
  };
  checkCount(callable, call.operands.length, span);
  const operands = call.operands.map((operand) => resolve(operand, setting));
  return { kind: 'library-call', shared, operands, type: checkCall(callable, operands, setting.text), span };
}
