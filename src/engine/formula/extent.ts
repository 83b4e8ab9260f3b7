import { type Expression, memosOf, partsOf } from './expression.ts';

export interface Extent {
  /** The nodes that one evaluation can visit. A shared field counts as one, since its value is kept. */
  readonly size: number;
  /** How deep an evaluation goes. */
  readonly height: number;
}

const measured = new WeakMap<Expression, Extent>();

export function extentOf(expression: Expression): Extent {
  const known = measured.get(expression);
  if (known) return known;
  // Noted first, so that a circle ends here.
  measured.set(expression, { size: 1, height: 1 });
  const parts = partsOf(expression).map(extentOf);
  if (expression.kind === 'library-call') parts.push(extentOf(expression.shared.body));
  if (expression.kind === 'memo') parts.push(...memosOf(expression).map(({ body }) => extentOf(body)));
  if (expression.kind === 'shared') parts.push({ size: 0, height: extentOf(expression.shared.body).height });
  const extent = {
    size: parts.reduce((sum, { size }) => sum + size, 1),
    height: 1 + parts.reduce((most, { height }) => Math.max(most, height), 0),
  };
  measured.set(expression, extent);
  return extent;
}
