import { layStyleOver, unfoldStyle } from '../../model/named-styles.ts';
import type { Path } from '../../model/paths.ts';
import { locating } from '../../model/problem.ts';
import type { Rule, Style } from '../../model/style.ts';
import type { Cursor, Site } from '../formula/formula.ts';
import type { ReportContext } from './context.ts';
import { compileWhen, type When } from './when.ts';

/** The style of one line or element, and the rules that change it from record to record. */
export class Styling {
  private readonly base: Style;
  private readonly rules: readonly { readonly when: When; readonly style: Style }[];

  constructor(owner: { style?: Style; rules?: readonly Rule[] }, path: Path, site: Site, context: ReportContext) {
    const unfolded = (style: Style | undefined, place: Path): Style =>
      locating(context.binder.report, [...place, 'style'], () => unfoldStyle(style, context.library.styles));
    this.base = unfolded(owner.style, path);
    this.rules = (owner.rules ?? []).map((rule, index) => ({
      when: compileWhen(rule.when, [...path, 'rules', index, 'when'], site, context),
      style: unfolded(rule.style, [...path, 'rules', index]),
    }));
  }

  get ruleCount(): number {
    return this.rules.length;
  }

  /** A digit for each rule: 1 where it holds. */
  outcomeAt(at: Cursor): string {
    let outcome = '';
    for (const { when } of this.rules) outcome += when.holds(at) ? '1' : '0';
    return outcome;
  }

  styleFor(outcome: string): Style {
    const applied = this.rules.filter((_, index) => outcome[index] === '1');
    return applied.reduce((style, rule) => layStyleOver(style, rule.style), this.base);
  }
}

/** Makes something of the styles in force, once for each way their rules turn out. */
export function varying<Made>(stylings: readonly Styling[], make: (styles: Style[]) => Made): (at: Cursor) => Made {
  const made = new Map<string, Made>();
  const madeFor = (outcomes: readonly string[]): Made => {
    const key = outcomes.join('');
    if (!made.has(key)) made.set(key, make(stylings.map((styling, index) => styling.styleFor(outcomes[index] ?? ''))));
    return made.get(key) as Made;
  };
  // Each rule is tried by itself now, so that a mistake in it stops the run before the first page.
  const total = stylings.reduce((count, { ruleCount }) => count + ruleCount, 0);
  for (let rule = -1; rule < total; rule++) {
    const digits = Array.from({ length: total }, (_, index): string => (index === rule ? '1' : '0'));
    madeFor(stylings.map(({ ruleCount }) => digits.splice(0, ruleCount).join('')));
  }
  return (at) => madeFor(stylings.map((styling) => styling.outcomeAt(at)));
}
