import { findNodeAtLocation, type Node, type ParseError, parseTree } from 'jsonc-parser';
import { formatJson, syntaxCause } from '../../../model/json-text.ts';
import { librarySchema } from '../../../model/library.ts';
import { libraryProblems } from '../../../model/library-problems.ts';
import { sameName } from '../../../model/names.ts';
import type { Path } from '../../../model/paths.ts';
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
  const written = { format: 'bandwright', version: 1, reports: [JSON.parse(text)] };
  const { data, error } = librarySchema.safeParse(written);
  if (error) {
    const problems = libraryProblems(written, error.issues, '');
    return { faults: problems.map(({ message, path = [] }) => ({ message, span: spanAt(tree, path) })) };
  }
  const [report] = data.reports;
  if (!takenNames.some((name) => sameName(name, report?.name ?? ''))) return { report, faults: [] };
  return {
    faults: [{ message: 'Another report has this name. Choose a different one.', span: spanAt(tree, ['name']) }],
  };
}

/** A key with its plain value, or the opening bracket of what holds more. A missing key is marked on its owner. */
function spanAt(tree: Node | undefined, path: Path): Span {
  const node = tree && findNodeAtLocation(tree, [...path]);
  if (!node) return path.length > 0 ? spanAt(tree, path.slice(0, -1)) : { start: 0, end: 1 };
  const start = node.parent?.type === 'property' ? node.parent.offset : node.offset;
  return { start, end: node.offset + (node.children ? 1 : node.length) };
}
