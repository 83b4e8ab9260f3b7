import type { Piece } from '../elements/printer.ts';
import type { Cursor } from '../formula/formula.ts';
import { fits } from '../page/lengths.ts';
import { decideBreak, type Link } from './break-decision.ts';
import { type Flow, type Step, tied } from './flow.ts';
import { type MeasuredBand, type MeasuredLine, measureBand } from './measure.ts';
import { type Progress, piecesOf, type Slice, sliceLine, takesAPiece, UNBEGUN } from './slice.ts';

/** A point in the flow. */
export interface Mark {
  readonly step: Step;
  /** Set inside a band that was split. */
  readonly within?: Split;
}

/** A split band is measured and cut into pieces once, however many pages it takes. */
interface Split {
  readonly lines: readonly MeasuredLine[];
  readonly index: number;
  readonly pieces?: readonly (readonly Piece[])[];
  readonly progress: Progress;
}

export interface Placement {
  readonly step: Step;
  readonly measured: MeasuredLine;
  /** From the top of the body. */
  readonly y: number;
  readonly slice?: Slice;
}

/** What lies between page header and page footer. */
export interface Body {
  readonly placements: readonly Placement[];
  /** Where the next page starts; left out on the last. */
  readonly next?: Mark;
}

interface MeasuredStep extends Link, MeasuredBand {
  readonly step: Step;
}

export function fillBody(flow: Flow, start: Mark, room: number, cursor: (position: number) => Cursor): Body {
  return new BodyFiller(flow, room, cursor).fill(start);
}

class BodyFiller {
  private readonly placements: Placement[] = [];
  private y = 0;

  constructor(
    private readonly flow: Flow,
    private readonly room: number,
    private readonly cursor: (position: number) => Cursor,
  ) {}

  fill(start: Mark): Body {
    const next = start.within ? this.resume(start.step, start.within) : this.placeFrom(start.step);
    return { placements: this.placements, next };
  }

  private resume(step: Step, within: Split): Mark | undefined {
    return this.split(step, within) ?? this.placeFrom(this.flow.after(step));
  }

  private placeFrom(start: Step | undefined): Mark | undefined {
    let upcoming = this.measureFrom(start);
    const chain: MeasuredStep[] = [];
    while (upcoming || chain.length > 0) {
      while (upcoming && (chain.length === 0 || tied((chain.at(-1) as MeasuredStep).step, upcoming.step))) {
        chain.push(upcoming);
        upcoming = this.measureFrom(this.flow.after(upcoming.step));
      }
      const end = this.placeChain(chain);
      if (end) return end;
    }
    return undefined;
  }

  /** Places bands from the front of the chain and takes them off it. Gives a mark when the page is full. */
  private placeChain(chain: MeasuredStep[]): Mark | undefined {
    const { step, lines } = chain[0] as MeasuredStep;
    const decision = decideBreak(chain, { left: this.room - this.y, whenEmpty: this.room, fresh: this.y === 0 });
    if (decision === 'move on') return { step };
    if (decision === 'split') {
      chain.shift();
      return this.split(step, { lines, index: 0, progress: UNBEGUN });
    }
    for (const band of chain.splice(0, decision)) {
      for (const measured of band.lines) this.place(band.step, measured);
    }
    return undefined;
  }

  /** The first band from here on that prints anything. */
  private measureFrom(start: Step | undefined): MeasuredStep | undefined {
    for (let step = start; step; step = this.flow.after(step)) {
      if (step.band.length === 0) continue;
      const { lines, height } = measureBand(step.band, this.cursor(step.position));
      if (lines.length > 0) return { step, kind: step.kind, lines, height };
    }
    return undefined;
  }

  /** Places as much of a band as fits, breaking between lines or between rows of text. */
  private split(step: Step, from: Split): Mark | undefined {
    const { lines } = from;
    for (let index = from.index; index < lines.length; index++) {
      const measured = lines[index] as MeasuredLine;
      const resumed = index === from.index ? from : { progress: UNBEGUN, pieces: undefined };
      const begun = resumed.progress !== UNBEGUN;
      const left = this.room - this.y;
      if (!begun && fits(measured.height, left)) {
        this.place(step, measured);
        continue;
      }

      const fresh = this.y === 0;
      const pieces = resumed.pieces ?? piecesOf(measured, this.cursor(step.position));
      const slice = sliceLine(measured, pieces, resumed.progress, left, fresh);
      const worthStarting = fresh || (takesAPiece(slice) && hasSeveralRows(measured, this.room));
      if (!worthStarting) return { step, within: index > 0 ? { lines, index, progress: UNBEGUN } : undefined };
      this.place(step, measured, slice);
      if (slice.rest) return { step, within: { lines, index, pieces, progress: slice.rest } };
    }
    return undefined;
  }

  private place(step: Step, measured: MeasuredLine, slice?: Slice): void {
    this.placements.push({ step, measured, y: this.y, slice });
    this.y += (slice ?? measured).height;
  }
}

/** A line of its designed height that fits on a page is kept whole. */
function hasSeveralRows({ height, line }: MeasuredLine, room: number): boolean {
  return height > line.height || !fits(height, room);
}
