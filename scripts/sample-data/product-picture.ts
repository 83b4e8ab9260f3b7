import { type Colour, drawPng, mix, type Shape } from './drawing.ts';

export type Packaging = 'bag' | 'tin' | 'jar' | 'bottle' | 'bar';

const WHITE = 0xffffff;
const CREAM = 0xfdf8ec;
const BRASS = 0xd4b46a;
const COCOA = 0x5a3825;

const dark = (colour: Colour): Colour => mix(colour, 0x000000, 0.3);
const light = (colour: Colour): Colour => mix(colour, WHITE, 0.3);

const PACKAGES: Record<Packaging, (colour: Colour) => Shape[]> = {
  bag: (colour) => [
    [29, 18, 42, 30, 1, colour],
    [27, 28, 46, 58, 6, colour],
    [27, 14, 46, 9, 2, dark(colour)],
    [24, 23, 52, 2.5, 1, BRASS],
    ...label(40, 30, 36, colour),
  ],
  tin: (colour) => [
    [26, 28, 48, 58, 4, colour],
    [44, 16, 12, 8, 3, dark(BRASS)],
    [24, 21, 52, 11, 3, BRASS],
    [26, 82, 48, 4, 2, BRASS],
    [29, 36, 2.5, 42, 1.25, light(colour)],
    ...label(41, 28, 32, colour),
  ],
  jar: (colour) => [
    [33, 27, 34, 12, 2, light(colour)],
    [25, 34, 50, 52, 11, colour],
    [30, 20, 40, 10, 3, BRASS],
    [28.5, 44, 2.5, 30, 1.25, light(colour)],
    ...label(46, 30, 30, colour),
  ],
  bottle: (colour) => [
    [45, 14, 10, 30, 2, colour],
    [35, 35, 30, 40, 14, colour],
    [35, 52, 30, 34, 4, colour],
    [44, 10, 12, 11, 2, BRASS],
    ...label(51, 24, 29, colour),
  ],
  bar: (colour) => [
    [31, 13, 38, 30, 2, COCOA],
    ...[33.5, 45, 56.5].map((x): Shape => [x, 16, 10, 11, 1.5, mix(COCOA, WHITE, 0.14)]),
    [29, 34, 42, 52, 2, colour],
    [28, 30, 44, 7, 1.5, BRASS],
    ...label(46, 28, 31, colour),
  ],
};

export function productPicture(packaging: Packaging, colour: Colour): Uint8Array {
  const shadow: Shape = [20, 83, 60, 6, 3, mix(colour, WHITE, 0.7)];
  return drawPng(mix(colour, WHITE, 0.86), [shadow, ...PACKAGES[packaging](colour)]);
}

/** An emblem above two lines of make-believe print. */
function label(top: number, width: number, height: number, colour: Colour): Shape[] {
  const middle = top + height / 2;
  return [
    [50 - width / 2, top, width, height, 3, CREAM],
    [44.5, middle - 10.5, 11, 11, 5.5, colour],
    [48, middle - 7, 4, 4, 2, CREAM],
    [42, middle + 4, 16, 2, 1, dark(colour)],
    [45, middle + 8.5, 10, 1.5, 0.75, light(colour)],
  ];
}
