import type { Frame } from '../../../model/edits/elements.ts';
import { USUAL_LINE_HEIGHT } from '../../../model/edits/lines.ts';
import type { Size } from '../../../model/paper.ts';
import { clamp, type SheetPoint, tidyFrame } from './coordinates.ts';
import { placedIn, type Row, rowNear, type Sheet } from './sheet.ts';
import { type Guide, guidesFor, snap, snapperFor } from './snap.ts';

/** Where a new element would go. */
export interface Landing {
  readonly row: Row;
  readonly frame: Frame;
  readonly guides: readonly Guide[];
}

/** Without a height it is one line of text, level with the text that is there. */
export type WantedSize = Pick<Size, 'width'> & Partial<Size>;

/** The pointer holds the new element by the middle of its left side. */
export function landingAt(sheet: Sheet, point: SheetPoint, size: WantedSize): Landing {
  const row = rowNear(sheet, point.y);
  const snapper = snapperFor(sheet, []);
  const room = row.width;
  const width = Math.min(size.width, room);
  const x = clamp(snap(snapper.across, point.x, width), 0, room - width);

  const level = size.height === undefined ? textLevelAt(row, point) : undefined;
  const lineHeight = row.line?.height ?? USUAL_LINE_HEIGHT;
  const height = level?.height ?? size.height ?? USUAL_LINE_HEIGHT;
  const y = level?.y ?? clamp(snap(snapper.down(row), point.y - row.top - height / 2, height), 0, lineHeight - height);

  const frame = tidyFrame({ x, y, width, height });
  return { row, frame, guides: guidesFor(snapper, row, frame) };
}

function textLevelAt(row: Row, point: SheetPoint): Frame | undefined {
  const y = clamp(point.y - row.top, 0, row.height);
  const reach = USUAL_LINE_HEIGHT / 2;
  const texts = placedIn(row).filter(({ element }) => element.type === 'field' || element.type === 'text');
  return texts.find(({ frame }) => y >= frame.y - reach && y <= frame.y + frame.height + reach)?.frame;
}
