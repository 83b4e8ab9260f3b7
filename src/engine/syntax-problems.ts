import type { Library } from '../model/library.ts';
import { describePlace, type Problem, type Span } from '../model/problem.ts';
import type { Report } from '../model/report.ts';
import { FormulaError } from './formula/formula-error.ts';
import { parse } from './formula/parse.ts';
import { expressionsIn } from './formula/references/mentions.ts';
import { reportPassages } from './formula/references/passages.ts';
import { reportSurroundings, vocabularyIn } from './formula/references/surroundings.ts';

/** What is wrong with a report's expressions whatever the data: their names and types need that. */
export function syntaxProblems(library: Library, report: Report): Problem[] {
  const vocabulary = vocabularyIn(library, reportSurroundings(library, report, []));
  return reportPassages(report).flatMap((passage) =>
    expressionsIn(passage).flatMap(({ text, offset }): Problem[] => {
      try {
        if (text.trim() !== '') parse(text, vocabulary);
        return [];
      } catch (thrown) {
        if (!(thrown instanceof FormulaError)) throw thrown;
        const { path } = passage;
        const span: Span = { start: offset + thrown.span.start, end: offset + thrown.span.end };
        return [{ severity: 'error', message: thrown.message, place: describePlace(report, path), path, span }];
      }
    }),
  );
}
