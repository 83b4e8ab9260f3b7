import { VALUE_TYPES, type ValueType } from '../model/value-type.ts';
import type { Plan } from './plan.ts';
import type { Records } from './records/records.ts';
import type { Value } from './values/value.ts';

export interface SurveyedValue {
  /** An expression that has an error is taken for text, and has no cells. */
  readonly type: ValueType;
  readonly cells: readonly Value[];
  readonly holdsTotals: boolean;
}

export interface Survey {
  readonly recordCount: number;
  readonly values: readonly SurveyedValue[];
}

/** `readRecords` is called after compiling, so that the records hold the columns that the expressions read. */
export function survey(plan: Plan, expressions: readonly string[], limit: number, readRecords: () => Records): Survey {
  const formulas = expressions.map((text) =>
    plan.log.attempt(() => plan.binder.formula([], text, { scope: 'report', onPage: true })),
  );
  const records = readRecords();
  const length = Math.min(limit, records.count);
  const cursors = Array.from({ length }, (_, index) => records.cursor(Math.floor((index * records.count) / length)));
  const values = formulas.map((formula) => ({
    type: VALUE_TYPES.find((type) => type === formula?.type) ?? 'text',
    cells: formula ? cursors.map((at) => formula.evaluate(at)) : [],
    holdsTotals: formula !== undefined && formula.totals.length > 0,
  }));
  return { recordCount: records.count, values };
}
