import type { Value } from '../values/value.ts';
import type { Cursor, Evaluate, PageFacts, RecordList } from './formula.ts';

/** For a value that is asked for several times in a row. */
export function rememberingLast(evaluate: Evaluate): Evaluate {
  let last: { readonly at: Cursor; readonly value: Value } | undefined;
  return (at) => {
    if (last?.at !== at) last = { at, value: evaluate(at) };
    return last.value;
  };
}

/** For a value that other records ask for too. Only the values of one page are kept. */
export function rememberingEach(evaluate: Evaluate): Evaluate {
  const offRecord = rememberingLast(evaluate);
  let kept: { records: RecordList; page: PageFacts; values: Map<number, Value> } | undefined;
  return (at) => {
    const { records, page, position } = at;
    if (position < 0) return offRecord(at);
    if (kept?.records !== records || kept.page !== page) kept = { records, page, values: new Map() };
    const { values } = kept;
    if (!values.has(position)) values.set(position, evaluate(at));
    return values.get(position) ?? null;
  };
}

/** For a value that builds on its earlier ones. Working from the first record on, it finds them all in place. */
export function workingForward(evaluate: Evaluate): Evaluate {
  const offRecord = rememberingLast(evaluate);
  const kept = new WeakMap<RecordList, Value[]>();
  return (at) => {
    const { records, position } = at;
    if (position < 0) return offRecord(at);
    const values = kept.get(records) ?? [];
    kept.set(records, values);
    while (values.length <= position) values.push(evaluate(records.cursorAt(values.length, at)));
    return values[position] ?? null;
  };
}
