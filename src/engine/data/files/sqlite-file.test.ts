import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { BandwrightError } from '../../../model/problem.ts';
import { databaseOf, print, textLine } from '../../engine.fixture.ts';
import { opened, workbookOf } from './files.fixture.ts';

const PAGE = 512;

/** A database of one row, and a log that commits a second and then a third, written as SQLite's file format has it. */
function databaseWithLog(littleEndian = true) {
  const database = databaseOf(
    `PRAGMA page_size = ${PAGE}; CREATE TABLE t(n integer, filler); INSERT INTO t VALUES (1, '')`,
  );
  const main = database.export();
  main[18] = main[19] = 2;
  const words = (...values) =>
    Buffer.concat(values.map((value) => Buffer.from(value.toString(16).padStart(8, '0'), 'hex')));
  let sum = [0, 0];
  const checksum = (bytes) => {
    const word = (at) => (littleEndian ? bytes.readUInt32LE(at) : bytes.readUInt32BE(at));
    for (let at = 0; at < bytes.length; at += 8) {
      const first = (sum[0] + word(at) + sum[1]) % 2 ** 32;
      sum = [first, (sum[1] + word(at + 4) + first) % 2 ** 32];
    }
    return words(...sum);
  };
  const header = words(littleEndian ? 0x377f0682 : 0x377f0683, 3007000, PAGE, 0, 11, 22);
  const parts = [header, checksum(header)];
  for (const n of [2, 3]) {
    database.run(`INSERT INTO t VALUES (${n}, printf('%.600c', 'x'))`);
    const image = Buffer.from(database.export());
    for (let page = 1; page <= image.length / PAGE; page++) {
      const opening = words(page, page * PAGE === image.length ? page : 0);
      const body = image.subarray((page - 1) * PAGE, page * PAGE);
      parts.push(opening, words(11, 22), checksum(Buffer.concat([opening, body])), body);
    }
  }
  return { main, log: Buffer.concat(parts) };
}

async function numbers(main, log) {
  const { tables, warnings } = await opened('shop.db', main, { log });
  return [tables.t.slice(1).map((row) => Number.parseInt(row, 10)), warnings.length];
}

function flipped(bytes, at) {
  return Uint8Array.from(bytes).with(at, bytes.at(at) ^ 0xff);
}

describe('a log', () => {
  const { main, log } = databaseWithLog();

  it.each([true, false])('is merged (little-endian: %s), and the file is left as it was', async (littleEndian) => {
    const before = main.slice();
    expect(await numbers(main, databaseWithLog(littleEndian).log)).toEqual([[1, 2, 3], 0]);
    expect(main).toEqual(before);
  });

  it.each([
    ['is cut short', log.subarray(0, -1)],
    ['fails its checksum', flipped(log, -1)],
    ['has an older salt', flipped(log, -PAGE - 16)],
  ])('ends at the last commit before a frame that %s', async (_, damaged) => {
    expect(await numbers(main, damaged)).toEqual([[1, 2], 0]);
  });

  it('that is missing or unreadable is warned of, and one known to be absent is not', async () => {
    expect(await numbers(main, undefined)).toEqual([[1], 1]);
    expect(await numbers(main, flipped(log, 9))).toEqual([[1], 1]);
    expect(await numbers(main, new Uint8Array())).toEqual([[1], 0]);
  });
});

describe('a database', () => {
  it.each([
    ['in UTF-16', "PRAGMA encoding = 'UTF-16be'; CREATE TABLE t(s text, n integer)"],
    ['that is STRICT', 'CREATE TABLE t(s text, n any) STRICT'],
    ['WITHOUT ROWID', 'CREATE TABLE t(s text PRIMARY KEY, n integer) WITHOUT ROWID'],
    ['with a generated column', 'CREATE TABLE t(s text, m integer, n integer AS (m))'],
  ])('%s is read under any ending', async (_, script) => {
    const { tables } = await opened('shop.csv', databaseOf(`${script}; INSERT INTO t VALUES ('Łódź', 2)`).export());
    expect(tables.t[1]).toMatch(/^Łódź\|2/);
  });

  it('with an unknown collation can be filtered, joined and sorted', async () => {
    const database = databaseOf(`CREATE TABLE t(s text COLLATE NOCASE UNIQUE); INSERT INTO t VALUES ('b'), ('A'), ('c');
      PRAGMA writable_schema = ON; UPDATE sqlite_schema SET sql = replace(sql, 'NOCASE', 'LOCALIZED')`);
    const source = { table: 't', joins: [{ table: 't', alias: 'u', on: [['s', 's']] }] };
    const report = { source, filter: 't.s <= "b"', sort: [{ by: 't.s' }], bands: { record: [textLine('{u.s}')] } };
    expect((await print(report, database)).rows).toEqual(['A', 'b']);
  });

  it('that is truncated is named so', async () => {
    await expect(opened('shop.db', databaseWithLog().main.slice(0, -1))).rejects.toThrow('truncated');
  });
});

it.each([
  ['a database', databaseWithLog().main, (bytes) => opened('shop.db', bytes)],
  ['a log', databaseWithLog().log, (log) => opened('shop.db', databaseWithLog().main, { log })],
  [
    'a workbook',
    workbookOf({
      A: [
        ['a', 'b'],
        [1, { serial: 45000 }],
      ],
    }),
    (bytes) => opened('book.xlsx', bytes),
  ],
])('damage to %s gives a result or a clear error', async (_, sound, open) => {
  const damage = fc.array(fc.tuple(fc.nat(sound.length - 1), fc.nat(255)), { minLength: 1, maxLength: 6 });
  await fc.assert(
    fc.asyncProperty(damage, async (changes) => {
      const bytes = changes.reduce((damaged, [at, byte]) => damaged.with(at, byte), Uint8Array.from(sound));
      const outcome = await open(bytes).catch((thrown) => thrown);
      expect(outcome instanceof Error && !(outcome instanceof BandwrightError) ? outcome : undefined).toBeUndefined();
    }),
    { seed: 6, numRuns: 300 },
  );
});
