import { amongRecords, type Step } from './flow.ts';
import type { CursorAt, Layout } from './layout.ts';
import { type MeasuredLine, measureBand } from './measure.ts';

export interface RepeatedLine {
  readonly step: Step;
  readonly measured: MeasuredLine;
  readonly height: number;
}

/** The header lines that print again on a page that starts at `step`. */
export function repeatedHeaders({ bands, records }: Layout, step: Step, cursor: CursorAt): RepeatedLine[] {
  if (!amongRecords(step)) return [];
  return bands.groups.flatMap(({ repeatHeader, header }, level) => {
    const inside = step.kind === 'record' || level < step.level || (level === step.level && step.kind === 'footer');
    if (!repeatHeader || !inside) return [];
    const { start } = records.grouping.rangeAt(level, step.position);
    const repeated: Step = { kind: 'header', band: header, position: start, level };
    return measureBand(header, cursor(start)).map((measured) => ({
      step: repeated,
      measured,
      height: measured.height,
    }));
  });
}
