import type { Element } from '../../model/element.ts';
import { sameName, suggestName } from '../../model/names.ts';
import { type ElementPath, isPageBand, type LinePath, type Path } from '../../model/paths.ts';
import { errorAt } from '../../model/problem.ts';
import type { Line, Report } from '../../model/report.ts';
import type { ReportContext } from '../elements/context.ts';
import type { Printer } from '../elements/printer.ts';
import { compileWhen } from '../elements/when.ts';
import type { Cursor, Site } from '../formula/formula.ts';
import type { Records } from '../records/records.ts';

type Test = (at: Cursor) => boolean;

/** Whether a line or element prints. */
export interface Condition {
  /** Asked while the page is filled. What only the finished page can tell is taken to hold, so room is kept for it. */
  readonly early: Test;
  readonly final: Test;
}

export function elementCondition(
  element: Element,
  path: ElementPath,
  site: Site,
  context: ReportContext,
): Condition | undefined {
  const group = element.type === 'field' ? element.printOnce : undefined;
  const once = group === undefined ? undefined : settled(firstOfGroupOrPage(group, path, context.binder.report));
  return both(whenCondition(element.when, path, site, context), once);
}

export function lineCondition(
  line: Line,
  elements: readonly { readonly printer: Printer; readonly condition?: Condition }[],
  path: LinePath,
  site: Site,
  context: ReportContext,
): Condition | undefined {
  const when = whenCondition(line.when, path, site, context);
  if (when && when.early !== when.final && !isPageBand(path)) {
    throw errorAt(
      context.binder.report,
      [...path, 'when'],
      'The page count and page totals depend on which lines print, so they cannot decide that. ' +
        'Put the condition on the elements, or move the line to the page header or footer.',
    );
  }
  const printsSomething: Test = (at) =>
    elements.some(({ printer, condition }) => (condition?.early(at) ?? true) && printer.prints?.(at));
  return both(when, line.hideIfEmpty ? settled(printsSomething) : undefined);
}

function whenCondition(
  text: string | undefined,
  path: Path,
  site: Site,
  context: ReportContext,
): Condition | undefined {
  if (text === undefined || text.trim() === '') return undefined;
  const { holds, formula } = compileWhen(text, [...path, 'when'], site, context);
  return formula.readsPageEnd ? { early: () => true, final: holds } : settled(holds);
}

function firstOfGroupOrPage(name: string, path: ElementPath, report: Report): Test {
  const level = report.groups.findIndex((group) => sameName(group.name, name));
  if (level < 0) {
    const cure = suggestName(
      name,
      report.groups.map((group) => group.name),
    );
    throw errorAt(report, [...path, 'printOnce'], `There is no group "${name}". ${cure}`);
  }
  return ({ records, position, page }) =>
    position === page.start || (records as Records).grouping.opensAt(position) <= level;
}

function settled(test: Test): Condition {
  return { early: test, final: test };
}

function both(a: Condition | undefined, b: Condition | undefined): Condition | undefined {
  if (!a || !b) return a ?? b;
  return { early: (at) => a.early(at) && b.early(at), final: (at) => a.final(at) && b.final(at) };
}
