import { readFile } from 'node:fs/promises';
import initSqlJs from 'sql.js';
import { SAMPLE_DATABASE } from './designer.ts';
import { readPdf } from './pixels.ts';

export async function querySample(sql: string) {
  const { Database } = await initSqlJs();
  return new Database(await readFile(SAMPLE_DATABASE)).exec(sql)[0].values;
}

/** The text of every page, row by row. */
export async function pdfRows(bytes: Buffer): Promise<string[]> {
  const pdf = await readPdf(bytes);
  const printed = [];
  for (let number = 1; number <= pdf.numPages; number++) {
    const { items } = await (await pdf.getPage(number)).getTextContent();
    const placed = items.map(({ str, transform: [, , , , x, y] }) => ({ text: str.trim(), x, y }));
    const rows = [];
    for (const item of placed.filter(({ text }) => text !== '').sort((a, b) => b.y - a.y)) {
      // Neighbours of unlike size or alignment sit on slightly different baselines.
      if (!(rows.at(-1)?.[0].y - item.y < 5)) rows.push([]);
      rows.at(-1).push(item);
    }
    printed.push(
      ...rows.map((row) =>
        row
          .sort((a, b) => a.x - b.x)
          .map(({ text }) => text)
          .join(' '),
      ),
    );
  }
  return printed;
}
