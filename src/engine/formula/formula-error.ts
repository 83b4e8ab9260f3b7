import type { Span } from '../../model/problem.ts';
import type { Definition } from './named-expression.ts';

/** A mistake in the text of a definition. */
export interface Flaw {
  readonly definition: Definition;
  readonly message: string;
  readonly span: Span;
  /** Otherwise the definition is sound, and only unfit for the place where it was used. */
  readonly anywhere: boolean;
}

/** A mistake in an expression. The message gives the cause and the cure. */
export class FormulaError extends Error {
  override readonly name = 'FormulaError';

  constructor(
    message: string,
    readonly span: Span,
    /** Set when the cause lies in a definition that is used at `span`. */
    readonly flaw?: Flaw,
  ) {
    super(message);
  }
}
