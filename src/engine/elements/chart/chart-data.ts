import type { ElementOf } from '../../../model/element.ts';
import { errorAt } from '../../../model/problem.ts';
import type { Cursor } from '../../formula/formula.ts';
import { type Category, categorize, type Positions } from '../../records/cells.ts';
import { fromDouble, toDouble } from '../../values/decimal.ts';
import { createFormatter } from '../../values/mask.ts';
import { textOf } from '../../values/printed.ts';
import { type Decimal, Fault } from '../../values/value.ts';
import type { ElementContext } from '../context.ts';
import { compileKey, compileMeasure, type LabelledKey, positionsInScope } from '../tabulating.ts';

export interface ChartCategory {
  readonly label: string;
  /** Its place on an axis of numbers or dates; left out for any other, and where it is unknown. */
  readonly place?: number;
}

export interface Series {
  readonly label: string;
  /** By category; `null` where unknown. */
  readonly values: readonly (number | null)[];
}

export interface ChartData {
  readonly categories: readonly ChartCategory[];
  readonly categoryType: string;
  readonly series: readonly Series[];
  /** By the chart's own mask, or else by `fallback`. */
  printValue(value: number, fallback: string): string;
  printPlace(place: number, fallback: string): string;
  printShare(share: number): string;
}

/** As many as there are colours that tell apart. The smallest beyond that become one. */
const MOST_PARTS = 8;

interface Part {
  readonly label: string;
  readonly place?: number;
  readonly positions: Positions;
}

export function compileChartData(
  element: ElementOf<'chart'>,
  context: ElementContext,
): (at: Cursor) => ChartData | Fault {
  const { path, binder, log } = context;
  const category = compileKey(element.category, element.categoryFormat, [...path, 'category'], context);
  const seriesKey = element.series?.trim()
    ? compileKey(element.series, undefined, [...path, 'series'], context)
    : undefined;
  const measure = compileMeasure(element.value, element.format, [...path, 'value'], context);
  if (measure.formula.type !== 'number') {
    throw errorAt(binder.report, [...path, 'value'], `"${element.value}" is no number. Chart a sum, count or average.`);
  }
  const isRound = element.kind === 'pie' || element.kind === 'donut';
  if (isRound && seriesKey) {
    throw errorAt(binder.report, [...path, 'series'], 'A pie has no series. Remove it, or choose a bar chart.');
  }
  const categoryType = category.formula.type;
  const print = (type: typeof categoryType, mask: string, value: number): string =>
    textOf(createFormatter(type, mask, binder.names.locale)(type === 'date' ? value : fromDouble(value)));

  return (at) => {
    let fault: Fault | undefined;
    const valueOver = (positions: Positions): number | null => {
      const value = positions.length > 0 ? measure.over(positions, at) : null;
      if (value instanceof Fault) fault = value;
      return value === null || value instanceof Fault ? null : toDouble(value as Decimal);
    };
    const all = positionsInScope(at, context);
    const partsBy = (key: LabelledKey): Part[] => categorize(all, key, at).map((each) => partOf(each, key, at));

    let categories = partsBy(category);
    if (isRound) {
      const negative = categories.find(({ positions }) => (valueOver(positions) ?? 0) < 0);
      if (negative)
        log.warn('negative', path, `A pie leaves out "${negative.label}", which is negative. Use bars.`, at.position);
      categories = largest(
        categories.filter(({ positions }) => (valueOver(positions) ?? 0) > 0),
        valueOver,
        true,
      );
    }
    const series = (seriesKey ? largest(partsBy(seriesKey), valueOver, false) : [{ label: '', positions: all }]).map(
      (part) => {
        const own = new Set(part.positions);
        return {
          label: part.label,
          values: categories.map(({ positions }) => valueOver(positions.filter((each) => own.has(each)))),
        };
      },
    );
    return (
      fault ?? {
        categories,
        categoryType,
        series,
        printValue: (value, fallback) => print('number', element.format ?? fallback, value),
        printPlace: (place, fallback) => print(categoryType, element.categoryFormat ?? fallback, place),
        printShare: (share) => print('number', share < 0.01 ? '0.0%' : '0%', share),
      }
    );
  };
}

function partOf({ value, positions }: Category, key: LabelledKey, at: Cursor): Part {
  const hasPlace =
    (key.formula.type === 'number' || key.formula.type === 'date') && value !== null && !(value instanceof Fault);
  return { label: key.label(value, at), place: hasPlace ? toDouble(value as Decimal) : undefined, positions };
}

/** The rest is taken from its records, so that it is right for an average too. */
function largest(parts: readonly Part[], valueOver: (positions: Positions) => number | null, bySize: boolean): Part[] {
  const sized = parts.map((part) => ({ part, size: Math.abs(valueOver(part.positions) ?? 0) }));
  const ranked = sized.sort((a, b) => b.size - a.size).map(({ part }) => part);
  const kept = parts.length > MOST_PARTS ? ranked.slice(0, MOST_PARTS - 1) : ranked;
  const rest = ranked.slice(kept.length).flatMap(({ positions }) => positions);
  const shown = bySize ? kept : parts.filter((part) => kept.includes(part));
  return rest.length > 0 ? [...shown, { label: 'Other', positions: rest.sort((a, b) => a - b) }] : shown;
}
