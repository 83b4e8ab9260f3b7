import { scaleBand, scaleLinear, scaleUtc } from 'd3-scale';
import type { Box } from '../../page/primitives.ts';
import { calendarDayOf, DAY } from '../../values/date.ts';
import { type Drawing, maskForStep } from './drawing.ts';
import type { Label } from './lettering.ts';
import { DOT_RADIUS } from './marks.ts';

export interface CategoryAxis {
  /** The middle of each category. */
  readonly places: readonly number[];
  /** The width that a category's bars may take. */
  readonly band: number;
  /** Their `y` counts from the foot of the plot. */
  readonly labels: readonly Label[];
  readonly height: number;
}

const SLANT = Math.SQRT1_2;
const MOST_FOR_LABELS = 0.3;

/** Runs from `left` to the right edge of `box`. Numbers and dates lie to scale, except under bars. */
export function categoryAxis(drawing: Drawing, box: Box, left: number): CategoryAxis {
  const { categories } = drawing.data;
  const toScale =
    drawing.element.kind !== 'bar' && categories.length > 1 && categories.every(({ place }) => place !== undefined);
  return toScale ? scaledAxis(drawing, box, left) : bandedAxis(drawing, box, left);
}

function bandedAxis({ data, lettering }: Drawing, box: Box, left: number): CategoryAxis {
  const { rowHeight } = lettering;
  const indexes = data.categories.map((_, index) => index);
  const scale = scaleBand<number>(indexes, [left, box.x + box.width - DOT_RADIUS])
    .paddingInner(0.25)
    .paddingOuter(0.125);
  const places = indexes.map((index) => (scale(index) ?? 0) + scale.bandwidth() / 2);
  const widest = data.categories.reduce((most, { label }) => Math.max(most, lettering.widthOf(label)), 0);
  const band = Math.min(scale.bandwidth(), box.width / 5);

  const isLevel = widest + rowHeight / 2 <= scale.step();
  // Where even slanted labels would touch, only every nth prints.
  const every = isLevel ? 1 : Math.ceil(rowHeight / SLANT / scale.step());
  const length = Math.min(widest, (box.height * MOST_FOR_LABELS) / SLANT);
  const labels = data.categories.flatMap(({ label: text }, index): Label[] => {
    const x = places[index] as number;
    if (isLevel) return [{ text, x, y: rowHeight * 0.8, align: 'center' }];
    const room = Math.min(length, (x - box.x) / SLANT - rowHeight / 2);
    return index % every === 0 ? [{ text, x, y: rowHeight * 0.6, align: 'right', room, degrees: -45 }] : [];
  });
  return { places, band, labels, height: rowHeight * 1.3 + (isLevel ? 0 : length * SLANT) };
}

function scaledAxis(drawing: Drawing, box: Box, left: number): CategoryAxis {
  const { data, lettering } = drawing;
  const { rowHeight } = lettering;
  const values = data.categories.map(({ place }) => place as number);
  const domain = [values[0], values.at(-1)] as [number, number];
  const right = box.x + box.width;
  const scale = scaleLinear(domain, [left + rowHeight / 2, right - rowHeight / 2]);

  let labels: Label[] = [];
  for (let count = Math.ceil((right - left) / (4 * rowHeight)); count > 0; count--) {
    labels = ticksOf(drawing, domain, values, count).map(({ place, text }) => {
      const half = lettering.widthOf(text) / 2;
      return {
        text,
        x: Math.max(box.x + half, Math.min(right - half, scale(place))),
        y: rowHeight * 0.8,
        align: 'center',
      };
    });
    if (!collide(labels, drawing)) break;
    labels = labels.slice(0, 1);
  }
  return { places: values.map(scale), band: 0, labels, height: rowHeight * 1.3 };
}

function collide(labels: readonly Label[], { lettering }: Drawing): boolean {
  return labels.slice(1).some(({ text, x }, index) => {
    const before = labels[index] as Label;
    const needed = (lettering.widthOf(text) + lettering.widthOf(before.text) + lettering.rowHeight) / 2;
    return x - before.x < needed || text === before.text;
  });
}

function ticksOf(
  { data }: Drawing,
  domain: [number, number],
  values: readonly number[],
  count: number,
): { place: number; text: string }[] {
  // No finer than the data: years have no halves, and months no weeks.
  const wanted = Math.min(count, values.length - 1);
  if (data.categoryType === 'date') {
    const places = scaleUtc(domain, [0, 1]).ticks(wanted).map(Number);
    const mask = dateMaskFor(places);
    return places.map((place) => ({ place, text: data.printPlace(place, mask) }));
  }
  const round = scaleLinear(domain, [0, 1]).ticks(wanted);
  const places = values.every(Number.isInteger) ? round.filter(Number.isInteger) : round;
  const mask = maskForStep((places[1] ?? 1) - (places[0] ?? 0), domain[1] < 10_000 ? '0' : '#,##0');
  return places.map((place) => ({ place, text: data.printPlace(place, mask) }));
}

function dateMaskFor(places: readonly number[]): string {
  const days = places.map(calendarDayOf);
  if (places.some((place) => place % DAY !== 0)) return 'd mmm hh:mm';
  if (days.some(({ day }) => day !== 1)) return 'd mmm';
  return days.some(({ month }) => month !== 1) ? 'mmm yyyy' : 'yyyy';
}
