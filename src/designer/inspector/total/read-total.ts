import type { Syntax } from '../../../engine/formula/syntax.ts';
import { calleeOf, operandsOf, shapeOf, syntaxOf } from '../../formula/syntax-reading.ts';
import { EVERY_RECORD, isTotalKind, type Total, writeTotal } from './total.ts';

/** A reading counts only if writing it gives the same expression, so the form never loses a part of one. */
export function readTotal(expression: string): Total {
  const syntax = syntaxOf(expression);
  const reading = syntax && readShare(syntax, expression);
  const isFaithful = reading && shapeOf(syntaxOf(writeTotal(reading, 'report'))) === shapeOf(syntax);
  return isFaithful ? reading : { of: expression };
}

function readShare(syntax: Syntax, text: string): Total | undefined {
  if (syntax.kind !== 'chain') return readPart(syntax, text);
  const divisor = syntax.steps[0]?.operand;
  const part = readPart(syntax.first, text);
  return part && divisor && { ...part, shareOf: readPart(divisor, text)?.scope };
}

function readPart(syntax: Syntax, text: string): Total | undefined {
  const written = (part: Syntax | undefined): string | undefined => part && text.slice(part.span.start, part.span.end);
  const guarded = operandsOf(syntax, 'IIF')?.[2];
  const running = operandsOf(guarded ?? syntax, 'RUNNING')?.[0];
  const call = running ?? guarded ?? syntax;
  if (call.kind !== 'call') return undefined;
  const kind = calleeOf(call);
  if (!isTotalKind(kind)) return undefined;
  const [value, scope, key] = call.operands;
  const [nonZero, zero] = operandsOf(value, 'NULLIF') ?? [];
  const skipZeros = written(zero) === '0';
  const of = written(skipZeros ? nonZero : value) ?? '';
  return {
    kind,
    of: kind === 'COUNT' && scope && of === EVERY_RECORD ? '' : of,
    scope: scope?.kind === 'literal' && typeof scope.value === 'string' ? scope.value : undefined,
    key: written(key),
    running: running !== undefined,
    skipZeros,
    unknownIfAny: guarded !== undefined,
  };
}
