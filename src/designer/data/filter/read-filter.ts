import type { ExpressionType } from '../../../engine/formula/expression.ts';
import type { Syntax } from '../../../engine/formula/syntax.ts';
import { calleeOf, shapeOf, syntaxOf } from '../../formula/syntax-reading.ts';
import { COMPARISONS, type ComparisonName, comparisonsFor } from './comparisons.ts';
import type { Condition, Junction, Term } from './terms.ts';

export type TypeOf = (expression: string) => ExpressionType;

/** What each placeholder of a pattern stands for. */
type Bindings = Map<string, readonly Syntax[]>;

const PATTERNS = (Object.keys(COMPARISONS) as ComparisonName[]).map((name) => ({
  name,
  syntax: syntaxOf(COMPARISONS[name].pattern.replace(/\$[12*]?/g, '[$&]')) as Syntax,
}));

/** The expression is the one truth; this is how the builder shows it. `undefined` while it does not parse. */
export function readFilter(filter: string, typeOf: TypeOf): Junction | undefined {
  if (filter.trim() === '') return { kind: 'junction', match: 'all', terms: [] };
  const syntax = syntaxOf(filter);
  const term = syntax && readTerm(syntax, filter, typeOf);
  return term && (term.kind === 'junction' ? term : { kind: 'junction', match: 'all', terms: [term] });
}

function readTerm(syntax: Syntax, text: string, typeOf: TypeOf): Term {
  const condition = readCondition(syntax, text, typeOf);
  if (condition) return condition;
  if (syntax.kind === 'prefix' && syntax.operator === 'NOT') {
    const inner = readTerm(syntax.operand, text, typeOf);
    if (inner.kind === 'junction' && inner.match === 'all') return { ...inner, match: 'not all' };
    const terms = inner.kind === 'junction' && inner.match === 'any' ? inner.terms : [inner];
    return { kind: 'junction', match: 'none', terms };
  }
  const operator = syntax.kind === 'chain' ? syntax.steps[0]?.operator : undefined;
  if (operator !== 'AND' && operator !== 'OR') return { kind: 'typed', text: sourceOf(syntax, text) };
  const terms = partsOf(syntax).map((part) => readTerm(part, text, typeOf));
  return { kind: 'junction', match: operator === 'AND' ? 'all' : 'any', terms };
}

function readCondition(syntax: Syntax, text: string, typeOf: TypeOf): Condition | undefined {
  for (const { name, syntax: pattern } of PATTERNS) {
    const bindings: Bindings = new Map();
    if (!fitsPattern(pattern, syntax, bindings)) continue;
    const sources = (placeholder: string): string[] =>
      (bindings.get(placeholder) ?? []).map((part) => sourceOf(part, text));
    const [subject = ''] = sources('$');
    if (!comparisonsFor(typeOf(subject)).includes(name)) continue;
    return { kind: 'condition', subject, comparison: name, operands: ['$1', '$2', '$*'].flatMap(sources) };
  }
  return undefined;
}

function fitsPattern(pattern: Syntax, syntax: Syntax, bindings: Bindings): boolean {
  if (pattern.kind === 'name') {
    const [earlier = syntax] = bindings.get(pattern.name.text) ?? [];
    bindings.set(pattern.name.text, [earlier]);
    return shapeOf(earlier) === shapeOf(syntax);
  }
  if (headOf(pattern) !== headOf(syntax)) return false;
  const wanted = partsOf(pattern);
  const found = partsOf(syntax);
  const last = wanted.at(-1);
  if (last?.kind === 'name' && last.name.text === '$*' && found.length >= wanted.length) {
    wanted.pop();
    bindings.set('$*', found.splice(wanted.length));
  }
  return (
    wanted.length === found.length && wanted.every((part, index) => fitsPattern(part, found[index] as Syntax, bindings))
  );
}

/** A node without its parts. */
function headOf(syntax: Syntax): string {
  if (syntax.kind === 'call') return calleeOf(syntax);
  return syntax.kind === 'chain' ? syntax.steps.map(({ operator }) => operator).join() : shapeOf(syntax);
}

function partsOf(syntax: Syntax): Syntax[] {
  if (syntax.kind === 'call') return [...syntax.operands];
  return syntax.kind === 'chain' ? [syntax.first, ...syntax.steps.flatMap(({ operand }) => operand ?? [])] : [];
}

function sourceOf({ span }: Syntax, text: string): string {
  const source = text.slice(span.start, span.end);
  const inner = /^\((.*)\)$/s.exec(source)?.[1];
  return inner !== undefined && syntaxOf(inner) ? inner : source;
}
