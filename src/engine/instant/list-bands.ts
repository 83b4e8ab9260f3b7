import type { WrittenLine, WrittenReport } from '../../model/report.ts';
import type { Style } from '../../model/style.ts';
import type { ColumnFacts } from './column-facts.ts';
import { PICTURE_SIZE } from './column-widths.ts';
import { type Box, COLORS, cellOf, INSET, label, rule, TEXT_HEIGHT, totalOf } from './look.ts';

interface PlacedColumn {
  readonly facts: ColumnFacts;
  readonly x: number;
  readonly width: number;
}

const GAP = 8;
/** A figure would otherwise crowd the text that starts on its right. */
const GAP_AFTER_FIGURE = 14;
/** Any further apart, and the eye loses its row between two columns. */
const MOST_EXTRA_WIDTH = 70;
const ROW_PADDING = 3;
const HEADING_PADDING = 5;
const TOTAL_LABEL_WIDTH = 26;

export function fitsAsList(columns: readonly ColumnFacts[], pageWidth: number): boolean {
  return sum(columns.map((column) => column.snugWidth)) <= roomFor(columns, pageWidth);
}

/** A row a record, under one row of headings. */
export function listBands(columns: readonly ColumnFacts[], pageWidth: number): WrittenReport['bands'] {
  const placed = place(columns, pageWidth);
  return {
    pageHeader: [headingLine(placed)],
    record: [recordLine(placed, pageWidth)],
    summary: [totalLine(placed, pageWidth)],
  };
}

function sum(numbers: readonly number[]): number {
  return numbers.reduce((total, number) => total + number, 0);
}

function roomFor(columns: readonly ColumnFacts[], pageWidth: number): number {
  return pageWidth - 2 * INSET - sum(columns.map((_, index) => gapAfter(columns, index)));
}

function gapAfter(columns: readonly ColumnFacts[], index: number): number {
  const [column, next] = columns.slice(index, index + 2);
  if (!next) return 0;
  return column?.align === 'right' && next.align === 'left' ? GAP_AFTER_FIGURE : GAP;
}

function place(columns: readonly ColumnFacts[], pageWidth: number): PlacedColumn[] {
  const room = roomFor(columns, pageWidth);
  const widths = shareOut(columns, room);
  const spare = room - sum(widths);
  const extra = Math.min(MOST_EXTRA_WIDTH, Math.floor(spare / columns.length));
  // What is left goes to the last text, or else to the first column, so that figures end at the right margin.
  const stretched = Math.max(
    0,
    columns.findLastIndex((column) => column.type === 'text'),
  );
  let x = INSET;
  return columns.map((facts, index) => {
    const width = (widths[index] ?? 0) + extra + (index === stretched ? spare - extra * columns.length : 0);
    const gap = gapAfter(columns, index);
    const clearance = gap === GAP_AFTER_FIGURE ? Math.floor(extra / 2) : 0;
    const column = { facts, x, width: width - clearance };
    x += width + gap;
    return column;
  });
}

/** Columns that lack little are filled first, which leaves as few as possible to wrap. */
function shareOut(columns: readonly ColumnFacts[], room: number): number[] {
  const lackOf = (column: ColumnFacts): number => column.width - column.snugWidth;
  let spare = room - sum(columns.map((column) => column.snugWidth));
  const granted = new Map<ColumnFacts, number>();
  for (const column of columns.toSorted((a, b) => lackOf(a) - lackOf(b))) {
    const grant = Math.min(lackOf(column), Math.floor(spare / (columns.length - granted.size)));
    granted.set(column, grant);
    spare -= grant;
  }
  return columns.map((column) => column.snugWidth + (granted.get(column) ?? 0));
}

function textBox({ x, width }: PlacedColumn, y: number): Box {
  return { x, y, width, height: TEXT_HEIGHT };
}

function headingLine(columns: readonly PlacedColumn[]): WrittenLine {
  const wraps = columns.some(({ facts, width }) => width < facts.headingWidth);
  const height = (wraps ? 2 : 1) * TEXT_HEIGHT;
  return {
    height: height + 2 * HEADING_PADDING,
    style: { bold: true, color: '#ffffff', background: COLORS.accent, verticalAlign: 'bottom' },
    elements: columns.map((column) => {
      const style: Style | undefined = column.facts.align === 'right' ? { align: 'right' } : undefined;
      return label(column.facts.heading, { ...textBox(column, HEADING_PADDING), height }, style);
    }),
  };
}

function recordLine(columns: readonly PlacedColumn[], pageWidth: number): WrittenLine {
  const hasPicture = columns.some(({ facts }) => facts.picture);
  const height = hasPicture ? PICTURE_SIZE : TEXT_HEIGHT;
  const cells = columns.map((column) => {
    const { facts } = column;
    const box = { ...textBox(column, ROW_PADDING), height, ...(facts.picture && { width: PICTURE_SIZE }) };
    const isIdentifier = facts.type === 'number' && facts.align === 'left';
    return cellOf(facts, box, isIdentifier ? { align: 'left', color: COLORS.muted } : undefined);
  });
  const lineHeight = height + 2 * ROW_PADDING;
  return {
    height: lineHeight,
    style: hasPicture ? { verticalAlign: 'middle' } : undefined,
    elements: [...cells, rule(lineHeight, pageWidth)],
  };
}

function totalLine(columns: readonly PlacedColumn[], pageWidth: number): WrittenLine {
  const totalled = columns.filter(({ facts }) => facts.wantsTotal);
  const closingRule = rule(0, pageWidth, COLORS.accent, 1);
  const [first] = totalled;
  if (!first) return { height: ROW_PADDING, elements: [closingRule] };
  const labelBox = { x: INSET, y: HEADING_PADDING, width: first.x - INSET - GAP, height: TEXT_HEIGHT };
  return {
    height: TEXT_HEIGHT + 2 * HEADING_PADDING,
    style: { bold: true, background: COLORS.tint },
    elements: [
      closingRule,
      ...(labelBox.width >= TOTAL_LABEL_WIDTH ? [label('Total', labelBox)] : []),
      ...totalled.map((column) => totalOf(column.facts, textBox(column, HEADING_PADDING))),
    ],
  };
}
