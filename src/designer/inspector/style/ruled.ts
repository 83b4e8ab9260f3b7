import { type ElementPath, elementAt, enclosureOf, type LinePath, lineAt, lineOf } from '../../../model/paths.ts';
import type { Report } from '../../../model/report.ts';
import type { Rule, Style } from '../../../model/style.ts';
import { editReport } from '../../state/document.ts';
import type { RuleOwner } from './rule-presets.ts';

/** Leads to something that can have rules. */
export type RuledPath = LinePath | ElementPath;

export function ruleOwnerAt(report: Report, path: RuledPath): RuleOwner | undefined {
  const { element } = enclosureOf(path);
  return element ? elementAt(report, element) : lineAt(report, lineOf(path));
}

/** The styles that it inherits from, outermost first. */
export function outerStyles(report: Report, path: RuledPath): (Style | undefined)[] {
  return enclosureOf(path).element ? [report.style, lineAt(report, lineOf(path))?.style] : [report.style];
}

/** Changes the rules at every path, as one undo step. */
export function editRules(
  label: string,
  paths: readonly RuledPath[],
  change: (rules: Rule[], owner: RuleOwner) => void,
): void {
  editReport(label, (report) => {
    for (const path of paths) {
      const owner = ruleOwnerAt(report, path);
      if (owner) change(owner.rules, owner);
    }
  });
}
