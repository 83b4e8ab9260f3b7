import type { WrittenLine, WrittenReport } from '../../model/report.ts';
import type { Style } from '../../model/style.ts';
import { PICTURE_SIZE } from './column-widths.ts';
import { COLORS, type Column, cellOf, INSET, label, rule, TEXT_HEIGHT, type Theme, totalOf } from './look.ts';
import { GAP, type PlacedColumn, place, textBox } from './place-columns.ts';

export const ROW_PADDING = 3;
export const HEADING_PADDING = 5;
const TOTAL_LABEL_WIDTH = 26;

/** A row a record, under one row of headings. */
export function listBands(columns: readonly Column[], theme: Theme): WrittenReport['bands'] {
  const placed = place(columns, theme.width);
  return {
    pageHeader: [headingLine(placed, theme)],
    record: [recordLine(placed, theme)],
    summary: [totalLine(placed, theme)],
  };
}

export function headingLine(columns: readonly PlacedColumn[], theme: Theme): WrittenLine {
  const wraps = columns.some(({ facts, width }) => width < facts.headingWidth);
  const height = (wraps ? 2 : 1) * TEXT_HEIGHT;
  return {
    height: height + 2 * HEADING_PADDING,
    style: { bold: true, color: '#ffffff', background: theme.accent, verticalAlign: 'bottom' },
    elements: columns.map((column) => {
      const style: Style | undefined = column.facts.align === 'right' ? { align: 'right' } : undefined;
      return label(column.facts.heading, { ...textBox(column, HEADING_PADDING), height }, style);
    }),
  };
}

function recordLine(columns: readonly PlacedColumn[], theme: Theme): WrittenLine {
  const hasPicture = columns.some(({ facts }) => facts.picture);
  const height = hasPicture ? PICTURE_SIZE : TEXT_HEIGHT;
  const padding = ROW_PADDING + theme.leading / 2;
  const cells = columns.map((column) => {
    const { facts } = column;
    const box = { ...textBox(column, padding), height, ...(facts.picture && { width: PICTURE_SIZE }) };
    const isIdentifier = facts.type === 'number' && facts.align === 'left';
    return cellOf(facts, box, isIdentifier ? { align: 'left', color: COLORS.muted } : undefined);
  });
  const lineHeight = height + 2 * padding;
  return {
    height: lineHeight,
    style: hasPicture ? { verticalAlign: 'middle' } : undefined,
    elements: [...cells, rule(lineHeight, theme.width)],
  };
}

export function totalLine(columns: readonly PlacedColumn[], theme: Theme): WrittenLine {
  const totalled = columns.filter(({ facts }) => facts.wantsTotal);
  const closingRule = rule(0, theme.width, theme.accent, 1);
  const [first] = totalled;
  if (!first) return { height: ROW_PADDING, elements: [closingRule] };
  const labelBox = { x: INSET, y: HEADING_PADDING, width: first.x - INSET - GAP, height: TEXT_HEIGHT };
  return {
    height: TEXT_HEIGHT + 2 * HEADING_PADDING,
    style: { bold: true, background: theme.tint },
    elements: [
      closingRule,
      ...(labelBox.width >= TOTAL_LABEL_WIDTH ? [label('Total', labelBox)] : []),
      ...totalled.map((column) => totalOf(column.facts, textBox(column, HEADING_PADDING))),
    ],
  };
}
