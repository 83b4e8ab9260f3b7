import type { Span } from '../../model/problem.ts';

/** A mistake in an expression. The message gives the cause and the cure. */
export class FormulaError extends Error {
  override readonly name = 'FormulaError';

  constructor(
    message: string,
    readonly span: Span,
  ) {
    super(message);
  }
}
