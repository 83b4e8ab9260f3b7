import { copyFileSync, mkdirSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { SAMPLE_REPORTS } from '../src/designer/start/sample-reports.ts';
import { copyFonts } from './fonts.ts';

const FONT_FOLDER = 'public/fonts';
const SAMPLE_FOLDER = 'public/samples';
const DATABASE = join(SAMPLE_FOLDER, 'trading.sqlite');
const GALLERY = 'samples/gallery.json';

/** When a file, or anything in a folder, last changed; 0 if it is not there. */
function changedAt(path: string): number {
  const entry = statSync(path, { throwIfNoEntry: false });
  if (!entry?.isDirectory()) return entry?.mtimeMs ?? 0;
  return Math.max(entry.mtimeMs, ...readdirSync(path).map((name) => changedAt(join(path, name))));
}

function isStale(products: readonly string[], sources: readonly string[]): boolean {
  return Math.min(...products.map(changedAt)) <= Math.max(...sources.map(changedAt));
}

async function writeDatabase(): Promise<void> {
  if (!isStale([DATABASE], ['scripts/sample-data'])) return;
  const { tradingDatabase } = await import('./sample-data/trading-database.ts');
  writeFileSync(DATABASE, await tradingDatabase());
}

async function writeGallery(): Promise<void> {
  copyFileSync(GALLERY, join(SAMPLE_FOLDER, 'gallery.json'));
  const thumbnails = SAMPLE_REPORTS.map(({ thumbnail }) => join(SAMPLE_FOLDER, thumbnail));
  if (!isStale(thumbnails, [GALLERY, DATABASE, 'scripts/thumbnails.ts', 'src/engine', 'src/viewer'])) return;
  const { writeThumbnails } = await import('./thumbnails.ts');
  await writeThumbnails({ gallery: GALLERY, database: DATABASE, fontFolder: FONT_FOLDER, sampleFolder: SAMPLE_FOLDER });
}

await copyFonts(FONT_FOLDER);
mkdirSync(SAMPLE_FOLDER, { recursive: true });
await writeDatabase();
await writeGallery();
