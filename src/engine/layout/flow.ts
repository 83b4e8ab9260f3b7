import type { Records } from '../records/records.ts';
import type { Band, Bands } from './bands.ts';

/** One printing of a band that flows down the pages. */
export interface Step {
  readonly kind: 'title' | 'header' | 'record' | 'footer' | 'summary';
  readonly band: Band;
  /** The record it reads. */
  readonly position: number;
  /** The level of its group; 0 for the other kinds. */
  readonly level: number;
}

/** The order in which bands print. Any step leads to the next, so a page can start anywhere. */
export class Flow {
  private readonly depth: number;

  constructor(
    private readonly bands: Bands,
    private readonly records: Records,
  ) {
    this.depth = bands.groups.length;
  }

  first(): Step {
    return { kind: 'title', band: this.bands.title, position: 0, level: 0 };
  }

  after({ kind, position, level }: Step): Step | undefined {
    switch (kind) {
      case 'title':
        return this.arriving(0);
      case 'header':
        return this.opening(position, level + 1);
      case 'record':
        return this.closing(position, this.depth - 1);
      case 'footer':
        return this.closing(position, level - 1);
      case 'summary':
        return undefined;
    }
  }

  private arriving(position: number): Step {
    const { count, grouping } = this.records;
    if (position < count) return this.opening(position, grouping.opensAt(position));
    return { kind: 'summary', band: this.bands.summary, position: count - 1, level: 0 };
  }

  private opening(position: number, level: number): Step {
    const group = this.bands.groups[level];
    if (group) return { kind: 'header', band: group.header, position, level };
    return { kind: 'record', band: this.bands.record, position, level: 0 };
  }

  private closing(position: number, level: number): Step {
    const group = level >= this.records.grouping.closesAt(position) ? this.bands.groups[level] : undefined;
    return group ? { kind: 'footer', band: group.footer, position, level } : this.arriving(position + 1);
  }
}

/** Whether no page should end between two bands that print one after the other. */
export function tied(step: Step, next: Step): boolean {
  if (next.kind === 'summary') return false;
  if (step.kind === 'header') return next.kind !== 'header' || next.level > step.level;
  return next.kind === 'footer' && step.kind !== 'title' && next.position === step.position;
}
