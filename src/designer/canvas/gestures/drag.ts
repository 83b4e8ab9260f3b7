import type { ReportEdit } from '../../state/document.ts';
import type { SheetBox, SheetPoint } from '../geometry/coordinates.ts';
import type { Landing } from '../geometry/landing.ts';
import type { Guide } from '../geometry/snap.ts';

export interface Pointer {
  readonly at: SheetPoint;
  /** Shift: keep to one direction, or to the proportions. */
  readonly constrained: boolean;
  /** Alt: do not snap. */
  readonly free: boolean;
}

/** What is drawn over the sheet while something is dragged. */
export interface Feedback {
  readonly guides?: readonly Guide[];
  readonly marquee?: SheetBox;
  readonly ghost?: Landing & { readonly isRule: boolean; readonly caption?: string };
}

export interface Outcome extends Feedback {
  /** Applies to the report as the drag found it. */
  readonly edit?: ReportEdit;
}

/** A drag remembers how it began and nothing since: each outcome is worked out afresh from the pointer. */
export interface Drag {
  /** The name of its undo step. */
  readonly label: string;
  to(pointer: Pointer): Outcome;
}
