import { cellReader } from '../../values/cell.ts';
import { createOrdering } from '../../values/compare.ts';
import { plainPrinter } from '../../values/plain-text.ts';
import { quoted } from '../../values/text.ts';
import { Fault, type Known, type Value } from '../../values/value.ts';
import type { Expression } from '../expression.ts';
import type { Evaluate, HostFunction } from '../formula.ts';
import { anything, type Call, type ScalarEntry, strict, takes, text } from './definition.ts';

function compileLabel(call: Call): Evaluate {
  const [{ type, entry }] = call.operands as [Expression];
  const read = cellReader(type === 'unknown' ? 'text' : type);
  const { key } = createOrdering(type, call.names);
  const labelled = Object.entries(entry?.values ?? {}).map(([code, label]) => [read(code), label] as const);
  // Codes such as "m" and "M" may have labels of their own.
  const exact = new Map<Value, string>(labelled);
  const alike = new Map(labelled.map(([code, label]) => [key(code), label]));
  const print = plainPrinter(type, call.names.locale);
  return strict((value: Known) => exact.get(value) ?? alike.get(key(value)) ?? print(value))(call);
}

function callHost(host: HostFunction | undefined, module: string, name: string, argument: string): Value {
  const called = `function ${quoted(name)} of ${quoted(module)}`;
  try {
    return host?.(module, name, argument) ?? new Fault(`No ${called} is registered. Load its plug-in with --plugin.`);
  } catch (thrown) {
    return new Fault(`The ${called} failed: ${thrown instanceof Error ? thrown.message : String(thrown)}`);
  }
}

/** The examples are on a Status of "P", which the dictionary labels "Paid", with a memo "Greeting" and a plug-in "codes". */
export const LIBRARY_FUNCTIONS: readonly ScalarEntry[] = [
  {
    name: 'LABEL',
    takes: takes([anything('column')]),
    returns: 'text',
    help: "The dictionary's label for the column's value, or else the value as text.",
    example: 'LABEL(Status)',
    result: 'Paid',
    compile: compileLabel,
  },
  {
    name: 'MEMO',
    takes: takes([text('name')]),
    returns: 'text',
    help: "A memo's text with its placeholders filled in. It keeps its styles through IIF, CASE, COALESCE and +.",
    example: 'MEMO("Greeting")',
    result: 'Dear oslo',
    compile() {
      throw new Error('A call of MEMO is resolved to the memos that it may print.');
    },
  },
  {
    name: 'DLLFUNC',
    takes: takes([text('module'), text('name'), text()]),
    returns: 'text',
    help: 'Calls a function that the host program or a plug-in registered. A library never loads code.',
    example: 'DLLFUNC("codes", "reverse", "abc")',
    result: 'cba',
    compile: (call) =>
      strict((module: string, name: string, argument: string) =>
        callHost(call.names.run.hostFunction, module, name, argument),
      )(call),
  },
];
