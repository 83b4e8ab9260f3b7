import { deflateSync } from 'node:zlib';
import initSqlJs from 'sql.js';
import { createLibrary } from '../model/library.ts';
import { Engine } from './engine.ts';
import { leavesOf } from './page/leaves.ts';
import { readFontFile } from './text/font-book.fixture.ts';

export const sqlite = await initSqlJs();

export const testHost = {
  loadSqlite: async () => sqlite,
  readFontFile,
  deflate: async (bytes) => deflateSync(bytes),
  system: 'Test',
  pause: async () => {},
  now: () => new Date(2024, 1, 29, 12),
};

export const MARGIN = 20;
const WIDTH = 500;

export function databaseOf(script) {
  const database = new sqlite.Database();
  database.run(script);
  return database;
}

/** A database with the one table `t`. */
export function tableOf(columns, rows) {
  const database = databaseOf(`CREATE TABLE t(${columns})`);
  for (const row of rows.map((cells) => (Array.isArray(cells) ? cells : [cells]))) {
    database.run(`INSERT INTO t VALUES (${row.map(() => '?')})`, row);
  }
  return database;
}

const sharedEngine = new Engine(testHost);

/** One engine serves every test, so that fonts load once. */
export async function engineOn(database) {
  await sharedEngine.openData('test.sqlite', database.export());
  return sharedEngine;
}

export const field = (value, more = {}) => ({ type: 'field', value, width: 120, ...more });
export const line = (elements, more = {}) => ({ height: 20, elements, ...more });
export const textLine = (text, more = {}) => line([{ type: 'text', text, width: WIDTH }], more);

/** A page with this height inside its margins. */
export const sheet = (height, more = {}) => ({
  size: { width: WIDTH + 2 * MARGIN, height: height + 2 * MARGIN },
  margins: MARGIN,
  ...more,
});

export function libraryOf(report, more = {}) {
  return createLibrary({ reports: [{ name: 'Test', source: { table: 't' }, ...report }], ...more });
}

/** Every glyph run of a page, placed on the paper. */
export function runsOf(page) {
  return page.imprints.flatMap((imprint) =>
    leavesOf(imprint.primitives)
      .filter((primitive) => primitive.kind === 'glyphs')
      .map((run) => ({ ...run, x: imprint.x + run.x, y: imprint.y + run.y })),
  );
}

/** A page's text, row by row. */
export function rowsOf(page) {
  const rows = new Map();
  for (const run of runsOf(page).sort((a, b) => a.y - b.y || a.x - b.x)) {
    const baseline = run.y.toFixed(1);
    rows.set(baseline, [...(rows.get(baseline) ?? []), run.text.trim()]);
  }
  return [...rows.values()].map((texts) => texts.join(' '));
}

export async function print(report, database, more = {}, options = {}) {
  const library = libraryOf(report, more);
  const run = await (await engineOn(database)).run(library, library.reports[0], options);
  const drawn = [];
  for (let index = 0, count = await run.paginate(); index < count; index++) drawn.push(await run.page(index));
  const pages = drawn.map(rowsOf);
  return { drawn, pages, rows: pages.flat(), warnings: run.warnings() };
}
