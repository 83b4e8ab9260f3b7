import type { Records } from '../records/records.ts';
import type { Band, Bands, GroupBands } from './bands.ts';

/** One printing of a band that flows down the pages. */
export interface Step {
  readonly kind: 'title' | 'header' | 'record' | 'footer' | 'empty' | 'summary';
  readonly band: Band;
  /** The record it reads. */
  readonly position: number;
  /** The level of its group; 0 for the other kinds. */
  readonly level: number;
}

const NO_LINES: Band = [];

/** The order in which bands print. Any step leads to the next, so a page can start anywhere. */
export class Flow {
  private readonly recordBand: Band;
  /** The innermost level whose groups each start a page; -1 where none does. */
  private readonly newPageLevel: number;

  constructor(
    private readonly bands: Bands,
    private readonly records: Records,
    summaryOnly: boolean,
  ) {
    this.recordBand = summaryOnly ? NO_LINES : bands.record;
    this.newPageLevel = bands.groups.findLastIndex(
      (group) => group.newPage || group.resetPageNumber || group.swapHeader,
    );
  }

  first(): Step {
    return { kind: 'title', band: this.bands.title, position: 0, level: 0 };
  }

  after({ kind, position, level }: Step): Step | undefined {
    switch (kind) {
      case 'title':
        return this.records.count > 0 ? this.arriving(0) : { kind: 'empty', band: this.bands.empty, position, level };
      case 'header':
        return this.opening(position, level + 1);
      case 'record':
        return this.closing(position, this.bands.groups.length - 1);
      case 'footer':
        return this.closing(position, level - 1);
      case 'empty':
        return this.arriving(0);
      case 'summary':
        return undefined;
    }
  }

  /** The break comes before the outermost group that starts with this record, so that outer headers come along. */
  startsPage({ kind, position, level }: Step): boolean {
    return (
      kind === 'header' &&
      position > 0 &&
      level <= this.newPageLevel &&
      level === this.records.grouping.opensAt(position)
    );
  }

  groupOf({ kind, level }: Step): GroupBands | undefined {
    return kind === 'header' || kind === 'footer' ? this.bands.groups[level] : undefined;
  }

  private arriving(position: number): Step {
    const { count, grouping } = this.records;
    if (position < count) return this.opening(position, grouping.opensAt(position));
    return { kind: 'summary', band: this.bands.summary, position: Math.max(0, count - 1), level: 0 };
  }

  private opening(position: number, level: number): Step {
    const group = this.bands.groups[level];
    if (group) return { kind: 'header', band: group.header, position, level };
    return { kind: 'record', band: this.recordBand, position, level: 0 };
  }

  private closing(position: number, level: number): Step {
    const group = level >= this.records.grouping.closesAt(position) ? this.bands.groups[level] : undefined;
    return group ? { kind: 'footer', band: group.footer, position, level } : this.arriving(position + 1);
  }
}

/** Whether a step belongs to the groups and records, as title and summary do not. */
export function amongRecords({ kind }: Step): boolean {
  return kind === 'record' || kind === 'header' || kind === 'footer';
}

/** Whether no page should end between two bands that print one after the other. */
export function tied(step: Step, next: Step): boolean {
  if (!amongRecords(step) || !amongRecords(next)) return false;
  if (step.kind === 'header') return next.kind !== 'header' || next.level > step.level;
  return next.kind === 'footer' && next.position === step.position;
}
