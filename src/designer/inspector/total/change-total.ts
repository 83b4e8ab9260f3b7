import type { ElementOf } from '../../../model/element.ts';
import { choiceWritten, type ValueChoice } from '../../formula/value-choices.ts';
import { readTotal } from './read-total.ts';
import { isCount, needsNumbers, type Total, type TotalKind, writeTotal } from './total.ts';

const COUNT_MASK = '#,##0';
const SHARE_MASK = '0.0%';

export function choicesFor(kind: TotalKind | undefined, choices: readonly ValueChoice[]): ValueChoice[] {
  return choices.filter(({ type }) => (needsNumbers(kind) ? type === 'number' : type !== 'blob'));
}

/** What cannot be told from the outline, such as a calculation, is given the benefit of the doubt. */
export function mayBeNumber(of: string, choices: readonly ValueChoice[]): boolean {
  return of !== '' && (choiceWritten(choices, of)?.type ?? 'number') === 'number';
}

export function givesNumber({ kind, of }: Total, choices: readonly ValueChoice[]): boolean {
  return isCount(kind) || mayBeNumber(of, choices);
}

/** Applies a change, and mends what it would leave without meaning. */
export function changedTotal(earlier: Total, change: Partial<Total>, choices: readonly ValueChoice[]): Total {
  const total = { ...earlier, ...change };
  const lacksValue = total.of === '' && total.kind !== 'COUNT';
  const of = lacksValue ? (choicesFor(total.kind, choices)[0]?.shortest ?? '') : total.of;
  return {
    ...total,
    of,
    skipZeros: total.skipZeros && mayBeNumber(of, choices),
    shareOf: total.kind && givesNumber({ ...total, of }, choices) ? total.shareOf : undefined,
  };
}

/** The mask stays for as long as the field prints the same sort of thing. */
export function changeFieldTotal(
  field: ElementOf<'field'>,
  change: Partial<Total>,
  here: string,
  choices: readonly ValueChoice[],
): void {
  const earlier = readTotal(field.value);
  const total = changedTotal(earlier, change, choices);
  field.value = writeTotal(total, here);
  const prints = printedSort(total, choices);
  if (prints === printedSort(earlier, choices)) return;
  if (prints === 'share') field.format = SHARE_MASK;
  else if (prints === 'count') field.format = COUNT_MASK;
  else delete field.format;
}

function printedSort({ kind, of, shareOf }: Total, choices: readonly ValueChoice[]): string {
  if (shareOf !== undefined) return 'share';
  return isCount(kind) ? 'count' : (choiceWritten(choices, of)?.type ?? 'number');
}
