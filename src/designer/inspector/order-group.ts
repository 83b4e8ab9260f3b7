import type { Group } from '../../model/report.ts';
import type { ValueChoice } from '../formula/value-choices.ts';
import { changedTotal, mayBeNumber } from './total/change-total.ts';
import { readTotal } from './total/read-total.ts';
import { isTotalKind, needsNumbers, type TotalKind, writeTotal } from './total/total.ts';

/** `undefined` where the groups are ordered by some other expression. */
export function orderingOf({ sorted, orderBy }: Group): TotalKind | 'value' | 'unsorted' | undefined {
  if (!sorted) return 'unsorted';
  return orderBy === undefined ? 'value' : readTotal(orderBy).kind;
}

/** A ranking begins with the largest first, and with what the group's footer already totals. */
export function orderGroup(group: Group, ordering: string, choices: readonly ValueChoice[]): void {
  const wasRanked = group.orderBy !== undefined;
  group.sorted = ordering !== 'unsorted';
  if (!isTotalKind(ordering)) {
    if (wasRanked || !group.sorted) group.descending = false;
    delete group.orderBy;
    return;
  }
  const earlier = readTotal(group.orderBy ?? '');
  const known = earlier.kind && earlier.of ? earlier.of : totalledInFooter(group);
  const suits = ordering !== 'COUNT' && (!needsNumbers(ordering) || mayBeNumber(known, choices));
  group.orderBy = writeTotal(changedTotal(earlier, { kind: ordering, of: suits ? known : '' }, choices), group.name);
  if (!wasRanked) group.descending = true;
}

function totalledInFooter({ footer }: Group): string {
  const fields = footer.flatMap(({ elements }) => elements).filter((element) => element.type === 'field');
  return fields.map(({ value }) => readTotal(value)).findLast(({ kind, of }) => kind && of)?.of ?? '';
}
