import type { ElementPath } from '../../../model/paths.ts';
import { selectionOf } from '../../state/selection.ts';
import { boxBetween, overlap, type SheetPoint } from '../geometry/coordinates.ts';
import { placedAt, placedOn, type Sheet } from '../geometry/sheet.ts';
import type { Drag } from './drag.ts';

/** Selects all that it touches, beside what is `kept`. */
export function marqueeDrag(sheet: Sheet, kept: readonly ElementPath[], from: SheetPoint): Drag {
  const all = placedOn(sheet);
  const keptElements = new Set(placedAt(sheet, kept).map(({ element }) => element));
  return {
    label: 'Select',
    to: ({ at }) => {
      const marquee = boxBetween(from, at);
      const caught = all.filter(({ element, box }) => keptElements.has(element) || overlap(box, marquee));
      return { marquee, edit: () => selectionOf(caught.map(({ path }) => path)) };
    },
  };
}
