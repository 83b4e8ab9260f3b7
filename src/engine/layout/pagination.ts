import { errorAt } from '../../model/problem.ts';
import type { Placement } from './body.ts';
import { type Layout, type PagePlan, type PageStart, planPage } from './page-plan.ts';
import { takesAPiece } from './slice.ts';

const MOST_PAGES = 200_000;

/** Walks forward through the report, and remembers only where each page starts. */
export class Pagination {
  readonly starts: PageStart[] = [];
  private upcoming: PageStart | undefined;

  constructor(private readonly layout: Layout) {
    this.upcoming = { mark: { step: layout.flow.first() }, number: 1, recordsBefore: 0 };
  }

  get finished(): boolean {
    return this.upcoming === undefined;
  }

  /** Safe to repeat after it threw `Pending`. */
  advanceTo(pageCount: number): void {
    while (this.upcoming && this.starts.length < pageCount) {
      const start = this.upcoming;
      const plan = planPage(this.layout, start);
      if (!isBlank(plan, start)) this.starts.push(start);
      this.checkLimit();
      const mark = plan.body.next;
      this.upcoming = mark && { mark, number: this.starts.length + 1, recordsBefore: plan.recordsAfter };
    }
  }

  private checkLimit(): void {
    if (this.starts.length <= MOST_PAGES) return;
    const limit = MOST_PAGES.toLocaleString('en-US');
    throw errorAt(this.layout.report, [], `It runs past the limit of ${limit} pages. Print fewer records at a time.`);
  }
}

/** Empty height that spills over earns no page of its own. */
function isBlank({ body, recordsAfter }: PagePlan, { number, recordsBefore }: PageStart): boolean {
  return number > 1 && recordsAfter === recordsBefore && !body.placements.some(leavesInk);
}

function leavesInk({ measured: { line }, slice }: Placement): boolean {
  if (!slice) return line.elements.length > 0 || line.backdrop !== undefined;
  return takesAPiece(slice) || line.elements.some(({ printer }) => printer.backdrop && !printer.draw);
}
