import type { Span } from '../../model/problem.ts';
import type { Expression, Shared } from './expression.ts';
import type { Names, Site } from './formula.ts';
import type { Definition } from './named-expression.ts';
import type { Namespace } from './namespace.ts';
import type { Syntax } from './syntax.ts';

/** A site, narrowed by what encloses a part of the expression. Plain data, so that it can serve as a key. */
export interface Place extends Site {
  /** What narrowed it, for messages: `inside SUM`. */
  readonly within?: string;
  readonly totalsAround: number;
  readonly takesPageTotals: boolean;
  /** Set while a definition is only checked, and nothing is read. */
  readonly ignoresAccess?: boolean;
}

export function placeAt(site: Site): Place {
  return { scope: site.scope, onPage: site.onPage, totalsAround: 0, takesPageTotals: site.onPage };
}

/** The surroundings in which a piece of syntax is resolved. */
export interface Setting {
  readonly text: string;
  readonly names: Names;
  readonly namespace: Namespace;
  readonly place: Place;
  /** The levels above, through every definition on the way here. */
  readonly depth: number;
  /** The tree of a definition that is used at `span`. */
  share(definition: Definition, span: Span, setting: Setting): Shared;
  /** Puts off a step until no definition is half resolved. */
  afterwards(step: () => void): void;
}

export type Resolve = (syntax: Syntax, setting: Setting) => Expression;
