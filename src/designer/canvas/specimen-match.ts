import type { Imprint } from '../../engine/page/primitives.ts';
import type { Outlines } from '../../engine/page/sheet.ts';
import type { Element } from '../../model/element.ts';
import { pathText } from '../../model/paths.ts';
import type { Placed } from './geometry/sheet.ts';

/** The background and border of a line, as the engine prints them. */
export interface Backdrop {
  readonly imprint: Imprint;
  readonly outlines: Outlines;
}

/** How an element printed when the engine was last asked. */
export interface Specimen {
  readonly of: Placed;
  readonly imprint: Imprint;
  readonly outlines: Outlines;
}

/**
 * Finds each element's specimen, the earliest in the list that suits. An element that has been edited since is
 * a new object, and makes do with the specimen of the element that it most likely was.
 */
export function matchSpecimens(specimens: readonly Specimen[], placed: readonly Placed[]): Map<Element, Specimen> {
  const present = new Set(placed.map(({ element }) => element));
  const matches = new Map<Element, Specimen>();
  const orphans: Specimen[] = [];
  for (const specimen of specimens) {
    if (!present.has(specimen.of.element)) orphans.push(specimen);
    else if (!matches.has(specimen.of.element)) matches.set(specimen.of.element, specimen);
  }

  const byLook = firstByKey(orphans, lookOf);
  const byPlace = firstByKey(orphans, placeOf);
  for (const edited of placed) {
    if (matches.has(edited.element)) continue;
    const inPlace = byPlace.get(placeOf(edited));
    const look = lookOf(edited);
    const specimen = inPlace && lookOf(inPlace.of) === look ? inPlace : (byLook.get(look) ?? inPlace);
    if (specimen) matches.set(edited.element, specimen);
  }
  return matches;
}

export function fitsFrame({ frame }: Placed, specimen: Specimen | undefined): boolean {
  return specimen?.imprint.width === frame.width && specimen.imprint.height === frame.height;
}

/** All that a move leaves alone. */
function lookOf({ element, frame }: Placed): string {
  const { x: _x, y: _y, height: _height, ...look } = element;
  return JSON.stringify([look, frame.height]);
}

function placeOf({ path, element }: Placed): string {
  return `${element.type} ${pathText(path)}`;
}

function firstByKey(specimens: readonly Specimen[], keyOf: (placed: Placed) => string): Map<string, Specimen> {
  return new Map(specimens.toReversed().map((specimen) => [keyOf(specimen.of), specimen]));
}
