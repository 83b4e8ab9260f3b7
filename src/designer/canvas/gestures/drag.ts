import type { ElementPath } from '../../../model/paths.ts';
import type { ReportEdit } from '../../state/document.ts';
import type { SheetBox, SheetPoint } from '../geometry/coordinates.ts';
import type { Landing } from '../geometry/landing.ts';
import type { Guide } from '../geometry/snap.ts';

export interface Pointer {
  readonly at: SheetPoint;
  /** Shift: keep to one direction, or to the proportions. */
  readonly constrained: boolean;
  /** Ctrl or ⌘: do not snap. */
  readonly free: boolean;
  /** Alt: move a copy, or resize an element without its column. */
  readonly alternate: boolean;
}

/** What is drawn over the sheet while something is dragged. */
export interface Feedback {
  readonly guides?: readonly Guide[];
  /** Says what the drag does, or why it does nothing. */
  readonly hint?: string;
  /** What changes although it is not selected. */
  readonly followers?: readonly ElementPath[];
  readonly marquee?: SheetBox;
  readonly ghost?: Landing & { readonly isRule: boolean; readonly caption?: string };
}

export interface Outcome extends Feedback {
  /** Applies to the report as the drag found it. */
  readonly edit?: ReportEdit;
  /** Replaces the drag's own. */
  readonly label?: string;
}

/** A drag remembers how it began and nothing since: each outcome is worked out afresh from the pointer. */
export interface Drag {
  /** The name of its undo step. */
  readonly label: string;
  to(pointer: Pointer): Outcome;
}
