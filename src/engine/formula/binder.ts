import type { Path } from '../../model/paths.ts';
import { errorAt } from '../../model/problem.ts';
import type { ProblemLog } from '../../model/problem-log.ts';
import type { Report } from '../../model/report.ts';
import { compileFormula } from './compile.ts';
import type { Formula, Names, Site, SourceColumn } from './formula.ts';
import { FormulaError } from './formula-error.ts';
import { compileTemplate, type TemplatePart } from './template.ts';

export interface PlacedFormula {
  readonly path: Path;
  readonly formula: Formula;
}

/** Compiles the expressions of one report. It gives their errors a place, and notes what they read. */
export class Binder {
  /** All that it has compiled, in order. */
  readonly formulas: PlacedFormula[] = [];

  constructor(
    readonly report: Report,
    readonly names: Names,
  ) {}

  /** A binder for expressions that see only some columns, and whose reads are not this one's. */
  seeing(visible: Pick<Names, 'columns' | 'derived'>): Binder {
    return new Binder(this.report, { ...this.names, ...visible });
  }

  formula(path: Path, text: string, site: Site): Formula {
    const formula = this.placing(path, () => compileFormula(text, this.names, site));
    this.formulas.push({ path, formula });
    return formula;
  }

  template(path: Path, text: string, site: Site): readonly TemplatePart[] {
    const parts = this.placing(path, () => compileTemplate(text, this.names, site));
    for (const part of parts) {
      if (typeof part !== 'string') this.formulas.push({ path, formula: part.formula });
    }
    return parts;
  }

  checkDefinitions(log: ProblemLog): void {
    const apart = this.seeing(this.names);
    for (const [index, { expression }] of this.names.fields.entries()) {
      log.attempt(() => apart.formula(['fields', index, 'expression'], expression, { scope: 'report', onPage: true }));
    }
  }

  reads(): Set<SourceColumn> {
    return new Set(this.formulas.flatMap(({ formula }) => [...formula.reads]));
  }

  private placing<Result>(path: Path, compile: () => Result): Result {
    try {
      return compile();
    } catch (thrown) {
      if (!(thrown instanceof FormulaError)) throw thrown;
      throw errorAt(this.report, path, thrown.message, thrown.span);
    }
  }
}
