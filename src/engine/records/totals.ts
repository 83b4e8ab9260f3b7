import type { Cursor, RecordList, Scope, Total } from '../formula/formula.ts';
import { Fault, type Value } from '../values/value.ts';
import type { Grouping, Range } from './grouping.ts';

interface GroupedRecords extends RecordList {
  readonly grouping: Grouping;
}

/** Totals are worked out when first asked for, over their whole scope, so they are final wherever they print. */
export class Totals {
  /** By a total's signature, then by the first position of its scope. */
  private readonly known = new Map<string, Map<number, Value>>();

  constructor(private readonly records: GroupedRecords) {}

  valueAt(total: Total, at: Cursor): Value {
    const range = this.rangeOf(total.scope, at);
    // Pages change with the layout while the records stay, so nothing that depends on them is kept.
    if (total.scope === 'page' || total.argument.readsPage) return this.accumulate(total, range, at);

    const byStart = this.known.get(total.signature) ?? new Map<number, Value>();
    let value = byStart.get(range.start);
    if (value === undefined) {
      value = this.accumulate(total, range, at);
      this.known.set(total.signature, byStart.set(range.start, value));
    }
    return value;
  }

  private rangeOf(scope: Scope, at: Cursor): Range {
    if (scope === 'page') return at.page;
    if (scope === 'report') return { start: 0, end: this.records.count };
    return this.records.grouping.rangeAt(scope, at.position);
  }

  private accumulate(total: Total, { start, end }: Range, from: Cursor): Value {
    const accumulator = total.createAccumulator();
    for (let position = start; position < end; position++) {
      const value = total.argument.evaluate(this.records.cursorAt(position, from));
      // The stored text of an odd cell must not pass for the total.
      if (value instanceof Fault) return new Fault(value.message);
      if (value !== null) accumulator.add(value);
    }
    return accumulator.result();
  }
}
