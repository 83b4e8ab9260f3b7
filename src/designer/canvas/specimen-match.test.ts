import { expect, test } from 'vitest';
import { moveElements, setFrame } from '../../model/edits/elements.ts';
import { layOutSheet, placedOn } from './geometry/sheet.ts';
import { bandsAfter, name, report, sheet, total } from './sheet.fixture.ts';
import { matchSpecimens } from './specimen-match.ts';

const specimens = placedOn(sheet).map((of) => ({ of }));

function shownAfter(edit) {
  const placed = placedOn(layOutSheet({ ...report, bands: bandsAfter(edit) }, 1));
  const matches = matchSpecimens(specimens, placed);
  return placed
    .filter(({ element }) => element.type === 'field')
    .map(({ element }) => matches.get(element)?.of.element);
}

test('an element takes its specimen to another band, and leaves its neighbour its own', () => {
  const move = (draft) => moveElements(draft, [{ path: name.path, frame: name.frame }], ['bands', 'summary', 0]);
  expect(shownAfter(move)).toEqual([total.element, name.element]);
});

test('an edited element keeps its last specimen', () => {
  const widen = (draft) => setFrame(draft, name.path, { ...name.frame, width: 99 });
  expect(shownAfter(widen)).toEqual([name.element, total.element]);
});
