import { mkdirSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { copyFonts } from './fonts.ts';

const SAMPLE_FILE = 'public/samples/trading.sqlite';
const SAMPLE_SOURCES = 'scripts/sample-data';

function changedAt(path: string): number {
  return statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
}

async function writeSample(): Promise<void> {
  const sources = readdirSync(SAMPLE_SOURCES).map((name) => join(SAMPLE_SOURCES, name));
  if (sources.every((source) => changedAt(source) < changedAt(SAMPLE_FILE))) return;
  const { tradingDatabase } = await import('./sample-data/trading-database.ts');
  const bytes = await tradingDatabase();
  mkdirSync(dirname(SAMPLE_FILE), { recursive: true });
  writeFileSync(SAMPLE_FILE, bytes);
}

await copyFonts('public/fonts');
await writeSample();
