import { type PageSetup, pageSchema, paperOf } from '../../model/paper.ts';
import { createReport, type Report, type WrittenLine, type WrittenReport } from '../../model/report.ts';
import type { Engine } from '../engine.ts';
import { cardBands } from './card-bands.ts';
import { describeColumns } from './column-facts.ts';
import { humanise } from './column-name.ts';
import { fitsAsList, listBands } from './list-bands.ts';
import { COLORS, label, TEXT_HEIGHT } from './look.ts';

interface Setting {
  readonly orientation: PageSetup['orientation'];
  readonly size: number;
}

interface Body extends Setting {
  readonly bands: WrittenReport['bands'];
}

const ROOMIEST: Setting = { orientation: 'portrait', size: 9 };

/** The first in which the columns fit side by side is taken. */
const LIST_SETTINGS: readonly Setting[] = [
  ROOMIEST,
  { orientation: 'landscape', size: 9 },
  { orientation: 'landscape', size: 8 },
  { orientation: 'landscape', size: 7 },
];

const PAGE_NUMBER_WIDTH = 110;

/** A finished report of all that a table holds. */
export async function instantReport(engine: Engine, tableName: string): Promise<Report> {
  const table = engine.table(tableName).name;
  const name = humanise(table) || 'Report';
  const { orientation, size, bands } = await layOutBody(engine, table);
  const width = widthOf(orientation);
  return createReport({
    name,
    source: { table },
    page: { orientation },
    style: { size, color: COLORS.ink },
    bands: { ...bands, title: [titleLine(name, width)], pageFooter: [footerLine(name, width)] },
  });
}

async function layOutBody(engine: Engine, table: string): Promise<Body> {
  for (const setting of LIST_SETTINGS) {
    const columns = await describeColumns(engine, table, { size: setting.size });
    const width = widthOf(setting.orientation);
    if (fitsAsList(columns, width)) return { ...setting, bands: listBands(columns, width) };
  }
  const columns = await describeColumns(engine, table, { size: ROOMIEST.size });
  return { ...ROOMIEST, bands: cardBands(columns, widthOf(ROOMIEST.orientation)) };
}

function widthOf(orientation: PageSetup['orientation']): number {
  return Math.floor(paperOf(pageSchema.parse({ orientation })).printable.width);
}

function titleLine(name: string, width: number): WrittenLine {
  const subtitle = '{COUNT() | #,##0} {IIF(COUNT() = 1, "record", "records")} · {TODAY() | d mmmm yyyy}';
  return {
    height: 54,
    elements: [
      label(name, { x: 0, y: 0, width, height: 27 }, { size: 22, bold: true, color: COLORS.accent }),
      { type: 'text', text: subtitle, y: 29, width, height: TEXT_HEIGHT, style: { size: 9, color: COLORS.muted } },
    ],
  };
}

function footerLine(name: string, width: number): WrittenLine {
  const box = { y: 13, height: TEXT_HEIGHT };
  const x = width - PAGE_NUMBER_WIDTH;
  const text = 'Page {PAGE-NUMBER()} of {PAGE-COUNT()}';
  return {
    height: box.y + box.height,
    style: { size: 8, color: COLORS.muted },
    elements: [
      label(name, { ...box, x: 0, width: x }),
      { type: 'text', text, ...box, x, width: PAGE_NUMBER_WIDTH, style: { align: 'right' } },
    ],
  };
}
