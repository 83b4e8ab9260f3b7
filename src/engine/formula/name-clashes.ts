import { findNamed } from '../../model/names.ts';
import { quoted } from '../values/text.ts';
import { findFunction } from './functions/table.ts';
import type { DefinitionOf } from './named-expression.ts';
import type { Namespace } from './namespace.ts';

/** Why a definition cannot have its name, if something else has it first. */
export function nameClashOf(definition: DefinitionOf<'field' | 'function'>, namespace: Namespace): string | undefined {
  const name = quoted(definition.name);
  if (definition.kind === 'field') {
    const [first] = namespace.called(definition.name);
    if (first?.table !== undefined) {
      return `${name} is already a column of ${quoted(first.table)}. Give the calculated field another name.`;
    }
    const isFirst = first?.kind === 'definition' && first.definition === definition;
    return isFirst ? undefined : `Two calculated fields are called ${name}. Rename one.`;
  }
  if (findFunction(definition.name)) return `${name} is a built-in function. Give yours another name.`;
  if (namespace.libraryFunction(definition.name) !== definition) return `Two functions are called ${name}. Rename one.`;
  const { parameters } = definition;
  const twin = parameters.find((parameter) => findNamed(parameters, parameter.name) !== parameter);
  return twin && `Two arguments of ${name} are called ${quoted(twin.name)}. Rename one.`;
}
