import { findNamed, foldName, suggestName } from '../../model/names.ts';
import type { Span } from '../../model/problem.ts';
import { createFormatter, MaskError } from '../values/mask.ts';
import { quoted } from '../values/text.ts';
import { Fault } from '../values/value.ts';
import type { Expression, MemoPart, Shared } from './expression.ts';
import type { Names } from './formula.ts';
import { FormulaError } from './formula-error.ts';
import { Markup } from './markup.ts';
import { inPlaceholder, readTemplate } from './read-template.ts';
import type { Setting } from './setting.ts';

export function noSuchMemo(name: string, { memos }: Names): string {
  return `There is no memo ${quoted(name)}. ${suggestName(name, Object.keys(memos))}`;
}

/** A call of MEMO points to every memo that it may print, so that all their columns are read. */
export function resolveMemoCall(name: Expression, span: Span, setting: Setting): Expression {
  const { memos, owner } = setting.namespace;
  if (owner) throw new FormulaError('Only a report can fill in a memo. Use MEMO in a calculated field.', span);
  const choices = new Map<string, Shared | Fault>();
  const outcomes = outcomesOf(name);
  for (const outcome of outcomes) {
    if (outcome.kind !== 'literal' || typeof outcome.value !== 'string' || outcome.value === '') continue;
    const memo = findNamed(memos, outcome.value);
    if (!memo) throw new FormulaError(noSuchMemo(outcome.value, setting.names), name.span);
    choices.set(foldName(memo.name), setting.share(memo, span, setting));
  }
  if (outcomes.some(({ kind }) => kind !== 'literal')) setting.afterwards(() => offerAll(choices, span, setting));
  return { kind: 'memo', name, choices, type: 'text', span };
}

/** A memo may be meant for another report, so its mistakes count only for a record that chooses it. */
function offerAll(choices: Map<string, Shared | Fault>, span: Span, setting: Setting): void {
  for (const memo of setting.namespace.memos) {
    try {
      choices.set(foldName(memo.name), setting.share(memo, span, setting));
    } catch (thrown) {
      if (!(thrown instanceof FormulaError)) throw thrown;
      choices.set(foldName(memo.name), new Fault(thrown.message));
    }
  }
}

/** Whether a call may give its operand at `index` as it is. */
export function handsOn(name: string, index: number, count: number): boolean {
  if (name === 'CASE') return index > 0 && (index % 2 === 0 || index === count - 1);
  return name === 'COALESCE' || (name === 'IIF' && index > 0);
}

function outcomesOf(expression: Expression): readonly Expression[] {
  if (expression.kind !== 'call') return [expression];
  const { name, operands } = expression;
  const handedOn = operands.filter((_, index) => handsOn(name, index, operands.length));
  return handedOn.length > 0 ? handedOn.flatMap(outcomesOf) : [expression];
}

export function resolveMemoText(text: string, names: Names, resolveText: (text: string) => Expression): Expression {
  const parts = readTemplate(text, new Markup(names.hasFont)).map((part): MemoPart => {
    if ('text' in part) return part;
    const value = inPlaceholder(part, resolveText);
    const mask = part.mask ?? value.entry?.format;
    try {
      return { value, style: part.style, isMasked: !!mask, format: createFormatter(value.type, mask, names.locale) };
    } catch (thrown) {
      throw thrown instanceof MaskError ? new FormulaError(thrown.message, part.span) : thrown;
    }
  });
  return { kind: 'memo-text', parts, type: 'text', span: { start: 0, end: text.length } };
}
