import { type ParseError, parseTree } from 'jsonc-parser';
import { spanAt, structureMistakes } from '../../../model/json-mistakes.ts';
import { formatJson, syntaxCause } from '../../../model/json-text.ts';
import { FORMAT_VERSION, librarySchema } from '../../../model/library.ts';
import { schemaMistakes } from '../../../model/library-problems.ts';
import { sameName } from '../../../model/names.ts';
import type { Span } from '../../../model/problem.ts';
import { type Report, reportSchema } from '../../../model/report.ts';
import { withoutDefaults } from '../../../model/schema-walk.ts';

export interface TextFault {
  readonly message: string;
  readonly span: Span;
}

/** The report, or else what keeps the text from being one. */
interface Reading {
  readonly report?: Report;
  readonly faults: readonly TextFault[];
}

/** As it stands in the library file. */
export function writeReport(report: Report): string {
  return `${formatJson(withoutDefaults(reportSchema, reportSchema.encode(report)))}\n`;
}

export function readReport(text: string, takenNames: readonly string[]): Reading {
  try {
    return read(text, takenNames);
  } catch (thrown) {
    if (!(thrown instanceof RangeError)) throw thrown;
    return { faults: [{ message: 'This is nested too deeply. Remove brackets.', span: { start: 0, end: 1 } }] };
  }
}

function read(text: string, takenNames: readonly string[]): Reading {
  const errors: ParseError[] = [];
  const tree = parseTree(text, errors, { disallowComments: true });
  const [slip] = errors;
  if (slip) {
    const span = { start: slip.offset, end: slip.offset + slip.length };
    return { faults: [{ message: `This is not valid JSON: ${syntaxCause(slip.error)}.`, span }] };
  }
  const losses = structureMistakes(text);
  if (losses.length > 0)
    return { faults: losses.map(({ message, path, span = spanAt(tree, path) }) => ({ message, span })) };
  const written = { format: 'bandwright', version: FORMAT_VERSION, reports: [JSON.parse(text)] };
  const { data, error } = librarySchema.safeParse(written);
  if (error) {
    const mistakes = schemaMistakes(written, error.issues);
    return { faults: mistakes.map(({ message, path }) => ({ message, span: spanAt(tree, path.slice(2)) })) };
  }
  const [report] = data.reports;
  if (!takenNames.some((name) => sameName(name, report?.name ?? ''))) return { report, faults: [] };
  return {
    faults: [{ message: 'Another report has this name. Choose a different one.', span: spanAt(tree, ['name']) }],
  };
}
