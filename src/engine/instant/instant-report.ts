import { type PageSetup, pageSchema, paperOf } from '../../model/paper.ts';
import { BandwrightError } from '../../model/problem.ts';
import { createReport, type Report, type WrittenLine, type WrittenReport } from '../../model/report.ts';
import type { Engine } from '../engine.ts';
import { cardBands } from './card-bands.ts';
import { describeSamples } from './column-facts.ts';
import { humanise } from './column-name.ts';
import { fitsAsList, listBands } from './list-bands.ts';
import { COLORS, label, TEXT_HEIGHT } from './look.ts';
import { type Origin, type Sample, sampleTable } from './sample.ts';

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

/** A finished report of all that a table holds and the dictionary does not hide. */
export async function instantReport(engine: Engine, tableName: string, origin: Origin = {}): Promise<Report> {
  const { database } = origin;
  const table = engine.table(tableName, database).name;
  const shown = (await sampleTable(engine, table, origin)).filter(({ entry }) => !entry?.hidden);
  if (shown.length === 0) {
    throw new BandwrightError(`The dictionary hides every column of "${table}". Show one, or start a blank report.`);
  }
  const name = humanise(table) || 'Report';
  const { orientation, size, bands } = await layOutBody(engine, shown);
  const width = widthOf(orientation);
  return createReport({
    name,
    source: { table, database },
    page: { orientation },
    style: { size, color: COLORS.ink },
    bands: { ...bands, title: [titleLine(name, width)], pageFooter: [footerLine(name, width)] },
  });
}

async function layOutBody(engine: Engine, samples: readonly Sample[]): Promise<Body> {
  for (const setting of LIST_SETTINGS) {
    const columns = await describeSamples(engine, samples, { size: setting.size });
    const width = widthOf(setting.orientation);
    if (fitsAsList(columns, width)) return { ...setting, bands: listBands(columns, width) };
  }
  const columns = await describeSamples(engine, samples, { size: ROOMIEST.size });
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
