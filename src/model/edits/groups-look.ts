import { bandWidth } from '../band-width.ts';
import { createElement, type Element, type ElementOf } from '../element.ts';
import { type NamedStyles, unfoldKnownStyle } from '../named-styles.ts';
import type { Line, Report, WrittenLine } from '../report.ts';
import { resolveStyle, type Style } from '../style.ts';

interface ShownKey {
  readonly by: string;
  readonly format?: string;
}

/** What a new group takes from the report, so that it looks as if it had always been there. */
interface Look {
  readonly left: number;
  readonly width: number;
  readonly size: number;
  readonly accent: string;
}

const TOTAL_CALL = /\b(?:SUM|TOTAL|COUNT|AVERAGE|AVG|MIN|MAX)\s*\(/i;
const REPORT_SCOPE = /,\s*["']report["']/i;
const LEADING = 1.25;
const PADDING = 4;
const LABEL_GAP = 8;
/** In ems. */
const ROOM_FOR_KEY = 14;
const ROOM_FOR_WORD = 4.5;
/** In ems. The rest of the line stays free for more fields. */
const WIDEST_LABEL = 28;
const MOST_INSET = 12;

export function headerLines(report: Report, { by, format }: ShownKey, named: NamedStyles): WrittenLine[] {
  const { left, width, size, accent } = lookOf(report, named);
  const outermost = report.groups.length === 0;
  const style = { size: size + (outermost ? 3 : 1), bold: true, color: accent, align: 'left' } as const;
  const box = { x: left, y: outermost ? 10 : 6, width: width - 2 * left, height: Math.ceil(style.size * LEADING) };
  const height = box.y + box.height + PADDING;
  const value = createElement({ type: 'field', value: by, format, nullText: '(none)', ...box, style });
  const border = { width: outermost ? 1 : 0.5, color: accent };
  return [{ height, elements: [value, { type: 'line', y: height - border.width / 2, width, style: { border } }] }];
}

/** Each line of totals in the summary gives one of subtotals. Without any, the footer counts the records. */
export function footerLines(report: Report, key: ShownKey, named: NamedStyles): WrittenLine[] {
  const look = lookOf(report, named);
  const box = { y: PADDING, height: Math.ceil(look.size * LEADING) };
  const height = box.height + 2 * PADDING;
  const rows = report.bands.summary.map((line) => line.elements.filter(isTotal)).filter((row) => row.length > 0);
  if (rows.length === 0) {
    const text = '{COUNT() | #,##0} {IIF(COUNT() = 1, "record", "records")}';
    const count = createElement({ type: 'text', text, ...box, x: look.left, width: look.width - 2 * look.left });
    return [{ height, elements: [{ ...count, style: { italic: true } }] }];
  }
  return rows.map((totals) => {
    const subtotals = totals.map(({ value, format, x, width, style }) => {
      const { align } = unfoldKnownStyle(style, named);
      const alignment = align && { style: { align } };
      return createElement({ type: 'field', value, format, x, width, ...box, ...alignment });
    });
    const room = Math.min(...totals.map(({ x }) => x)) - look.left - LABEL_GAP;
    const text = room >= ROOM_FOR_KEY * look.size ? subtotalLabel(key) : 'Subtotal';
    const labels =
      room >= ROOM_FOR_WORD * look.size
        ? [createElement({ type: 'text', text, x: look.left, width: Math.min(room, WIDEST_LABEL * look.size), ...box })]
        : [];
    return {
      height,
      style: { bold: true, ...(report.groups.length === 0 && { color: look.accent }) },
      elements: [...labels, ...subtotals],
    };
  });
}

export function subtotalLabel({ by, format }: ShownKey): string {
  return `Total {${format ? `${by} | ${format}` : by}}`;
}

function isTotal(element: Element): element is ElementOf<'field'> {
  return element.type === 'field' && TOTAL_CALL.test(element.value) && !REPORT_SCOPE.test(element.value);
}

function lookOf(report: Report, named: NamedStyles): Look {
  const { bands, groups, style } = report;
  const { size, color } = resolveStyle([unfoldKnownStyle(style, named)], undefined);
  const fields = bands.record.flatMap((line) => line.elements).filter(({ type }) => type !== 'line');
  const inset = Math.min(...fields.map(({ x }) => x));
  return {
    left: inset >= 0 && inset <= MOST_INSET ? inset : 0,
    width: Math.max(2 * MOST_INSET, Math.floor(bandWidth(report, ['groups', groups.length, 'header']))),
    size,
    accent: titleColor(bands.title, named) ?? color,
  };
}

/** Text on a background may well be white, which would not show on paper. */
function titleColor(title: readonly Line[], named: NamedStyles): string | undefined {
  const unfolded = ({ style }: Line | Element): Style => unfoldKnownStyle(style, named);
  const plainLines = title.filter((line) => ![line, ...line.elements].some((box) => unfolded(box).background));
  return plainLines.flatMap((line) => line.elements.map(unfolded)).find(({ color }) => color)?.color;
}
