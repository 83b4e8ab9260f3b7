import { createFormatter } from '../values/mask.ts';
import { Fault } from '../values/value.ts';
import { compileFormula } from './compile.ts';

const DATA = [
  ['Sale', 'Amount', 'number', [10, 20, 60]],
  ['Sale', 'Id', 'number', [1, 2, 3]],
  ['Sale', 'Cust-Num', 'number', [7, 8, 9]],
  ['Sale', 'Cust', 'number', [100, 100, 100]],
  ['Sale', 'Nothing', 'number', [null, null, null]],
  ['Sale', 'Stray', 'number', [new Fault('Not a number.', 'n/a'), 1, 2]],
  ['Sale', 'Shop', 'text', ['oslo', 'Bergen', null]],
  ['Order Details', 'Id', 'number', [4, 5, 6]],
  ['Order Details', 'Unit [net] Price', 'number', [1.5, 2.5, 3.5]],
  ['Order Details', 'No', 'number', [11, 12, 13]],
  ['Sale', 'Status', 'text', ['P', 'O', 'X'], { level: 0, values: { P: 'Paid', O: 'Open' } }],
];

export const names = {
  columns: DATA.map(([table, name, type, , entry], slot) => ({ table, name, slot, entry, type: () => type })),
  groups: ['Country', 'City'],
  derived: [],
  fields: [],
  functions: [],
  calendars: {},
  memos: { Greeting: 'Dear <b>{Shop}</b>' },
  hasFont: (name) => name === 'Serif',
  parameters: [],
  run: {
    reportName: 'Sales',
    libraryName: 'Shop',
    filter: 'Amount > 0',
    databases: [{ name: 'shop', fileName: 'shop.db' }],
    system: 'UNIX',
    inDesigner: false,
    answers: { Region: 'North' },
    accessLevel: 0,
    hostFunction: (module, name, text) =>
      module === 'codes' && name === 'reverse' ? [...text].reverse().join('') : undefined,
  },
  locale: 'en-US',
};

export const inBand = { scope: 'report', onPage: true };

const records = {
  count: 3,
  cursorAt: (position, from) => ({ ...from, position, row: position }),
  total(total, at) {
    const accumulator = total.createAccumulator();
    for (let position = 0; position < (total.running ? at.position + 1 : records.count); position++) {
      const value = total.argument.evaluate(records.cursorAt(position, at));
      if (value instanceof Fault) return value;
      if (value !== null) accumulator.add(value);
    }
    return accumulator.result();
  },
};

export const firstRecord = {
  records,
  position: 0,
  row: 0,
  columns: DATA.map((column) => column[3]),
  page: { number: 2, count: 5, start: 0, end: 3 },
  now: Date.UTC(2024, 1, 29, 9, 30),
};

export function printed(text, rules = {}) {
  const formula = compileFormula(text, { ...names, ...rules }, inBand);
  const value = formula.evaluate(firstRecord);
  const result = createFormatter(formula.type, undefined, 'en-US')(value);
  if (result instanceof Fault) return 'error';
  return value === null ? 'unknown' : result;
}

/** The message of the error that `compile` throws for `text`, and the part of `text` that it points at. */
export function mistake(text, site = inBand, compile = compileFormula) {
  try {
    compile(text, names, site);
  } catch ({ message, span }) {
    return { message, at: text.slice(span.start, span.end) };
  }
}
