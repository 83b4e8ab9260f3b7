import type { Span } from '../../model/problem.ts';
import { DECLARED_TYPES } from '../../model/value-type.ts';
import { digestOf } from '../values/digest.ts';
import { findCircle, type Link, linksIn, linksInMemo } from './circles.ts';
import type { Expression, ExpressionType, Shared } from './expression.ts';
import { extentOf } from './extent.ts';
import type { Names, Site } from './formula.ts';
import { type Flaw, FormulaError } from './formula-error.ts';
import { type Definition, definitionInWords } from './named-expression.ts';
import { Namespace } from './namespace.ts';
import { parse } from './parse.ts';
import { resolve } from './resolve.ts';
import { resolveMemoText } from './resolve-memo.ts';
import { type Place, placeAt, type Setting } from './setting.ts';

/** Allows all that any place does, so what fails here is wrong in itself. */
const ANYWHERE: Place = { ...placeAt({ scope: 'report', onPage: true }), ignoresAccess: true };
const NOWHERE: Span = { start: 0, end: 0 };
/** Circles within circles would otherwise multiply their guesses. */
const MOST_GUESSES = 200;
/** Functions that each call the next twice double the work at every step. */
const MOST_STEPS_IN_FUNCTION = 100_000;

type Outcome = Shared | Flaw;

interface Request {
  readonly definition: Definition;
  readonly place: Place;
  readonly depth: number;
  readonly key: string;
}

const resolvers = new WeakMap<Names, Resolver>();

export function resolverFor(names: Names): Resolver {
  const resolver = resolvers.get(names) ?? new Resolver(names);
  resolvers.set(names, resolver);
  return resolver;
}

/** Turns texts into checked trees. It resolves each definition once for each kind of place that uses it. */
class Resolver {
  readonly namespace: Namespace;
  private readonly outcomes = new Map<string, Outcome>();
  private readonly links = new Map<Definition, readonly Link[]>();
  private readonly circleFlaws = new Map<Definition, Flaw>();
  private readonly circularTypes = new Map<Definition, ExpressionType>();
  private readonly putOff: (() => void)[] = [];
  private wrongGuesses = 0;
  private digest: string | undefined;

  constructor(private readonly names: Names) {
    this.namespace = Namespace.of(names);
  }

  resolve(text: string, site: Site): Expression {
    this.wrongGuesses = 0;
    const expression = this.resolveText(text, this.namespace, placeAt(site), 0);
    while (this.putOff.length > 0) this.putOff.shift()?.();
    return expression;
  }

  /** The definition's type, without reading anything. Throws as a use of it would. */
  check(definition: Definition): ExpressionType {
    this.wrongGuesses = 0;
    return this.share(definition, NOWHERE, { place: ANYWHERE, depth: 0 }).body.type;
  }

  private resolveText(text: string, namespace: Namespace, place: Place, depth: number): Expression {
    const share = this.share.bind(this);
    const afterwards = (step: () => void): void => void this.putOff.push(step);
    const setting: Setting = { text, names: this.names, namespace, place, depth, share, afterwards };
    return resolve(parse(text, namespace.vocabulary), setting);
  }

  private share(definition: Definition, span: Span, { place, depth }: Pick<Setting, 'place' | 'depth'>): Shared {
    const outcome = this.outcomeOf(definition, place, depth);
    if ('body' in outcome) return outcome;
    const atBest = outcome.anywhere ? outcome : this.outcomeOf(definition, ANYWHERE, depth);
    const flaw = 'body' in atBest ? outcome : atBest;
    throw new FormulaError(`In ${definitionInWords(flaw.definition)}: ${flaw.message}`, span, flaw);
  }

  private outcomeOf(definition: Definition, place: Place, depth: number): Outcome {
    const identity = definition.kind === 'derived' ? [definition.column.table, definition.name] : definition.index;
    const key = JSON.stringify([definition.kind, identity, place]);
    let outcome = this.outcomes.get(key) ?? this.circleFlaws.get(definition);
    outcome ??= this.work({ definition, place, depth, key });
    this.outcomes.set(key, outcome);
    return outcome;
  }

  private work(request: Request): Outcome {
    const { definition } = request;
    const circle = findCircle(definition, (each) => this.linksOf(each));
    if (!circle) return this.attempt(request, false, 'unknown');
    if (circle.objection === undefined) return this.settleCircle(request);
    const flaw = { definition, message: circle.objection, span: circle.span, anywhere: true };
    for (const member of circle.members) this.circleFlaws.set(member, flaw);
    return flaw;
  }

  /** A field that uses its own earlier value has the type that, once assumed, comes out again. */
  private settleCircle(request: Request): Outcome {
    const { definition } = request;
    const kept = this.outcomes.size;
    const forgetGuess = (): void => {
      for (const key of [...this.outcomes.keys()].slice(kept)) this.outcomes.delete(key);
    };
    for (const type of new Set([this.circularTypes.get(definition) ?? 'number', ...DECLARED_TYPES])) {
      if (this.wrongGuesses > MOST_GUESSES) break;
      const outcome = this.attempt(request, true, type);
      if ('body' in outcome && outcome.body.type === type) {
        this.circularTypes.set(definition, type);
        return outcome;
      }
      this.wrongGuesses++;
      forgetGuess();
    }
    const outcome = this.attempt(request, true, 'unknown');
    forgetGuess();
    if (!('body' in outcome)) return outcome;
    const message = 'Its value and its PREVIOUS value differ in type. Make both numbers, texts, dates or logical.';
    return { definition, message, span: outcome.body.span, anywhere: true };
  }

  /** Until its tree is there, uses of the definition see an unknown value of the `assumed` type. */
  private attempt({ definition, place, depth, key }: Request, circular: boolean, assumed: ExpressionType): Outcome {
    const { fields, functions, derived, memos } = this.names;
    this.digest ??= digestOf(JSON.stringify([fields, functions, derived, memos]));
    const body: Expression = { kind: 'literal', value: null, type: assumed, span: NOWHERE };
    const shared: Shared = { signature: this.digest + key, circular, body };
    this.outcomes.set(key, shared);
    try {
      const namespace = this.namespace.inside(definition);
      const inside = placeInside(definition, place, circular);
      const resolveText = (text: string): Expression => this.resolveText(text, namespace, inside, depth + 1);
      const { kind, text } = definition;
      shared.body = kind === 'memo' ? resolveMemoText(text, this.names, resolveText) : resolveText(text);
      if (kind === 'function' || kind === 'memo') checkSteps(shared.body);
      return shared;
    } catch (thrown) {
      if (!(thrown instanceof FormulaError)) throw thrown;
      const { message, span, flaw } = thrown;
      const anywhere = JSON.stringify(place) === JSON.stringify(ANYWHERE);
      if (flaw && (flaw.anywhere || !anywhere)) return flaw;
      return { definition, message, span, anywhere };
    }
  }

  private linksOf(definition: Definition): readonly Link[] {
    let links = this.links.get(definition);
    if (links) return links;
    try {
      const namespace = this.namespace.inside(definition);
      const { kind, text } = definition;
      links = kind === 'memo' ? linksInMemo(text, namespace) : linksIn(parse(text, namespace.vocabulary), namespace);
    } catch (thrown) {
      if (!(thrown instanceof FormulaError)) throw thrown;
      // The mistake comes to light when the definition itself is resolved.
      links = [];
    }
    this.links.set(definition, links);
    return links;
  }
}

function placeInside({ kind }: Definition, place: Place, circular: boolean): Place {
  if (kind === 'function') return { ...place, scope: undefined, within: place.within ?? 'in a function' };
  if (kind === 'derived') return { ...place, scope: undefined, onPage: false, within: 'in a derived column' };
  // Each page would have to work through all the records before it again.
  return circular ? { ...place, onPage: false, takesPageTotals: false, within: 'in a circle through PREVIOUS' } : place;
}

function checkSteps(body: Expression): void {
  if (extentOf(body).size <= MOST_STEPS_IN_FUNCTION) return;
  const message = `One call would take more than the limit of ${MOST_STEPS_IN_FUNCTION} steps. Call fewer functions.`;
  throw new FormulaError(message, body.span);
}
